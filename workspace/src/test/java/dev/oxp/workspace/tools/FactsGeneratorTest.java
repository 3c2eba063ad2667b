package dev.oxp.workspace.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactsGeneratorTest {
  @TempDir Path root;

  private Game release(String version, String ships) throws IOException {
    Map<String, String> files =
        Map.of(
            "src/Cocoa/oolite-version.xcconfig",
            "OOLITE_VERSION=" + version,
            "Resources/Config/shipdata.plist",
            ships,
            "Resources/Binary/Models/tug.dat",
            "",
            "Resources/Config/whitelist.plist",
            "{ ai_methods = (fly); ai_and_action_methods = (); action_methods = ();"
                + " query_methods = (); query_method_aliases = {}; action_method_aliases = {};"
                + " ai_method_aliases = { go = (fly, far); }; }");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = root.resolve(version).resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return Game.at(root.resolve(version));
  }

  private List<String> rows(String table) throws IOException {
    return Files.readAllLines(root.resolve("out").resolve(table)).stream().skip(1).toList();
  }

  @Test
  void writesEachFactWithTheReleasesThatItHoldsForAndNoProse() throws IOException {
    String tug = "tug = { thrust = 5; scan_description = \"A fine old tug\"; };";
    FactsGenerator.write(
        List.of(
            release("2.10", "{" + tug + "}"),
            release("2.8", "{" + tug + "}"),
            release("2.9", "{ barge = {}; }")),
        root.resolve("out"));

    assertEquals(List.of("2.8", "2.9", "2.10"), rows("releases.tsv"));
    assertEquals(List.of("barge\t2.9\t2.9", "tug\t2.8\t2.8", "tug\t2.10\t2.10"), rows("ships.tsv"));
    assertEquals(
        List.of("tug\tthrust\t5\t2.8\t2.8", "tug\tthrust\t5\t2.10\t2.10"), rows("ship-values.tsv"));
    assertEquals(List.of("go\tfly far\t2.8\t2.10"), rows("ai-aliases.tsv"));
    assertTrue(rows("files.tsv").contains("Models/tug.dat\t2.8\t2.10"));
  }
}
