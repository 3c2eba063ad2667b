package dev.oxp.eclipse.navigation;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.editor.LexicalRegions;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/**
 * Makes a link of the word under the pointer. The platform asks on the UI thread at each move, so
 * the server is asked only when the link is followed.
 */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_$.\\-]+");
  private static final Pattern SCRIPT_WORD = Pattern.compile("[\\p{L}\\d_$]+");

  public static IRegion wordAt(IDocument document, int offset) {
    Pattern pattern =
        LexicalRegions.isScript(document) && LexicalRegions.isCode(document, offset)
            ? SCRIPT_WORD
            : WORD;
    IRegion line = EclipsePositions.line(document, offset);
    int start = line.getOffset();
    return pattern
        .matcher(EclipsePositions.text(document, line))
        .results()
        .filter(word -> start + word.start() <= offset && offset <= start + word.end())
        .<IRegion>map(word -> new Region(start + word.start(), word.group().length()))
        .findFirst()
        .orElse(new Region(offset, 0));
  }

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean many) {
    IRegion word = wordAt(viewer.getDocument(), region.getOffset());
    return Services.buffers()
        .of(viewer.getDocument())
        .filter(buffer -> word.getLength() > 0 && Services.packs().isEdited(buffer.path()))
        .map(buffer -> new IHyperlink[] {new Link(buffer, word, region.getOffset())})
        .orElse(null);
  }

  private static void open(Buffer buffer, int offset) {
    var params = new DefinitionParams(buffer.id(), buffer.position(offset));
    Ui.then(
        Services.server().askOfText(text -> text.definition(params)),
        found -> {
          List<? extends Location> places = found == null ? List.of() : found.getLeft();
          switch (places.size()) {
            case 0 -> Ui.remark("No declaration was found.");
            case 1 -> Reveal.location(places.get(0));
            default -> LocationSearch.show("Declarations", buffer, offset, places);
          }
        });
  }

  private record Link(Buffer buffer, IRegion word, int offset) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public String getTypeLabel() {
      return Ui.TITLE;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      DeclarationLinks.open(buffer, offset);
    }
  }

  /** The Open Declaration command, which any editor of a pack's file has. */
  public static final class Open extends EditorCommand {
    @Override
    protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
      open(buffer, selection.getOffset());
    }
  }
}
