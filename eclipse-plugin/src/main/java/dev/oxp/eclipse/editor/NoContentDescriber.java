package dev.oxp.eclipse.editor;

import java.io.InputStream;
import java.io.Reader;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/**
 * Rejects all content, so that another program's .plist keeps its own editor. The Generic Editor
 * also matches by file name, and so still asks our extensions whether they apply.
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
