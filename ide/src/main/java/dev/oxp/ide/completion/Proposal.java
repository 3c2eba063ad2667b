package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;

/**
 * Something that could be written at the cursor.
 *
 * @param doc in Markdown
 * @param rank the lowest come first
 * @param span what the snippet replaces; it is on the cursor's line
 */
public record Proposal(
    String label, Kind kind, String detail, String doc, int rank, Span span, String snippet) {
  public enum Kind {
    KEY,
    VALUE,
    METHOD,
    MESSAGE,
    STATE,
    NAME,
    FILE,
    SYSTEM,
    COLOUR,
    TEMPLATE,
    VARIABLE,
    CLASS,
    KEYWORD
  }
}
