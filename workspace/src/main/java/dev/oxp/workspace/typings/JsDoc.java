package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.tables.JsonFields;
import java.util.ArrayList;
import java.util.List;

/** The comment that an editor shows for a class or a member. */
final class JsDoc {
  private JsDoc() {}

  static String of(JsonFields fields) {
    List<String> lines = new ArrayList<>();
    fields.string("doc").ifPresent(lines::add);
    fields.string("unit").ifPresent(unit -> lines.add("Unit: " + unit + "."));
    fields.string("min").ifPresent(min -> lines.add("At least " + min + "."));
    fields.string("max").ifPresent(max -> lines.add("At most " + max + "."));
    fields
        .string("writableSince")
        .ifPresent(release -> lines.add("Read-only before Oolite " + release + "."));
    if (fields.flag("debugOnly")) {
      lines.add("Only in builds of the game that have the debug console.");
    }
    fields
        .string("default")
        .ifPresent(value -> lines.add("@default " + (value.isEmpty() ? "\"\"" : value)));
    fields.string("since").ifPresent(release -> lines.add("@since " + release));
    fields.string("deprecated").ifPresent(advice -> lines.add("@deprecated " + advice));
    lines.replaceAll(line -> line.replace("*/", "*\\/"));
    return switch (lines.size()) {
      case 0 -> "";
      case 1 -> "/** " + lines.get(0) + " */\n";
      default -> lines.stream().collect(joining("\n * ", "/**\n * ", "\n */\n"));
    };
  }
}
