package dev.oxp.ide.names;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oxp.ide.EditorFixture;
import dev.oxp.ide.RefusedException;
import dev.oxp.validators.FixtureFiles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In these packs {@code «old»} must change, {@code ‹old›} must be offered, and the rest must stay.
 */
class ScriptRenameTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        //- Config/shipdata.plist
        { old = { like_ship = adder; roles = "«o§ld»"; name = "‹old›"; }; }
        //- Config/script.js
        var wanted = ["«old»", "pirate"], prices = { «old»: 1 };
        this.$count = function (role) { return system.countShipsWithRole(role); };
        this.$test = function (anything) { return anything.hasRole("«old»") || anything.primaryRole == "«old»"; };
        this.shipSpawned = function (ship) {
          wanted.forEach(function (role) { ship.hasRole(role); });
          switch (ship.primaryRole) { case "«old»": log("‹old›", "an old ship"); }
          return this.$count("«old»") + prices[ship.primaryRole] + prices.«old» + (ship.dataKey === "old");
        };
        this.$both = function () { var key = "‹old›"; system.addShips(key, 1); Ship.shipDataForKey(key); };
        this.$broken = function () { hasRole("‹old›" };
        """,
        """
        //- Config/shipdata.plist
        { a = { like_ship = adder; script = "a.js"; ai_type = "aAI.plist"; };
          b = { like_ship = a; script = "b.js"; ai_type = "bAI.plist"; }; }
        //- AIs/aAI.plist
        { GLOBAL = { ENTER = ("setStateTo: «old»"); }; «o§ld» = {}; }
        //- AIs/bAI.plist
        { GLOBAL = { ENTER = ("setStateTo: old"); }; old = {}; }
        //- Scripts/a.js
        this.shipSpawned = function () { var me = this.ship; if (me.AIState !== "«old»") { this.ship.AIState = "«old»"; } };
        this.shipDied = function (whom) { whom.AIState = "‹old›"; };
        //- Scripts/b.js
        this.shipSpawned = function () { this.ship.AIState = "old"; };
        """,
        """
        //- Config/script.js
        var mv = missionVariables; mv.«o§ld» = 1; delete missionVariables["«old»"]; expandDescription("[mission_«old»]");
        this.$f = function (unknown) { return unknown.‹old›; };
        //- Config/missiontext.plist
        { brief = "Paid [mission_«old»], in old money"; }
        //- Missions/a.mission
        mission a { description: "Stage [mission_«old»]" }
        //- AIs/aAI.plist
        { GLOBAL = { ENTER = ("scriptActionOnTarget: set: mission_«old» 1", "scriptActionOnTarget: set: mission_b mission_‹old›"); }; }
        """,
        """
        //- Config/world-scripts.plist
        ("a.js", "b.js")
        //- Scripts/a.js
        this.name = "A"; this.«o§ld» = function () {}; this.startUp = function () { var self = this; self.«old»(); «old»(); };
        //- Scripts/b.js
        this.name = "B"; this.old = 1; this.$f = function (x) { worldScripts.A["«old»"](); x.‹old›(); this.old++; };
        """,
        """
        //- Config/script.js
        function pay(job) { return job.«o§ld»; }
        pay({ «old»: 1 }); pay({ "«old»": 2 }); var other = { old: 3 }; other.old++;
        """,
        """
        //- Config/script.js
        function f(«o§ld») { log("old", «old»); return function (old) { return old; } || { old: «old» }; }
        function g(old) { return old; }
        """,
        """
        //- Config/script.js
        var o = { get «old»() { return 1; }, set «old»(v) {} }; log(o.«o§ld»);
        """,
        """
        //- Config/world-scripts.plist
        ("a.js", "b.js")
        //- Scripts/a.js
        function «o§ld»() {}
        //- Scripts/b.js
        «old»(); this.f = function (old) { old(); };
        """,
        """
        //- Config/shipdata.plist
        { a = { like_ship = adder; script = "a.js"; script_info = { «o§ld» = 1; }; }; }
        //- Scripts/a.js
        log(this.ship.scriptInfo.«old»);
        """,
        """
        //- Config/missiontext.plist
        { options = { «old» = "Yes"; }; }
        //- Config/script.js
        mission.runScreen({ choicesKey: "options", initialChoicesKey: "«old»" }, function (choice) { return choice === "«o§ld»"; });
        mission.runScreen({ choices: { «old»: "Yes" } });
        """,
        """
        //- AIs/aAI.js
        this.aiStarted = function () {
          var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
          ai.setParameter("«o§ld»", 1); ai.getParameter("«old»"); ai.communicate("old");
        };
        """,
        """
        //- AIs/aAI.plist
        { GLOBAL = { ENTER = ("messageSelf: «old»"); «o§ld» = (); }; }
        //- Config/script.js
        player.ship.target.reactToAIMessage("«old»");
        """
      })
  void changesWhatIsProvedAndOffersTheRest(String marked) {
    EditorFixture editor = open(marked.replaceAll("[«»‹›]", ""));
    String plain = marked.replace("§", "");
    Rename rename = Rename.of(editor.name(), "fresh", () -> {});

    rename.changes().forEach(editor::apply);
    FixtureFiles.split(plain.replace("«old»", "fresh").replaceAll("[‹›]", ""))
        .forEach((file, text) -> assertEquals(text, editor.text(file)));
    rename.doubtful().forEach(editor::apply);
    FixtureFiles.split(plain.replaceAll("[«»]", ""))
        .forEach(
            (file, text) -> {
              if (text.contains("‹")) {
                assertEquals(text.replace("‹old›", "fresh"), editor.text(file));
              }
            });
    assertEquals(
        plain.chars().filter(c -> c == '‹').count(),
        rename.doubtful().stream().mapToInt(file -> file.edits().size()).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          this.start§Up = function () {}; | x | is the game's
          mission.runScreen({ ti§tle: "a" }); | x | is the game's
          player.cre§dits = 1; | x | is the game's
          missionVariables.no§va = 1; | x | is the game's
          this.$a§ = function () {}; | startUp | exists already
          this.$a§ = function () { log(system); }; | system | exists already
          missionVariables.a§ = missionVariables.b; | b | exists already
          function f(a§) { return function (b) { return a + b; }; } | b | exists already
          function f(a§) { return system.ID + a; } | system | exists already
          var a§; function f(b) { return a; } | b | exists already
          var a§; | default | word of JavaScript
          this.$a§ = 1; log($a); | null | word of JavaScript
          """)
  void refuses(String script, String name, String reason) {
    Occurrence old = open("//- Config/script.js\n" + script).name();
    assertHas(
        assertThrows(RefusedException.class, () -> Rename.of(old, name, () -> {})).getMessage(),
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          player.ship.primaryRole = "o§ld"; var t = { old: 1 }; t[player.ship.primaryRole] > t. /* Dear. */ old; | a-b | player.ship.primaryRole = "a-b"; var t = { "a-b": 1 }; t[player.ship.primaryRole] > t["a-b"];
          function f(v) { var {x} = v; return x§; } | far | function f(v) { var {x: far} = v; return far; }
          """)
  void aNameGetsTheMarksThatItsPlaceNeeds(String script, String name, String expected) {
    EditorFixture editor =
        open("//- Config/script.js\n" + script.replace("player.ship", "system.mainStation"));
    Rename.of(editor.name(), name, () -> {}).changes().forEach(editor::apply);
    assertEquals(expected.replace("player.ship", "system.mainStation"), editor.text().strip());
  }

  @Test
  void aNameThatAScriptPutsTogetherIsListed() {
    Occurrence name =
        open("""
        //- Config/script.js
        missionVariables.tug_§1 = 1;
        this.$f = function (n) { return missionVariables['tug_' + n]; };
        """)
            .name();
    assertHas(
        Rename.of(name, "x", () -> {}).note().orElseThrow(), "puts together: Config/script.js:2");
  }

  @Test
  void aShipsScriptIsFollowedFromAnotherScript() {
    Occurrence name =
        open("""
        //- Config/shipdata.plist
        { a = { like_ship = adder; script = "a.js"; }; }
        //- Scripts/a.js
        this.$tow = function () {};
        //- Config/script.js
        this.shipSpawned = function (ship) { ship.script.$t§ow(); };
        """)
            .name();
    assertEquals(
        List.of("Scripts/a.js"),
        Navigation.definitions(name).stream().map(place -> place.view().file().path()).toList());
  }
}
