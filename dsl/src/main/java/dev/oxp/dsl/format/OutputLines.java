package dev.oxp.dsl.format;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The text being written, which takes over the source's comments, blank lines and line ends. */
final class OutputLines {
  private final Source source;
  private final Deque<Comment> comments;
  private final String lineEnd;
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private boolean isLineClosed = true;
  private boolean atBlockStart = true;

  /** How far the source has been written. */
  private int reached;

  OutputLines(Source source, List<Comment> comments) {
    this.source = source;
    this.comments = new ArrayDeque<>(comments);
    this.lineEnd = source.lineBreak();
  }

  /** Writes what comes before an item at this offset, and then its first line. */
  void item(int offset, String line) {
    commentsBefore(offset);
    keepBlankLine(offset);
    line(line);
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
    reach(offset);
    depth++;
    atBlockStart = true;
  }

  void close(int offset, String line) {
    commentsBefore(offset);
    depth--;
    line(line);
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
