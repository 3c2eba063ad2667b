package dev.oxp.dsl.text;

/** A range of a file's text, in UTF-16 units; the end is exclusive. */
public record Span(int start, int end) {
  public static final Span START = at(0);

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** Whether a cursor is in it, or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Whether the two overlap or meet. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }
}
