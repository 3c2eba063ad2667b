package dev.oxp.dsl.format;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Suppression;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * The output text, into which the source's comments, blank lines and line breaks are copied. A line
 * that has an {@code oxp-ignore} comment, or is covered by one, is neither split nor joined.
 */
final class OutputLines {
  private final Source source;
  private final Deque<Comment> comments;
  private final String lineEnd;
  private final StringBuilder text = new StringBuilder();
  private final BitSet keptLines = new BitSet();
  private int depth;
  private boolean isLineClosed = true;
  private boolean atBlockStart = true;

  /** The source's offset up to which everything has been written. */
  private int reached;

  OutputLines(Source source, List<Comment> comments) {
    this.source = source;
    this.comments = new ArrayDeque<>(comments);
    this.lineEnd = source.lineBreak();
    for (Suppression suppression : Suppression.in(source)) {
      if (suppression.line().isPresent()) {
        keptLines.set(suppression.line().getAsInt());
        keptLines.set(source.line(suppression.span().start()));
      }
    }
  }

  /** Writes what comes before an item at this offset, and then its first line. */
  void item(int offset, String line) {
    commentsBefore(offset);
    keepBlankLine(offset);
    lineAt(offset, line);
  }

  /** Goes on with a value after its key: on the same line, unless that would join a kept one. */
  void valueAt(int offset) {
    if (mayJoin(reached, offset)) {
      append(" ");
    } else {
      depth++;
      item(offset, "");
      depth--;
    }
  }

  boolean mayJoin(int from, int to) {
    return keptLines.isEmpty() || source.onOneLine(from, to) || !(isKept(from) || isKept(to));
  }

  private boolean isKept(int offset) {
    return !keptLines.isEmpty() && keptLines.get(source.line(offset));
  }

  private void lineAt(int offset, String line) {
    if (isKept(offset) && reached > 0 && !isLineClosed && source.onOneLine(reached, offset)) {
      append(" " + line);
      atBlockStart = false;
    } else {
      line(line);
    }
  }

  void line(String line) {
    text.append(text.isEmpty() ? "" : lineEnd).append("\t".repeat(depth)).append(line);
    isLineClosed = false;
    atBlockStart = false;
  }

  void append(String more) {
    text.append(more);
  }

  void reach(int offset) {
    reached = Math.max(reached, offset);
  }

  void open(int offset) {
    reach(offset + 1);
    depth++;
    atBlockStart = true;
  }

  void close(int offset, String line) {
    commentsBefore(offset);
    depth--;
    lineAt(offset, line);
    reach(offset);
  }

  boolean hasCommentBefore(int offset) {
    return !comments.isEmpty() && comments.element().span().start() < offset;
  }

  void commentsBefore(int offset) {
    while (hasCommentBefore(offset)) {
      Comment comment = comments.remove();
      if (comment.trails() && !isLineClosed) {
        append(" " + comment.spelling());
      } else {
        keepBlankLine(comment.span().start());
        line(comment.spelling());
      }
      isLineClosed = comment.endsItsLine();
      reach(comment.span().end());
    }
  }

  String finish() {
    commentsBefore(Integer.MAX_VALUE);
    return text + lineEnd;
  }

  private void keepBlankLine(int offset) {
    if (atBlockStart || offset <= reached || offset > source.text().length()) {
      return;
    }
    List<String> between = source.text(new Span(reached, offset)).concat("x").lines().toList();
    if (between.stream().skip(1).anyMatch(String::isBlank)) {
      text.append(lineEnd);
    }
  }
}
