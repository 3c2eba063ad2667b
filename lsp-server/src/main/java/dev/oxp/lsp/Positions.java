package dev.oxp.lsp;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts offsets to the protocol's positions and back. Both count in UTF-16. */
final class Positions {
  private Positions() {}

  static int offset(Source source, Position position) {
    // Some clients send the largest integer to mean the end of a line or of the text.
    return source.offset(
        new Source.Position(fromOne(position.getLine()), fromOne(position.getCharacter())));
  }

  static Span span(Source source, Range range) {
    int start = offset(source, range.getStart());
    return new Span(start, Math.max(start, offset(source, range.getEnd())));
  }

  static Position position(Source source, int offset) {
    Source.Position position = source.position(offset);
    return new Position(position.line() - 1, position.column() - 1);
  }

  static Range range(Source source, Span span) {
    return new Range(position(source, span.start()), position(source, span.end()));
  }

  static TextEdit edit(Source source, Edit edit) {
    return new TextEdit(range(source, edit.span()), edit.text());
  }

  private static int fromOne(int fromZero) {
    return Math.max(fromZero, fromZero + 1);
  }
}
