package dev.oxp.ide.completion;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.ide.EditorFixture;
import dev.oxp.ide.syntax.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptCompletionTest {
  private static final String OTHERS =
      """
      //- Config/shipdata.plist
      { tug = { like_ship = adder; roles = tugboat; script = "tug.js"; ai_type = "tugAI.plist"; script_info = { tug_pull = 3; }; };
        yard = { like_ship = adder; roles = "yard station"; script = "yard.js"; }; }
      //- AIs/tugAI.plist
      { GLOBAL = {}; TOWING = { ROPE_CUT = (); }; }
      //- AIs/otherAI.plist
      { GLOBAL = {}; ELSEWHERE = {}; }
      //- Config/world-scripts.plist
      ("main.js", "world.js")
      //- Scripts/main.js
      this.name = "Tug Main"; this.$fee = 5; var everywhere = 1;
      this.$hire = function (job) { missionVariables.tug_stage = job.cargo; };
      """;

  private static EditorFixture editor(String script, String typed) {
    return open(OTHERS + "//- Scripts/" + script + ".js\n" + typed.replace('¶', '\n'));
  }

  private static List<String> labels(EditorFixture editor) {
    return Completion.at(editor.view(), editor.cursor()).proposals().stream()
        .map(Proposal::label)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          yard | this.shipSpawned = function () {¶  this.ship.§¶}; | launchShipWithRole | hud
          yard | this.shipSpawned = function () {¶  this.ship.§¶  log("a", "b");¶}; | dockPlayer | log
          tug | this.shipSpawned = function () {¶  if (this.ship.§¶}; | hasRole | roleProbabilities
          tug | this.shipSpawned = function () {¶  var s = this.ship; foo(1, s.position.§ | distanceTo | hasRole
          tug | this.a = function () { var = ; };¶this.shipDied = function (whom) {¶  whom.po§¶}; | position | length
          tug | this.shipDied = function (whom) { for (var i = 0; i < whom.escorts.§ }; | length | includes
          tug | this.shipDied = function (whom) { var x = whom ? whom.§¶}; | position | length
          tug | this.ship.scriptInfo.§ | tug_pull | tug_stage
          world | "text".§ | toUpperCase | includes
          world | var r = /['(]/; Math.§ | floor | trunc
          world | system.shipsWithRole("x").forEach(function (each) { each.§ }); | bounty | length
          world | worldScripts["Tug Main"].§ | $hire | startUp
          world | missionVariables.tug_o§ = 1; | tug_stage | tug_o
          world | this.$own = { depth: 1 }; this.startUp = function () { this.$own.§ }; | depth | $own
          world | this.$own = 1; this.$ne§ = 2; | $own | $ne
          world | this.§ | startUp | effectSpawned
          tug | this.§ | shipDied | startUp
          world | this.f = function (first) { var second; fi§ }; this.g = function (third) {}; | first | third
          world | this.f = function () { return § }; | everywhere | window
          world | this.f = function (index) { log(in§); }; | index | document
          world | § | system | Promise
          world | if (player.ship.docked) {} el§ | else | class
          world | mission.runScreen({ title: "a", § }); | choicesKey | title
          world | mission.runScreen({¶  mess§¶  title: "a"¶}); | message | title
          world | var screen = { § }; mission.runScreen(screen); | titleKey | system
          world | var screen = {}; screen.§¶mission.runScreen(screen); | titleKey | system
          world | worldScripts["Tug Main"].$hire({ § | cargo | $fee
          tug | if (this.ship.hasRole("§ | tugboat | tug
          world | this.$f = function (x) { return x.hasRole("§"); }; | tugboat | tug
          world | this.$f = function (role) { system.addShips(role, 1); }; this.$f("§", "b"); | tugboat | tug
          tug | if (this.ship.hasRole("§) && x == "b") {} | tugboat | tug
          tug | if ("§" != this.ship.scanClass) {} | CLASS_ROCK | tugboat
          tug | switch (this.ship.status) {¶  case "§¶} | STATUS_DEAD | CLASS_ROCK
          tug | this.shipDied = function (whom, why) { switch (why) { case "§": break; } }; | heat damage | tugboat
          tug | this.ship.AIState = "§"; | TOWING | ELSEWHERE
          tug | this.ship.reactToAIMessage("§"); | ROPE_CUT | TOWING
          world | mission.runScreen({ choices: { A: "a" } }); mission.runScreen({ choices: { B: "b" } }, function (c) { if (c === "§") {} }); | B | A
          world | expandDescription("At [§"); | mission_tug_stage | tugboat
          """)
  void offersWhatFitsAndNotWhatDoesNot(String script, String typed, String fit, String unfit) {
    List<String> labels = labels(editor(script, typed));

    assertTrue(labels.contains(fit), labels.toString());
    assertFalse(labels.contains(unfit), labels.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          this.shipD§ | shipDied | this.shipDied = function (killer, cause) {¶\t¶};
          this.shipD§ = function () {}; | shipDied | this.shipDied = function () {};
          worldScripts.Tu§ | Tug Main | worldScripts["Tug Main"]
          mission.runScreen({ tit§ }); | title | mission.runScreen({ title:  });
          mission.runScreen({ tit§: 1 }); | title | mission.runScreen({ title: 1 });
          """)
  void writesWhatThePlaceNeeds(String typed, String label, String expected) {
    EditorFixture editor = editor("world", typed);
    Proposal chosen =
        Completion.at(editor.view(), editor.cursor()).proposals().stream()
            .filter(each -> each.label().equals(label))
            .findFirst()
            .orElseThrow();

    assertEquals(
        expected.replace('¶', '\n'),
        editor.apply(new Edit(chosen.span(), Snippet.plain(chosen.snippet()))).text().strip());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// system.§",
        "/* system.§ */",
        "log(\"a\"§",
        "var na§ = 1;",
        "x = 1.§",
        "log(\"Done.§\");",
        "nobody.§"
      })
  void offersNothing(String typed) {
    assertEquals(List.of(), labels(editor("world", typed)));
  }

  @Test
  void aTypedMarkOpensTheListOnlyWhereItStartsAName() {
    assertFalse(afterMark(editor("world", "system.§")).isEmpty());
    assertEquals(List.of(), afterMark(editor("world", "var list = [§")));
    assertEquals(List.of(), afterMark(open("//- Config/shipdata.plist\n{ a = { like_ship = a.§")));
  }

  private static List<Proposal> afterMark(EditorFixture editor) {
    return Completion.afterMark(editor.view(), editor.cursor()).proposals();
  }
}
