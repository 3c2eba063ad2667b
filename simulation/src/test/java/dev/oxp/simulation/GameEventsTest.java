package dev.oxp.simulation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays each script in {@code events}, and compares the events that it gets with those that it got
 * in the real game. The README there gives the format.
 */
class GameEventsTest {
  private static final Path RECORDINGS = Path.of("src/test/resources/events");
  private static final String PREFIX = "[event] ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"jumps", "galaxy", "screens"})
  void aScriptThatDrivesThePlayerGetsTheGamesEvents(String name) throws Exception {
    compare(name, "game.wait(60);");
  }

  @Test
  void answeringAScreenAndReloadingSendTheGamesEvents() throws Exception {
    compare("reload", "game.wait(1); game.choose('Yes'); game.wait(1); game.reload();");
  }

  private void compare(String name, String steps) throws Exception {
    String handlers =
        Api.handlers(ScriptKind.WORLD).keySet().stream()
            .collect(joining("', '", "var HANDLERS = ['", "'];\n"));
    TestResult result =
        Stage.ofScript(folder, handlers + read("recorder.js") + read(name + ".js")).test(steps);
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        read(name + ".txt").lines().collect(joining("\n")),
        result.journal().lines().stream()
            .map(Journal.Line::text)
            .filter(text -> text.startsWith(PREFIX) && !text.contains("playerWillSaveGame"))
            .map(text -> text.substring(PREFIX.length()))
            .collect(joining("\n")));
  }

  private static String read(String file) throws Exception {
    return Files.readString(RECORDINGS.resolve(file));
  }
}
