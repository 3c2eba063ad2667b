package dev.oxp.dsl.generator;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.story.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The statements of a generated function. */
final class ScriptLines {
  private final List<String> lines = new ArrayList<>();

  ScriptLines add(String statement) {
    lines.add(statement);
    return this;
  }

  /** Adds a statement that does what this phrase says. */
  ScriptLines add(Phrase origin, String statement) {
    return add(GeneratedScript.from(origin.node()) + statement);
  }

  void addIndented(ScriptLines inner) {
    inner.lines.forEach(line -> lines.add(indented(line)));
  }

  /** As a member of an object, which is given the running story. */
  String asFunction(String key, String... moreParameters) {
    String parameters =
        Stream.concat(Stream.of("story"), Stream.of(moreParameters)).collect(joining(", "));
    return lines.stream()
        .map(line -> "\n" + indented(line))
        .collect(
            joining("", key + ": function (" + parameters + ") {", lines.isEmpty() ? "}" : "\n}"));
  }

  /** Items for a place between brackets, each on a line of its own. */
  static String listed(List<String> items) {
    return items.isEmpty() ? "" : "\n" + indented(String.join(",\n", items)) + "\n";
  }

  private static String indented(String text) {
    return "\t" + text.replace("\n", "\n\t");
  }
}
