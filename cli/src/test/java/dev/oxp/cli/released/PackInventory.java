package dev.oxp.cli.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.cli.Run;
import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.story.Form;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.MissionSchemas;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lists what an author may write in a pack: settings, tests and missions. */
final class PackInventory {
  /** No setting or value has this name, so the product refuses it and lists those that it has. */
  private static final String UNKNOWN = "zzzzzz";

  private static final Pattern NAME = Pattern.compile("`([^`]+)`");

  private PackInventory() {}

  static List<String> settings(Path pack) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.addAll(settings(pack, "oxp.json", "{'%s': 1}", UNKNOWN));
    lines.addAll(settings(pack, "oxp.json rules", "{'rules': {'wrong-type': '%s'}}", "wrong-type"));
    return lines;
  }

  private static List<String> settings(Path pack, String subject, String json, String before)
      throws IOException {
    Files.writeString(pack.resolve("oxp.json"), json.formatted(UNKNOWN).replace('\'', '"'));
    JsonObject refusal =
        Run.check("--format", "json", pack).diagnostics().stream()
            .filter(finding -> finding.get("rule").getAsString().equals("invalid-setting"))
            .findFirst()
            .orElseThrow();
    return namesAfter(before, refusal.get("message").getAsString(), subject);
  }

  /** Each test of test-api.js fails with a message that lists the names of one part of the API. */
  static List<String> testApi(Path pack) throws IOException {
    Path file = Files.createDirectories(pack.resolve("Tests")).resolve("test-api.js");
    Files.copy(ReleasedFiles.RESOURCES.resolve("test-api.js"), file);
    List<String> lines = new ArrayList<>();
    JsonParser.parseString(Run.of("test", "--game", "none", "--format", "json", file).out())
        .getAsJsonObject()
        .getAsJsonArray("tests")
        .forEach(
            test ->
                lines.addAll(
                    namesAfter(
                        "choices are",
                        test.getAsJsonObject().get("message").getAsString(),
                        test.getAsJsonObject().get("name").getAsString())));
    return lines;
  }

  /** What can become of a ship in an encounter, as the typings of the test API declare them. */
  static List<String> fates(Path pack) throws IOException {
    assertEquals(0, Run.of("typings", pack).exit());
    String fates =
        Files.readString(pack.resolve("Tests/oxp-test.d.ts"))
            .split(" fate:", 2)[1]
            .split(";", 2)[0];
    return NAME.matcher(fates.replace('"', '`'))
        .results()
        .map(word -> "encounter fate: " + word.group(1))
        .toList();
  }

  private static List<String> namesAfter(String mark, String message, String subject) {
    String[] parts = message.split(mark + "`?", 2);
    List<String> lines =
        NAME.matcher(parts.length < 2 ? "" : parts[1])
            .results()
            .map(name -> subject + ": " + name.group(1))
            .toList();
    assertFalse(lines.isEmpty(), subject + " lists no names: " + message);
    return lines;
  }

  static List<String> missionFields() {
    List<String> lines = new ArrayList<>();
    describe("mission", MissionSchemas.file().type(), lines);
    MissionFields.GALAXIES.forEach(word -> lines.add("mission.galaxy = " + word));
    for (Form form : Form.values()) {
      form.pattern()
          .words()
          .forEach(word -> lines.add("story " + form.ruleName() + " has the word " + word));
      form.pattern()
          .operands()
          .forEach(
              part -> lines.add("story " + form.ruleName() + " takes " + part.form().ruleName()));
    }
    return lines;
  }

  private static void describe(String path, Type type, List<String> lines) {
    if (type instanceof Type.Either either) {
      either.alternatives().forEach(each -> describe(path, each, lines));
    } else if (type instanceof Type.MapOf map) {
      describe(path, map.value(), lines);
    } else if (type instanceof Type.ListOf list) {
      describe(path + "[]", list.item(), lines);
    } else if (type instanceof Type.Shaped shaped) {
      for (Key key : Schemas.shape(shaped.shape()).keys().values()) {
        String field = path + "." + key.name();
        lines.add(field);
        if (!key.required()) {
          lines.add(field + " is optional");
        }
        key.choices().values().forEach(value -> lines.add(field + " = " + value));
        describe(field, key.type(), lines);
      }
    }
  }
}
