package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogCommandTest {
  @TempDir Path root;
  private Path log;

  @BeforeEach
  void install() throws IOException {
    PackFolder game = new PackFolder(root);
    game.write("oolite.app/Resources/Config/whitelist.plist", "{}");
    game.write("AddOns/Tug.oxp/Config/script.js", "this.name = 'Tug';\nthis.$a.b();");
    String thrown =
        "10:00:01.000 [script.javaScript.exception.unexpectedType]: ***** JavaScript exception"
            + " (Tug 1.0): TypeError: this.$a is undefined\n";
    log =
        game.write(
            "oolite.app/Logs/Latest.log",
            "10:00:00.000 [searchPaths.dumpAll]: Resource paths:\n    ..\\AddOns\\Tug.oxp\n"
                + "    ..\\AddOns\\\u001B[2JBarge-2.1.oxz\n"
                + thrown.repeat(2));
  }

  @Test
  void theInstallsLatestLogIsReadWithItsPacks() {
    Run run = Run.of("log", "--game", root, "--format", "json");
    assertEquals(1, run.exit());
    assertTrue(run.each("file").get(0).endsWith("AddOns/Tug.oxp/Config/script.js"), run.out());
    assertEquals(List.of("2"), run.each("line"));
    assertEquals(List.of("2"), run.each("count"));
  }

  @Test
  void withoutThePacksItNamesTheCulpritAndWhatWasLoaded() {
    Run run = Run.of("log", "--game", "none", log);
    assertTrue(run.out().contains("pack: Tug.oxp; logged 2 times, first at line 4"), run.out());
    assertTrue(run.out().contains("Barge-2.1.oxz  2.1"), run.out());
    assertFalse(run.out().contains("\u001B[2J"));
  }

  @Test
  void withoutALogItSaysWhatToDo() {
    Run unnamed = Run.of("log", "--game", "none");
    assertEquals(2, unnamed.exit());
    assertTrue(unnamed.err().contains("name the log"), unnamed.err());
    Run other = Run.of("log", "--game", "none", root.resolve("AddOns/Tug.oxp/Config/script.js"));
    assertEquals(2, other.exit());
    assertTrue(other.err().contains("not a log"), other.err());
  }
}
