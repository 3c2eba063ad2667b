package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;

/** Lays the server's semantic tokens over the colours of the syntax. */
final class SemanticColouring implements ITextPresentationListener, IDocumentListener {
  /** Tokens are merged on the UI thread, at a cost that grows faster than their number. */
  private static final int LONGEST_TEXT = 500_000;

  private static final int NUMBERS_PER_TOKEN = 5;
  private static final int DECLARATION = 1;
  private static final int DEPRECATED = 2;

  private record Word(int start, int length, String colour, int modifiers) {
    int end() {
      return start + length;
    }
  }

  private final ITextViewer viewer;
  private List<Word> words = List.of();
  private @Nullable IDocument followed;

  private SemanticColouring(ITextViewer viewer) {
    this.viewer = viewer;
  }

  static void install(ITextViewer viewer) {
    SemanticColouring colouring = new SemanticColouring(viewer);
    if (viewer instanceof TextViewer painted) {
      // This must come before the listener that underlines problems, which adds to our styles.
      painted.addTextPresentationListener(colouring);
    }
    viewer.getTextWidget().addDisposeListener(event -> colouring.follow(null));
    new RepeatedRequest<SemanticTokens>(
            () ->
                Services.buffers()
                    .of(viewer.getDocument())
                    .filter(buffer -> buffer.document().getLength() <= LONGEST_TEXT),
            (server, file) -> server.semanticTokensFull(new SemanticTokensParams(file)),
            colouring::show)
        .keepFor(viewer.getTextWidget());
  }

  @Override
  public void applyTextPresentation(TextPresentation presentation) {
    IRegion region = presentation.getExtent();
    if (region != null && Objects.equals(followed, viewer.getDocument())) {
      presentation.mergeStyleRanges(
          words.stream()
              .filter(
                  word ->
                      word.end() > region.getOffset()
                          && word.start < region.getOffset() + region.getLength())
              .map(SemanticColouring::style)
              .toArray(StyleRange[]::new));
    }
  }

  /** Moves the coloured words with the text. An edited word has no colour until the next answer. */
  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    int end = event.getOffset() + event.getLength();
    int growth = Objects.toString(event.getText(), "").length() - event.getLength();
    words =
        words.stream()
            .filter(word -> word.end() <= event.getOffset() || word.start >= end)
            .map(
                word ->
                    word.start < end
                        ? word
                        : new Word(word.start + growth, word.length, word.colour, word.modifiers))
            .toList();
  }

  @Override
  public void documentChanged(DocumentEvent event) {}

  private void follow(@Nullable IDocument document) {
    Optional.ofNullable(followed).ifPresent(old -> old.removeDocumentListener(this));
    followed = document;
    Optional.ofNullable(document).ifPresent(now -> now.addDocumentListener(this));
  }

  private void show(IDocument document, SemanticTokens tokens) {
    Set<Word> before = new HashSet<>(document.equals(followed) ? words : List.of());
    follow(document);
    words = read(document, tokens.getData());
    List<Word> changed =
        new ArrayList<>(words.stream().filter(word -> !before.remove(word)).toList());
    changed.addAll(before);
    if (!changed.isEmpty() && viewer instanceof ITextViewerExtension2 painted) {
      int start = changed.stream().mapToInt(Word::start).min().orElseThrow();
      int end = changed.stream().mapToInt(Word::end).max().orElseThrow();
      // Repaints whole lines, since a number is recognised by the characters around it.
      int from = EclipsePositions.line(document, start).getOffset();
      IRegion last = EclipsePositions.line(document, end);
      painted.invalidateTextPresentation(from, last.getOffset() + last.getLength() - from);
    }
  }

  private static List<Word> read(IDocument document, List<Integer> data) {
    List<String> types = Services.server().tokenTypes();
    List<Word> words = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size() && !types.isEmpty(); i += NUMBERS_PER_TOKEN) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      String colour =
          switch (types.get(data.get(i + 3))) {
            case "property" -> "key";
            case "function" -> "method";
            case "event" -> "message";
            case "keyword" -> "keyword";
            case "enumMember" -> "constant";
            default -> "name";
          };
      int start = EclipsePositions.offset(document, new Position(line, column));
      words.add(new Word(start, data.get(i + 2), colour, data.get(i + 4)));
    }
    return words;
  }

  private static StyleRange style(Word word) {
    StyleRange style = new StyleRange(word.start, word.length, Colouring.colour(word.colour), null);
    style.fontStyle = (word.modifiers & DECLARATION) == 0 ? SWT.NORMAL : SWT.BOLD;
    style.strikeout = (word.modifiers & DEPRECATED) != 0;
    return style;
  }
}
