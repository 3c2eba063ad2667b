package dev.oxp.workspace.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GameSystemEntriesTest {
  private static final String FIRST = "\t\"0 1\" = {\n\t\tname = One;\n\t};\n";
  private static final String SECOND = "\t\"0 2\" = {\n\t\tname = Two;\n\t\tlayer = 0;\n\t};\n";

  @TempDir Path folder;

  private PackFile file(String entries) throws IOException {
    Path pack = folder.resolve("a.oxp");
    Files.writeString(
        Files.createDirectories(pack.resolve("Config")).resolve("planetinfo.plist"),
        "{\n\tuniversal = { radius = 1; };\n" + entries + "}\n");
    return NamedPacks.at(pack).get(0).plists("planetinfo.plist").findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FIRST + SECOND,
        SECOND + "/*\n" + FIRST + "*/\n",
        FIRST + SECOND + "\t\"0 1\" = {\n\t\tname = Again;\n\t};\n",
        FIRST + SECOND + "\"0 1\" = { name = Again; };\n",
        "\t\"0 1\" = { name = OneLine; };\n" + SECOND,
        SECOND + "\t\"0 1\" = { name = Last; };\n",
        "\t\"0 1\" = {\n\t\tname = One;\n};\n\"0 3\" = {\n\t\tname = Three;\n\t};\n",
        "\t\"0 1\" = {\n\t\tname = One\n\t\tradius = 2;\n\t};\n" + SECOND,
        "\t\"0 1\" = {\r\n\t\tname = One;\r\n\t};\r\n" + SECOND
      })
  void givesWhatTheWholeFileHas(String entries) throws IOException {
    PackFile file = file(entries);
    for (String key : List.of("universal", "0 1", "0 2", "0 3")) {
      assertEquals(PlanetInfo.Entries.of(file).get(key), GameSystemEntries.of(file).get(key), key);
    }
  }

  @Test
  void knowsWhatNoSystemHas() throws IOException {
    PlanetInfo.Entries entries = GameSystemEntries.of(file(FIRST + SECOND));
    assertEquals(Optional.of(Map.of("name", "One")), entries.get("0 1"));
    assertTrue(entries.maySet("layer"));
    assertFalse(entries.maySet("concealment"));
  }
}
