package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypingsCommandTest {
  @TempDir Path folder;
  private Path pack;

  @BeforeEach
  void makePack() throws IOException {
    pack = Files.createDirectory(folder.resolve("a.oxp"));
  }

  @Test
  void writesWhatItWouldPrint() throws IOException {
    assertEquals(
        new Run(
            0, "Wrote %s\nWrote %s\n".formatted(name("oolite.d.ts"), name("jsconfig.json")), ""),
        Run.of("typings", pack));
    assertEquals(List.of("jsconfig.json", "oolite.d.ts"), names(pack));
    String written = Files.readString(pack.resolve("oolite.d.ts"));
    assertEquals(written, Run.of("typings").out());
    assertEquals(
        written, json(Run.of("typings", "--format", "json")).get("declarations").getAsString());
  }

  @Test
  void carriesTheTablesNotes() {
    String text = Run.of("typings").out();
    assertTrue(text.matches("(?s).*@since 1\\.88\\s+\\*/\\s+declare function pauseGame\\(.*"));
    assertTrue(text.matches("(?s).*@deprecated [^\n]+\\s+\\*/\\s+legacy_addShips\\(.*"));
  }

  @Test
  void replacesTheDeclarationsAndKeepsTheAuthorsSettings() throws IOException {
    Files.writeString(pack.resolve("oolite.d.ts"), "old");
    Files.writeString(pack.resolve("jsconfig.json"), "mine");
    JsonObject report = json(Run.of("typings", "--format", "json", pack));
    assertEquals(name("oolite.d.ts"), report.get("written").getAsString());
    assertEquals(name("jsconfig.json"), report.get("kept").getAsString());
    assertEquals("mine", Files.readString(pack.resolve("jsconfig.json")));
    assertTrue(Files.readString(pack.resolve("oolite.d.ts")).contains("interface PlayerShip "));
  }

  @Test
  void refusesWhatIsNotThePacksFolder() throws IOException {
    Path archive = Files.createFile(folder.resolve("b.oxz"));
    assertRefused(archive, "unzip an OXZ");
    assertRefused(folder, "not a pack's folder");
    assertRefused(folder.resolve("missing.oxp"), "no such file");
    assertEquals(List.of("a.oxp", "b.oxz"), names(folder));
    assertEquals(List.of(), names(pack));
  }

  @Test
  void leavesNoDraftWhenItCannotWrite() throws IOException {
    Files.createDirectories(pack.resolve("oolite.d.ts/inside"));
    assertRefused(pack, "cannot write here");
    assertEquals(List.of("oolite.d.ts"), names(pack));
  }

  private static void assertRefused(Path path, String reason) {
    Run run = Run.of("typings", path);
    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(reason), run.err());
  }

  private String name(String file) {
    return pack.resolve(file).toString().replace(File.separatorChar, '/');
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private static List<String> names(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children.map(child -> child.getFileName().toString()).sorted().toList();
    }
  }
}
