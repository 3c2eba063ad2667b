package dev.oxp.cli.galaxy;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.workspace.commander.CommanderAttribute;
import java.util.ArrayList;
import java.util.List;

/**
 * What a cmdr command has been asked to print. As JSON, an attribute has its last printed value.
 */
final class CommanderReport {
  private final List<String> lines = new ArrayList<>();
  private final JsonObject printed = new JsonObject();

  void table(List<CommanderAttribute> attributes, Commander commander) {
    for (CommanderAttribute attribute : attributes) {
      String note = attribute.note(commander);
      lines.add(
          "%-21s %s%s"
              .formatted(
                  attribute.name(),
                  value(attribute, commander),
                  note.isEmpty() ? "" : " (" + note + ")"));
    }
  }

  /** Leaves out "world", since a name may fit several systems. world-x and world-y give it. */
  void script(List<CommanderAttribute> attributes, Commander commander) {
    lines.add("# An Elite commander, for oxp galaxy cmdr -read");
    values(
        attributes.stream().filter(attribute -> !attribute.name().equals("world")).toList(),
        commander,
        true);
  }

  void values(List<CommanderAttribute> attributes, Commander commander, boolean named) {
    attributes.forEach(
        attribute ->
            lines.add((named ? attribute.name() + " " : "") + value(attribute, commander)));
  }

  List<String> lines() {
    return lines;
  }

  JsonObject json() {
    JsonObject json = FormatOption.document();
    json.add("commander", printed);
    return json;
  }

  private String value(CommanderAttribute attribute, Commander commander) {
    JsonPrimitive value = attribute.get(commander);
    printed.add(attribute.name(), value);
    return value.isBoolean() ? (value.getAsBoolean() ? "yes" : "no") : value.getAsString();
  }
}
