package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AiCommandTest {
  private static final String TUG = "../examples/salvage-tug.oxp/AIs/salvageTugAI.plist";

  @TempDir Path folder;

  private static Run ai(Object file, String... more) {
    return Run.of(
        Stream.concat(Stream.of("ai", file, "--game", "none"), Stream.of(more)).toArray());
  }

  private static String last(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .get("final")
        .toString()
        .replace('"', '\'');
  }

  @Test
  void printsEachActionWithItsLineAndAnswers() {
    Run run = ai(TUG, "--send", "UPDATE", "TARGET_FOUND", "ECM");

    assertEquals(0, run.exit());
    assertTrue(
        run.out()
            .matches(
                "(?s).*salvageTugAI.plist:7 +scanForLoot  \\(may answer TARGET_FOUND,"
                    + " NOTHING_FOUND, HOLD_FULL\\).*COLLECT has no handler for ECM.*Now in"
                    + " COLLECT.*"),
        run.out());
  }

  @Test
  void anAiInNoPackHandsOverToOneBesideIt() throws IOException {
    Path first =
        Files.writeString(
            folder.resolve("x.plist"),
            "{ GLOBAL = { GO = (\"rollD: 2\"); ROLL_2 = (\"setAITo: y.plist\"); }; }");
    Files.writeString(
        folder.resolve("y.plist"), "{ GLOBAL = { ENTER = (\"setStateTo: S\"); }; S = {}; }");
    Run run = ai(first, "--send", "GO", "--send", "ROLL_2", "--format", "json");

    assertEquals("{'ai':'y.plist','state':'S','depth':1}", last(run));
    assertTrue(
        run.out().replaceAll("\\s", "").contains("\"line\":1,\"answers\":[\"ROLL_1\",\"ROLL_2\"]"),
        run.out());
  }

  @Test
  void theGamesOwnAiIsNamedAndSaidToBeUnread() {
    assertEquals(
        "{'ai':'dockingAI.plist','state':'GLOBAL','depth':0}",
        last(ai(TUG, "--format", "json", "--send", "HOLD_FULL")));
    assertTrue(ai(TUG, "--send", "HOLD_FULL").out().contains("only with `--game`"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ GLOBAL = { ENTER = (a b); }; } | 1 | missing-separator",
        "{ GLOBAL = { ENTER = (\"setStateTo: GLOBAL\", \"setStateTo: GLOBAL\"); }; } | 1 | The game"
            + " would hang",
        "(a) | 2 | not an AI"
      })
  void whatCannotRunSaysWhy(String text, int exit, String reason) throws IOException {
    Run run = ai(Files.writeString(folder.resolve("x.plist"), text));

    assertEquals(exit, run.exit());
    assertTrue((run.out() + run.err()).contains(reason));
  }
}
