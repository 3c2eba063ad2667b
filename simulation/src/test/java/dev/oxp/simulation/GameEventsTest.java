package dev.oxp.simulation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plays each script in {@code events}, and compares the events that it gets with those that it got
 * in the real game. The README there gives the format, and says which events are left out and why.
 */
class GameEventsTest {
  private static final Path RECORDINGS = Path.of("src/test/resources/events");
  private static final String PREFIX = "[event] ";

  /** A test logs this to have what came before it ignored. */
  private static final String START = "START";

  private static final String UNTIL =
      """
      function until(step) {
        for (var i = 0; i < 400 && game.log.indexOf("[event] # " + step) < 0; i++) game.wait(0.25);
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"galaxy", "screens", "fight"})
  void aScriptThatDrivesThePlayerGetsTheGamesEvents(String name) throws Exception {
    compare(name, "until('DONE');");
  }

  @Test
  void aJourneyFromLoadingToQuickSavingAndLoadingSendsTheGamesEvents() throws Exception {
    compare(
        "tour",
        """
        log("event", "START");
        game.load("start");
        until("screen"); game.choose("Yes");
        game.reload();
        until("DONE");
        """);
  }

  @Test
  void buyingSavingByNameAndScoopingSendTheGamesEvents() throws Exception {
    compare(
        "shop",
        """
        until("fuel"); game.buy("EQ_FUEL");
        until("repair"); game.buy("EQ_ECM");
        until("food"); game.trade("food", 1); game.trade("food", -1);
        until("save"); game.save();
        until("scoop"); game.scoop(player.ship.target);
        until("DONE");
        """);
  }

  private void compare(String name, String steps) throws Exception {
    String handlers =
        Api.handlers(ScriptKind.WORLD).keySet().stream()
            .collect(joining("', '", "var HANDLERS = ['", "'];\n"));
    String save = "//- Tests/start.oolite-save\n" + read("start.oolite-save");
    TestResult result =
        Stage.ofScript(folder, handlers + read("recorder.js") + read(name + ".js") + save)
            .test(UNTIL + steps);
    assertEquals(Optional.empty(), result.failure());
    List<String> events =
        result.journal().lines().stream()
            .map(Journal.Line::text)
            .filter(text -> text.startsWith(PREFIX))
            .map(text -> text.substring(PREFIX.length()))
            .toList();
    assertEquals(
        read(name + ".txt")
            .lines()
            .filter(line -> !line.startsWith("- "))
            .map(line -> line.replaceFirst("^\\+ ", ""))
            .collect(joining("\n")),
        String.join("\n", events.subList(events.indexOf(START) + 1, events.size())));
  }

  private static String read(String file) throws Exception {
    return Files.readString(RECORDINGS.resolve(file));
  }
}
