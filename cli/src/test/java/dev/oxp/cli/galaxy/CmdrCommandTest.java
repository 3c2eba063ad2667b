package dev.oxp.cli.galaxy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.CommanderFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmdrCommandTest {
  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void editsSurviveASave() {
    assertEquals(
        "",
        Run.of(
                "cmdr",
                "credits=429496729.5",
                "score=elite",
                "ecm=on",
                "gal-seed=3",
                "world=lezaer",
                "rear-laser=military",
                "-save",
                file("A"))
            .text());
    assertEquals(
        "429496729.5\n6400\nyes\nLezaer\nrear-laser 151\nright-laser 0\n100.0\n",
        Run.of(
                "cmdr",
                file("A"),
                "credits",
                "score",
                "ecm",
                "world",
                "r*-laser",
                "-reset",
                "credits")
            .text());
    assertTrue(Run.of("cmdr", file("A")).text().contains("6400 (elite)"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aDumpReadsBackToTheSameFile(String encoding) throws IOException {
    String script =
        Run.of(
                "cmdr",
                "gal-seed=0123456789ab",
                "world=9",
                "cargo=35",
                "hold-gem-stones=4",
                "gal-number=8",
                "energy-bomb=yes",
                "-save",
                file("A"),
                "-dump")
            .text();
    Files.writeString(
        folder.resolve("script"),
        "\ufeff" + script.replace("\n", "\r\n"),
        Charset.forName(encoding));
    Run.of("cmdr", "-read", file("script"), "-save", file("B")).text();
    assertEquals(-1, Files.mismatch(folder.resolve("A"), folder.resolve("B")));
  }

  @ParameterizedTest
  @CsvSource({
    "fuel=25.6, 0.0 to 25.5",
    "fuel=1.25, steps of 0.1",
    "cargo=3, 4 to 253",
    "gal-number=0, 1 to 8",
    "ecm=maybe, yes or no",
    "fuel-scroop=yes, fuel-scoop",
    "world=2:7, gal-seed=2",
    "-shwo, -show",
    "-load, needs a file"
  })
  void aLaterMistakeWritesNothing(String step, String message) {
    Run.of("cmdr", "-save", file("A"), step).assertRefused(2, message);
    assertFalse(Files.exists(folder.resolve("A")));
  }

  @Test
  void aDamagedFileIsLeftAloneUnlessForced() throws IOException {
    byte[] damaged = CommanderFile.encode(Commander.jameson());
    damaged[13] = 10;
    damaged[75] ^= 1;
    Files.write(folder.resolve("A"), damaged);
    Run.of("cmdr", file("A")).assertRefused(1, "checksum is wrong");
    Run.of("cmdr", "-save", file("A")).assertRefused(2, "left alone");
    assertArrayEquals(damaged, Files.readAllBytes(folder.resolve("A")));
    Run.of("cmdr", "-force", "-load", file("A"), "-save", file("A")).text();
    assertEquals("1.0\n", Run.of("cmdr", file("A"), "fuel").text());
  }

  @Test
  void aFaultInAScriptNamesItsLine() throws IOException {
    Files.writeString(folder.resolve("script"), "# a comment\nfuel = 3\nmissiles many\n");
    Run.of("cmdr", "-read", file("script")).assertRefused(1, "script:3: missiles must be");
  }

  @Test
  void anEmptyScriptDoesNotPassForJameson() throws IOException {
    Files.createFile(folder.resolve("script"));
    Run.of("cmdr", "-read", file("script"), "-save", file("A")).assertRefused(1, "is empty");
  }
}
