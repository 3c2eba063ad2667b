package dev.oxp.dsl.text;

/** Text to put in place of a span. */
public record Edit(Span span, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  /** Whether the two cannot both be made to one text. */
  public boolean collides(Edit other) {
    return span.start() == other.span.start()
        || (span.start() < other.span.end() && other.span.start() < span.end());
  }

  public static Edit delete(Span span) {
    return new Edit(span, "");
  }
}
