package dev.oxp.eclipse.editor;

import java.io.InputStream;
import java.io.Reader;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/**
 * Says that no content is of its type. So a .plist of some other program keeps its own editor, yet
 * the Generic Editor, which also goes by the name, asks our extensions whether they apply.
 */
public final class NoContentDescriber implements ITextContentDescriber {
  @Override
  public int describe(InputStream contents, IContentDescription description) {
    return INVALID;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return INVALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }
}
