package dev.oxp.migration.kind;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Minimal edits to a text plist, in its own notation and indentation. Comments stay. New values are
 * as {@link PlistSpelling} takes them.
 */
public record PlistEdits(Plist plist) {
  private static final Pattern GAP =
      Pattern.compile("(?:\\s++|//[^\\r\\n]*+|/\\*.*?\\*/)*+", Pattern.DOTALL);

  public static PlistEdits of(PackFile file) {
    return new PlistEdits(file.plist());
  }

  public List<Edit> remove(Entry entry) {
    return List.of(cut(whole(entry), ""));
  }

  /**
   * Takes some items out of one list.
   *
   * @param note a comment to leave in the place of each, or nothing
   */
  public List<Edit> removeItems(List<Value> gone, String note) {
    String comment = note.isEmpty() ? "" : spelling().comment(note);
    List<Edit> edits = new ArrayList<>();
    for (Value item : gone) {
      Span span = whole(item);
      int end = withSeparator(span.end(), ",");
      Edit removal = cut(new Span(span.start(), end), comment);
      int from = edits.stream().mapToInt(edit -> edit.span().end()).max().orElse(0);
      edits.add(
          new Edit(
              new Span(Math.max(from, removal.span().start()), removal.span().end()),
              removal.text()));
      if (spelling() == PlistSpelling.OPENSTEP && end == span.end()) {
        // The last item has no comma, so the one that is last now loses its own.
        Values.items((Value) item.eContainer()).stream()
            .filter(other -> !gone.contains(other))
            .reduce((earlier, later) -> later)
            .map(last -> withSeparator(last.span().end(), ","))
            .ifPresent(comma -> edits.add(Edit.delete(new Span(comma - 1, comma))));
      }
    }
    return edits;
  }

  public Edit replace(Value value, Object replacement) {
    return new Edit(whole(value), laidOut(spelling().value(replacement), value.getOffset()));
  }

  /** Puts a comment behind a value. */
  public Edit annotate(Value value, String note) {
    return Edit.insert(whole(value).end(), " " + spelling().comment(note));
  }

  /** Puts one or more entries in the place of another. */
  public List<Edit> replace(Entry entry, Map<String, ?> entries) {
    return List.of(cut(whole(entry), joined(entries, entry)));
  }

  /** Adds entries at the end of a dictionary. */
  public List<Edit> add(Dictionary dictionary, Map<String, ?> entries) {
    if (dictionary.getEntries().isEmpty()) {
      return List.of(cut(dictionary.span(), replace(dictionary, entries).text()));
    }
    Entry last = dictionary.getEntries().get(dictionary.getEntries().size() - 1);
    int end = whole(last).end();
    boolean isEnded = spelling() == PlistSpelling.XML || end > last.getValue().span().end();
    int lineEnd = source().lineEnd(end);
    boolean endsLine = source().text(new Span(end, lineEnd)).matches("\\s*(//.*|<!--.*-->\\s*)?");
    String text =
        (endsLine ? laidOut("\n", last.getKey().getOffset()) : " ") + joined(entries, last);
    int at = endsLine ? lineEnd : end;
    if (isEnded || at == end) {
      return List.of(Edit.insert(at, (isEnded ? "" : ";") + text));
    }
    return List.of(Edit.insert(end, ";"), Edit.insert(at, text));
  }

  /** Entries as they would stand where another does. */
  private String joined(Map<String, ?> entries, Entry like) {
    int start = whole(like).start();
    boolean startsLine = source().text(new Span(source().lineStart(start), start)).isBlank();
    return laidOut(String.join(startsLine ? "\n" : " ", spelling().entries(entries)), start);
  }

  private String laidOut(String text, int offset) {
    return Snippet.laidOut(text, source(), Snippet.indentation(source(), offset));
  }

  /** Replaces a span but for its comments. A line that would be left blank goes too. */
  private Edit cut(Span span, String replacement) {
    String text = source().text(span);
    FileSyntax syntax = spelling() == PlistSpelling.XML ? FileSyntax.XML : FileSyntax.OPENSTEP;
    String kept =
        syntax.tokens(text).stream()
                .filter(token -> token.kind() == SyntaxToken.Kind.COMMENT)
                .map(token -> text.substring(token.span().start(), token.span().end()).strip())
                .map(comment -> comment + laidOut("\n", span.start()))
                .collect(joining())
            + replacement;
    if (!kept.isEmpty()) {
      return new Edit(span, kept);
    }
    int lineStart = source().lineStart(span.start());
    int lineEnd = source().lineEnd(span.end());
    String before = source().text(new Span(lineStart, span.start()));
    String after = source().text(new Span(span.end(), lineEnd));
    if (before.isBlank() && after.isBlank()) {
      int next = source().offset(new Source.Position(source().line(lineEnd) + 1, 1));
      return Edit.delete(new Span(lineStart, next));
    }
    boolean opensItsPlace = before.isBlank() || before.endsWith("(");
    return Edit.delete(
        opensItsPlace
            ? new Span(span.start(), lineEnd - after.stripLeading().length())
            : new Span(lineStart + before.stripTrailing().length(), span.end()));
  }

  private Span whole(Entry entry) {
    return new Span(
        whole(entry.getKey()).start(), withSeparator(whole(entry.getValue()).end(), ";"));
  }

  /** In XML, the span of a scalar with any content leaves out its tags. */
  private Span whole(Value value) {
    String text = source().text();
    Span span = value.span();
    boolean hasTags = text.startsWith("<", span.start()) && !text.startsWith("<![", span.start());
    return spelling() != PlistSpelling.XML || hasTags
        ? span
        : new Span(text.lastIndexOf('<', span.start() - 1), text.indexOf('>', span.end()) + 1);
  }

  /** The end of the separator that follows an offset; without one, that offset. */
  private int withSeparator(int offset, String separator) {
    Matcher gap = GAP.matcher(source().text()).region(offset, source().text().length());
    return spelling() == PlistSpelling.OPENSTEP
            && gap.lookingAt()
            && source().text().startsWith(separator, gap.end())
        ? gap.end() + 1
        : offset;
  }

  private PlistSpelling spelling() {
    return PlistSpelling.of(plist);
  }

  private Source source() {
    return plist.source();
  }
}
