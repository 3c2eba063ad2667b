package dev.oxp.dsl.xml;

import dev.oxp.dsl.text.Span;
import java.util.List;

/** An XML element, or a run of text, which has no name. */
record XmlElement(String name, Span span, String text, List<XmlElement> children, boolean guessed) {
  boolean isText() {
    return name.isEmpty();
  }

  /** The opening tag's bracket and name, which is where a message points. */
  Span head() {
    return new Span(span.start(), Math.min(span.end(), span.start() + name.length() + 2));
  }
}
