package dev.oxp.cli.released;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.oxp.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Runs the commands of json-commands.txt, and lists their exit codes and the fields they print. */
final class JsonInventory {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** The fields whose values are promised too. */
  private static final Pattern FIXED_VALUE =
      Pattern.compile(
          ".*\\$\\.version|.*\\.(outcome|change)|check .*\\.severity|ai"
              + " .*\\.kind|preview.*\\.(kind|key)|run .*\\.status");

  /** The objects whose keys are names from the pack. */
  private static final Pattern MAP = Pattern.compile(".*\\.encounters(\\[]|\\.\\w+)\\.(ships|ais)");

  /** The lists of texts that may be empty or not, by how a run goes, which is not promised. */
  private static final Pattern MAY_BE_EMPTY =
      Pattern.compile(".*\\.(notes|messages|unhandled|handlersNeverRun|statesNeverEntered)");

  private JsonInventory() {}

  static List<String> commandLines() throws IOException {
    return Files.readAllLines(ReleasedFiles.RESOURCES.resolve("json-commands.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  static List<String> fields(Path files) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line : commandLines()) {
      String[] nameAndCommand = line.split(": ", 2);
      Run run =
          Run.of(
              WORD.matcher(nameAndCommand[1] + " --format json")
                  .results()
                  .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                  .map(word -> word.replace("@", files.toString()))
                  .toArray());
      assertFalse(run.out().isBlank(), line + "\n" + run.err());
      lines.add(nameAndCommand[0] + " exits with " + run.exit());
      describe(nameAndCommand[0] + " $", JsonParser.parseString(run.out()), lines);
    }
    return lines;
  }

  static void describe(String path, JsonElement value, List<String> lines) {
    if (value instanceof JsonObject object) {
      lines.add(path + " object");
      boolean isMap = MAP.matcher(path).matches();
      object
          .asMap()
          .forEach((key, part) -> describe(path + "." + (isMap ? "*" : key), part, lines));
    } else if (value instanceof JsonArray array) {
      lines.add(path + " array");
      if (!MAY_BE_EMPTY.matcher(path).matches()) {
        array.forEach(item -> describe(path + "[]", item, lines));
      }
    } else if (value instanceof JsonPrimitive simple) {
      lines.add(
          path + (simple.isString() ? " string" : simple.isNumber() ? " number" : " boolean"));
      if (FIXED_VALUE.matcher(path).matches()) {
        lines.add(path + " = " + simple);
      }
    }
  }
}
