package dev.oxp.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.testing.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the game's own script tests, where {@code -Dgame.tests} gives the folder of their pack. */
class GameSuiteTest {
  @TempDir Path folder;

  @Test
  void everyOnePasses() throws Exception {
    String suite = System.getProperty("game.tests", "");
    assumeTrue(!suite.isEmpty(), "-Dgame.tests does not name Oolite's JavaScript Interface Tests");
    // They print to the debug console, and expect a world script to start them.
    TestResult result =
        Stage.ofScript(
                folder,
                "global.console = {}; global.consoleMessage = function (colour, text) { log(text);"
                    + " };")
            .with(Path.of(suite))
            .test("ooRunTests.call(worldScripts['oolite-script-test-rig']); game.wait(20);");
    List<String> lines = result.journal().lines().stream().map(Journal.Line::text).toList();
    System.out.println(String.join("\n", lines));
    assertEquals(Optional.empty(), result.failure());
    assertEquals(List.of(), lines.stream().filter(line -> line.startsWith("FAIL")).toList());
    assertTrue(
        lines.stream().anyMatch(line -> line.matches("All \\d+ tests passed.")), lines::toString);
  }
}
