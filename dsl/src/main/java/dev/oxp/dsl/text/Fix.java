package dev.oxp.dsl.text;

import java.util.Comparator;
import java.util.List;

/** A way to mend a fault: what to tell the author, and edits to the same file. */
public record Fix(String title, List<Edit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }

  public Fix(String title, Edit edit) {
    this(title, List.of(edit));
  }

  public String applyTo(String text) {
    StringBuilder result = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
        .forEach(edit -> result.replace(edit.span().start(), edit.span().end(), edit.text()));
    return result.toString();
  }
}
