package dev.oxp.validators.stories;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import dev.oxp.validators.FixtureFiles;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoryRulesTest {
  private static final String HEAD =
      """
      //- Missions/tale.mission
      story tale {
      title: "A tale"
      galaxy: first
      offered at: Lave
      """;

  /** The lines of a story, in which `|` is a line break. It has an ending `done`. */
  private static String story(String lines) {
    return HEAD + lines.replace(" | ", "\n") + "\nending done { }\n}\n";
  }

  private static void assertGives(String files, String expected, String part) {
    List<Diagnostic> found = Fixture.findings(files);
    assertEquals(
        List.of(expected),
        found.stream().map(d -> d.severity().label() + " " + d.rule()).toList(),
        () -> found.stream().map(Diagnostic::message).toList().toString());
    FixtureFiles.assertHas(found.get(0).message(), part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          dock at Leesty => error unknown-system => Did you mean `Leesti`?
          dock at Home2 => error unknown-system => Did you mean `home`?
          reach 256 => error unknown-system => from 0 to 255
          carry 5 tons of fod to Leesti => error undefined-name => Did you mean `food`?
          carry 5 tons of Food to Leesti => error invalid-story-value => Did you mean `food`?
          carry 5 tons of gem_stones to Leesti => error invalid-story-value => measured in grams
          carry 2.5 tons of food to Leesti => error invalid-story-value => whole number of 1 or more
          give equipment ECM => error undefined-name => Did you mean `EQ_ECM`?
          wait until player has equipment EQ_OTHERS => warning undefined-name => no equipment
          destroy 3 pirat ships => warning undefined-role => Did you mean `pirate`?
          screen "A" { text: "a" | picture: none.png } => warning missing-file => shows no picture
          if chance of 150% { dock } => error invalid-story-value => from 0 to 100
          give between 9 and 1 credits => error invalid-story-value => smaller number first
          give 10 minus 20 credits => error invalid-story-value => 0 or more
          set tech level of Lave to 0 => error invalid-story-value => from 1 to 15
          set fuel to 70 => error invalid-story-value => from 0 to 7
          set credits to yes => error mismatched-variable => holds a number
          deadline: 0 days | dock => error invalid-story-value => no time
          fetch 2 times 400 tons of food to Lave => warning oversized-cargo => takes 765 tons
          fetch 900000 kilograms of gold to Lave => warning oversized-cargo => No ship
          carry 36 tons of food to Leesti => info oversized-cargo => takes 35 tons
          message "{reward}" => warning unknown-placeholder => no `reward:` line
          message "{Commander}" => warning unknown-placeholder => Did you mean `commander`?
          message "{sic}" => info unknown-placeholder => with its braces
          if tail ended with done { dock } => info unknown-ending => no story `tail`
          deadline: 12 hours | dock at Leesti => warning impossible-deadline => at least 12 hours 58 minutes
          deadline: 1 day | dock at Leesti | dock | dock at home => warning impossible-deadline => from Lave to Leesti to Lave
          deadline: 1 day | carry 1 ton of food from Leesti to Lave => warning impossible-deadline => 1 day 1 hour 56 minutes
          deadline: 1 day | wait 20 hours | wait 5 hours => warning impossible-deadline => 1 day 1 hour
          deadline: 1 day | in any order { reach Zaonce | reach Leesti } => warning impossible-deadline => Leesti
          dock | when time runs out { end with done } => warning unreachable-stage => no `deadline`
          if credits is 1 { end with done } otherwise { end with done } => warning unreachable-stage => never happens
          """)
  void aSlipInAStepGetsOneMessage(String steps, String finding, String part) {
    assertGives(story("stage one {\n" + steps + "\nend with done\n}"), finding, part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
              stage a { dock } | stage b { dock | end with done } => warning dead-end => Add `go to b`
              stage a { screen "A" { text: "a" | choice "Yes" { end with done } | choice "No" } } => warning dead-end => After this answer
              stage a { dock | if credits is 1 { end with done } } => warning dead-end => If the last `if` does not hold
              stage a { dock | if credits is 1 { end with done } | if credits is not 1 { end with done } } => info dead-end => none of the conditions
              stage a { deadline: 1 day | dock | when time runs out { end with done } } => warning dead-end => After the last step
              stage a { whichever comes first { dock { end with done } | wait 1 day } } => warning dead-end => If this comes first
              stage a { if chance of 1% { end with done } | go to b } | stage b { dock | go to b } => warning dead-end => never finish
              stage a { end with done } | stage b { go to c } | stage c { dock | end with other } | ending other { } => warning unreachable-stage => `go to b`
              stage a { end with done } | stage b { dock | go to c } | stage c { go to b } => warning unreachable-stage => `go to b`
              stage a { end with done } | ending lost { } => warning unreachable-stage => `end with lost`
              stage a { if chance of 1% { end with done } | go to b } | stage b { go to c } | stage c { go to b } => error endless-loop => for ever
              ship x { type: pirate } | stage a { destroy x | x appears | end with done } => warning ship-never-appears => has not appeared by now
              ship x { type: pirate } | stage a { dock | end with done } | when x ejects { end with done } => warning ship-never-appears => never appears
              ship x { type: "[aps]" } | stage a { end with done } => error undefined-role => Did you mean `[asp]`?
              ship x { type: sidewinders } | stage a { end with done } => error undefined-role => Did you mean `[sidewinder]`?
          ship x { type: "Asp Mark II" } | stage a { end with done } => error undefined-role => Did you mean `[asp]`?
          ship widow { type: pirate } | stage a { screen "A" { text: "a" | model: widdow } | end with done } => warning undefined-role => Did you mean `widow`?
          ship x { type: pirate } | stage a { x appears | destroy x | capture x | end with done } => warning ship-never-appears => dealt with by now
          ship x { type: pirate | ai: none.js } | stage a { end with done } => error missing-file => no AI
              ship x { type: pirate | count: 65 } | stage a { end with done } => error invalid-story-value => from 1 to 64
              variable v: "a" | stage a { if v is above "b" { dock } | end with done } => error mismatched-variable => needs a number
              variable v: "a" | stage a { give v credits | end with done } => error mismatched-variable => needs a number
              variable v: w | variable w: 1 | stage a { end with done } => error mismatched-variable => no value yet
              offered after: tale | stage a { end with done } => warning mission-never-offered => waits for itself
              place p: an anarchy 40 jumps away | stage a { end with done } => warning mission-never-offered => From `Lave`
              worldScript: Nobody | stage a { call $x | end with done } => warning unknown-callback-script => Nobody
              deadline: 1 day | stage a { dock at Leesti | go to b } | stage b { dock at Lave | end with done } => warning impossible-deadline => Lave to Leesti to Lave
              stage a { dock at Leesti | go to b } | stage b { deadline: 1 hour | reach Lave | end with done } => warning impossible-deadline => from Leesti to Lave
              stage a { dock | go too b } | stage b { dock } => error mission-syntax => `to`
          """)
  void aFaultInTheStoryGetsOneMessage(String lines, String finding, String part) {
    assertGives(story(lines), finding, part);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stage a { when player docks { end with done } }",
        "stage a { deadline: 1 day | when time runs out { end with done } }",
        "ship x { type: pirate } | stage a { x appears } | when x is destroyed { end with done }",
        "ship x { type: pirate } | stage a { destroy x | end with done | when player launches { x"
            + " appears } }",
        "ship x { type: pirate } | stage a { in any order { dock { x appears } | scan x } | end"
            + " with done }",
        "variable n: 0 | stage a { add 1 to n | if n is below 3 { go to a } | end with done }",
        "variable v: \"a\" | variable w: v | stage a { set w to v | if v is not w { dock } | end"
            + " with done }",
        "stage a { deadline: 13 hours | wait 12 hours | dock at Leesti | end with done }",
        "stage a { dock at Leesti | wait 1 day | go to b } | stage b { deadline: 1 hour | reach"
            + " Lave | end with done }",
        "deadline: 14 hours | stage a { in any order { reach Leesti | dock at Lave } | end with"
            + " done }",
        "stage a { deadline: 1 day | dock | end with done | when time runs out { go to b } } |"
            + " stage b { reach Zaonce | end with done }",
        "offered if: player has room for 100 tons | stage a { carry 100 tons of food to Diso | end"
            + " with done }",
        "stage a { carry 900 kilograms of gold to Diso | message \"{ } {1} {a b}\" | end with done"
            + " }",
        "place p: an anarchy 2 to 4 jumps away | stage a { reach p | message \"{p} {home}\" | end"
            + " with done }"
      })
  void isSilent(String lines) {
    Fixture.assertFindings(story(lines));
  }

  @Test
  void choicesTakeRowsFromTheText() {
    String screen =
        "stage a { screen \"A\" { text: \"" + "row\\n".repeat(20) + "\"%s } | end with done }";
    Fixture.assertFindings(story(screen.formatted(" | choice \"Yes\"")));
    assertGives(
        story(screen.formatted(" | choice \"Yes\" | choice \"No\"")),
        "warning screen-overflow",
        "takes 20 rows, and the screen has room for 19");
  }

  @Test
  void theWrongGalaxyIsOneMistake() {
    assertGives(
        story("stage a { dock at Leesti | end with done }").replace("first", "second"),
        "error unknown-system",
        "all in the first galaxy");
  }

  @Test
  void theMissingLineIsOffered() {
    Fixture.assertFixes(
        story("stage a {\n  dock // here\n}"),
        story("stage a {\n  dock // here\n  end with done\n}"));
  }

  @Test
  void aPackCanSellALargerShip() {
    assertEquals(
        List.of("info"),
        Fixture.severities(
            "oversized-cargo",
            story("stage a { carry 800 tons of food to Diso | end with done }")
                + "//- Config/shipdata.plist\n"
                + "{ barge = { like_ship = adder; max_cargo = 900; }; }\n"
                + "//- Config/shipyard.plist\n"
                + "{ barge = {}; }"));
  }

  @Test
  void scriptsAndOtherFilesShareItsNames() {
    String tale =
        story("variable trust: 0 | worldScript: Tale | stage a { call $go | end with done }");
    String script =
        "//- Config/script.js\n"
            + "this.name = 'Tale';\n"
            + "this.%s = function () { log(missionVariables.tale_trust,"
            + " missionVariables.tale_ending); };\n";
    Fixture.assertFindings(tale + script.formatted("$go"));
    assertGives(tale + script.formatted("$goo"), "error undefined-callback", "`$goo`");
    String plain = story("stage a { end with done }");
    assertGives(
        plain + plain.replace("tale.mission", "two.mission"), "error duplicate-mission", "`tale`");
  }
}
