package dev.oxp.dsl.text;

import java.util.Comparator;
import java.util.List;

/**
 * A way to mend a fault: what to tell the author, and edits to the same file.
 *
 * @param isSafe whether the fault has no other reading, so that the fix may be made unasked
 */
public record Fix(String title, List<Edit> edits, boolean isSafe) {
  public Fix {
    edits = List.copyOf(edits);
  }

  /** A fix that is only offered. */
  public Fix(String title, List<Edit> edits) {
    this(title, edits, false);
  }

  public Fix(String title, Edit edit) {
    this(title, List.of(edit));
  }

  public Fix safeIf(boolean hasOneReading) {
    return new Fix(title, edits, hasOneReading);
  }

  public String applyTo(String text) {
    StringBuilder result = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
        .forEach(edit -> result.replace(edit.span().start(), edit.span().end(), edit.text()));
    return result.toString();
  }
}
