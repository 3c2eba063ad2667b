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
        "expect(1.006).toBeCloseTo(1) | Expected 1.006 to be within 0.005 of 1.",
        "expect(NaN).toBeCloseTo(1, 0) | Expected NaN to be within 0.5 of 1.",
        "expect('1').not.toBeCloseTo(2) | toBeCloseTo needs a number or a vector, but has \"1\".",
        "expect('abc').toMatch(/^b/) | Expected \"abc\" to match /^b/.",
        "expect(undefined).not.toMatch(/a/) | toMatch needs a string, but has undefined.",
        "expect('1').toMatch(1) | argument 1 of toMatch must be a regular expression or a string,"
            + " but is 1.",
        "expect(function () {}).toThrow() | Expected a function to throw, but it threw nothing.",
        "expect(function () { throw 'a'; }).toThrow('b') | Expected a function to throw \"b\", but"
            + " it threw a.",
        "expect(function () { throw Error('a'); }).toThrow(TypeError) | Expected a function to"
            + " throw TypeError, but it threw Error: a.",
        "expect(function () { throw 'a'; }).not.toThrow() | Expected a function not to throw, but"
            + " it threw a.",
        "expect(1).not.toThrow() | toThrow needs a function to call, but has 1.",
        "beforeEach(log) | beforeEach must stand outside the tests, at the top level of a file.",
        "include('../Config/script.js') | argument 1 of include must be the name of a script in the"
            + " Tests folder itself (`a.js`), but is \"../Config/script.js\".",
        "game.dock() | game.dock is not possible. The player is not in flight.",
        "game.choose() | game.choose is not possible. No mission screen is showing.",
        "game.acceptMission('Job') | game.acceptMission is not possible. The Bulletin Board has"
            + " nothing here.",
        "game.goTo('Laev') | argument 1 of game.goTo must be a system of this galaxy, but is"
            + " \"Laev\".",
        "game.trade('fod', 1) | argument 1 of game.trade must be a commodity, but is \"fod\".",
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
  void checksOfNearnessPatternsAndThrowingHold() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            expect(0.1 + 0.2).toBeCloseTo(0.3);
            expect(1040).toBeCloseTo(1000, -2);
            expect(Infinity).toBeCloseTo(Infinity);
            expect(new Vector3D(1, 2, 3.001)).toBeCloseTo([1, 2, 3]);
            expect(new Vector3D(1, 2, 3.1)).not.toBeCloseTo([1, 2, 3]);
            var everywhere = /B/gi;
            expect("abc").toMatch(everywhere);
            expect("abc").toMatch(everywhere);
            expect("abc").not.toMatch("a.c");
            expect(function () { null.x; }).toThrow(TypeError);
            expect(function () { throw new RangeError("too far"); }).toThrow(/^too/);
            expect(function () { game.dock(); }).toThrow("not in flight");
            expect(function () {}).not.toThrow();
            """);
  }

  @Test
  void aFailureHasItsStackThroughHelpersAndThePack() throws Exception {
    Stage stage =
        new Stage(
            folder,
            """
            //- Config/script.js
            this.shipLaunchedFromStation = function () {
              this.$pay(); };
            this.$pay = function () { null.x; };
            //- Tests/helpers.js
            function isPoor() {
              expect(player.credits).toBe(0);
            }
            """);
    assertEquals(
        List.of("helpers.js:2", "a.js:2"), stackOf(stage.test("include('helpers');\nisPoor();")));
    assertEquals(
        List.of("script.js:3", "script.js:2", "a.js:2"), stackOf(stage.test("\ngame.launch();")));
  }

  private static List<String> stackOf(TestResult result) {
    return result.failure().orElseThrow().stack().stream()
        .map(frame -> frame.file().name() + ":" + frame.line())
        .toList();
  }

  @Test
  void titlesMatchInAnyLetterCaseThoughTheSameCaseComesFirst() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var chosen = [];
            function ask() {
              mission.runScreen({ title: "t", message: "m", choices: { a: "PAY UP", b: "Pay up" } },
                  function (key) { chosen.push(key); });
            }
            system.mainStation.setInterface("k", { title: "Harbour Office", category: "c", summary: "s", callback: ask });
            game.open("harbour OFFICE");
            game.choose("Pay");
            game.open("office");
            game.choose("pay up");
            expect(chosen).toEqual(["b", "a"]);
            """);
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

  @Test
  void equalityCopesWithCyclesGapsAndNaN() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            function ring(value) { var it = {value: value}; it.next = [it]; return it; }
            expect(ring(1)).toEqual(ring(1));
            expect(ring(1)).not.toEqual(ring(2));
            expect(new Array(3)).not.toEqual([]);
            expect([NaN]).toEqual([NaN]);
            """);
  }
}
