package dev.oxp.simulation.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestRunnerTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "expect(1).toBe('1') | Expected 1 to be \"1\".",
        "expect([1, null]).toEqual([1]) | Expected [1,null] to equal [1].",
        "expect({a: [1]}).not.toEqual({a: [1]}) | Expected {\"a\":[1]} not to equal {\"a\":[1]}.",
        "expect('abc').toContain('d') | Expected \"abc\" to contain \"d\".",
        "expect(null).not.toContain(1) | toContain needs a string or an array, but has null.",
        "expect(2).toBeGreaterThan(2) | Expected 2 to be greater than 2.",
        "expect(2).toBeLessThan(2) | Expected 2 to be less than 2.",
        "game.dock() | game.dock is not possible. The player is not in flight.",
        "game.choose() | game.choose is not possible. No mission screen is showing.",
        "game.acceptMission('Job') | game.acceptMission is not possible. The Bulletin Board has"
            + " nothing here.",
        "game.goTo('Laev') | argument 1 of game.goTo must be a system of this galaxy, but is"
            + " \"Laev\".",
        "game.wait(-1) | argument 1 of game.wait must be a number of seconds, up to seven days'"
            + " worth, but is -1."
      })
  void saysWhyAndWhereATestFails(String code, String message) throws Exception {
    TestResult.Failure failure =
        Stage.ofScript(folder, "").test("game.wait(1);\n" + code).failure().orElseThrow();
    assertEquals(
        message + " a.js:2",
        failure.message() + " " + failure.place().file().name() + ":" + failure.place().line());
  }

  @Test
  void anExceptionInThePackFailsATestThatWouldPass() throws Exception {
    ScriptLine place =
        Stage.ofScript(folder, "this.shipLaunchedFromStation = function () {\nnull.x; };")
            .test("game.launch();")
            .failure()
            .orElseThrow()
            .place();
    assertEquals("script.js:2", place.file().name() + ":" + place.line());
  }

  @Test
  void notesWhatIsNotModelled() throws Exception {
    assertEquals(
        List.of("Not modelled: `Ship.performScriptedAI`."),
        Stage.ofScript(folder, "").test("system.mainStation.performScriptedAI();").notes().stream()
            .map(RunFinding::message)
            .toList());
  }

  @Test
  void theTypingsAndTheManualNameEveryMember() throws Exception {
    TestResult result =
        Stage.ofScript(folder, "")
            .test(
                "Object.keys(game).concat(Object.keys(expect(1).not)).forEach(function (name) {"
                    + " log(name); });");
    List<String> members =
        result.journal().lines().stream().map(Journal.Line::text).sorted().toList();
    assertEquals(
        members,
        Pattern.compile("(?m)^  (?:readonly )?(\\w+)[(:]")
            .matcher(TestTypings.text().split("interface OxpEncounter", 2)[0])
            .results()
            .map(match -> match.group(1))
            .sorted()
            .toList());
    String manual = Files.readString(Path.of("../docs/test-api.md"));
    assertEquals(
        List.of(), members.stream().filter(member -> !manual.contains("." + member)).toList());
  }
}
