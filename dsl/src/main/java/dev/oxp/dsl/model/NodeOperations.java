package dev.oxp.dsl.model;

import dev.oxp.dsl.text.Span;

/** What every {@link Node} can do, beyond its generated accessors. */
public interface NodeOperations {
  int getOffset();

  int getLength();

  void setOffset(int offset);

  void setLength(int length);

  default Span span() {
    return new Span(getOffset(), getOffset() + getLength());
  }

  default void place(Span span) {
    setOffset(span.start());
    setLength(span.end() - span.start());
  }
}
