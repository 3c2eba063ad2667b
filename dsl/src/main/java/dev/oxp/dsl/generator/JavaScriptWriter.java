package dev.oxp.dsl.generator;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Numerals;
import java.util.List;

/** Writes the model's values in ES5. An author's text enters a script only through here. */
final class JavaScriptWriter {

  private JavaScriptWriter() {}

  /** The value, for a place on a line that has this indentation. */
  static String value(Value value, String indent) {
    String inner = indent + "\t";
    if (value instanceof Dictionary dictionary) {
      List<String> fields =
          dictionary.getEntries().stream()
              .map(
                  entry ->
                      JavaScriptQuoting.key(entry.name()) + ": " + value(entry.getValue(), inner))
              .toList();
      return bracketed("{", fields, "}", indent);
    } else if (value instanceof Array array) {
      return bracketed(
          "[", array.getItems().stream().map(item -> value(item, inner)).toList(), "]", indent);
    } else if (value instanceof Deadline deadline) {
      // Just after a jump, clock.seconds does not yet include the time that the jump took.
      return "clock.adjustedSeconds + " + Numerals.format(deadline.getSeconds());
    } else if (value instanceof BooleanValue truth) {
      return String.valueOf(truth.isValue());
    }
    return value instanceof Text text
        ? JavaScriptQuoting.quote(text.getValue())
        : Values.string(value).orElseThrow();
  }

  private static String bracketed(String open, List<String> parts, String close, String indent) {
    return parts.isEmpty()
        ? open + close
        : parts.stream()
            .map(part -> indent + "\t" + part)
            .collect(joining(",\n", open + "\n", "\n" + indent + close));
  }
}
