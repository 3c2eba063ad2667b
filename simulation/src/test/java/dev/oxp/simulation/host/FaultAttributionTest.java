package dev.oxp.simulation.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultAttributionTest {
  @TempDir Path folder;

  @Test
  void anExceptionAfterWhatIsNotModelledIsNotThePacks() throws Exception {
    assertEquals(
        List.of("info not-modelled script.js:2", "info unconfirmed-exception script.js:3"),
        Stage.ofScript(
                folder,
                """
                this.shipLaunchedFromStation = function () {
                  this.$missile = player.ship.fireMissile(); };
                this.shipDockedWithStation = function () { this.$missile.remove(); };
                """)
            .findings(0));
  }

  @Test
  void addingAShipOurselvesExcusesItsStateButNotAnEventsArgument() throws Exception {
    assertEquals(
        List.of("error script-exception tug.js:4", "info unconfirmed-exception tug.js:1"),
        new Stage(
                folder,
                """
                //- Config/shipdata.plist
                { tug = { like_ship = "cobra3-trader"; roles = "mission_tug"; script = "tug.js"; }; }
                //- Config/script.js
                this.$begin = function () { system.addShips("mission_tug", 1)[0].script.$boss = player.ship; };
                //- Scripts/tug.js
                this.shipSpawned = function () { log(this.$boss.name); };
                this.shipDied = function (whom) {
                  if (missionVariables.stage != "OVER" && whom)
                    whom.hasRole("police"); };
                """)
            .findings(0).stream().sorted().toList());
  }

  @Test
  void aNameThatNothingDefinesIsThePacksAllTheSame() throws Exception {
    assertEquals(
        List.of("info not-modelled script.js:1", "error script-exception script.js:2"),
        Stage.ofScript(
                folder,
                "this.shipLaunchedFromStation = function () { player.ship.fireMissile();\n"
                    + "playr.credits++; };")
            .findings(0));
  }

  @Test
  void aMissingScriptIsThePacksFaultUnlessARequiredPackIsAbsent() throws Exception {
    String script =
        "//- Config/script.js\nthis.startUp = function () { worldScripts.Library.$go(); };\n";
    assertEquals(
        List.of("error script-exception script.js:1"), new Stage(folder, script).findings(0));
    Stage stage =
        new Stage(
            folder,
            script
                + "//- manifest.plist\n"
                + "{ identifier = a; requires_oxps = ({ identifier = library; }); }");
    assertEquals(
        List.of("info not-modelled script.js:1", "info unconfirmed-exception script.js:1"),
        stage.findings(0));
    assertEquals(
        List.of(),
        stage
            .with(
                """
                //- manifest.plist
                { identifier = library; }
                //- Config/script.js
                this.name = 'Library'; this.$go = function () {};
                """)
            .findings(0));
  }

  @Test
  void aShipThatOnlyTheScriptAddsMayRelyOnIt() throws Exception {
    String ship =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; roles = a_tug; script = "tug.js"; }; }
        //- Scripts/tug.js
        this.shipDied = function () { this.$job.done = true; };
        """;
    assertEquals(List.of("error script-exception tug.js:1"), new Stage(folder, ship).findings(0));
    assertEquals(
        List.of("info unconfirmed-exception tug.js:1"),
        new Stage(
                folder,
                ship
                    + "//- Config/script.js\n"
                    + "this.$add = function () { system.addShips('a_tug', 1)[0].script.$job = {};"
                    + " };")
            .findings(0));
  }

  @Test
  void whatOnlyStrictCodeMayNotDoIsNoFaultOfOtherCode() throws Exception {
    String files =
        """
        //- Config/world-scripts.plist
        ("loose.js", "strict.js")
        //- Scripts/loose.js
        this.consoleMessageReceived = function () { log.length = 2; };
        //- Scripts/strict.js
        "use strict"; this.startUp = function () { try { %s; } finally { log(arguments.length); } };
        """;
    assertEquals(
        List.of(), new Stage(folder, files.formatted("player.consoleMessage(1)")).findings(0));
    assertEquals(
        List.of("error script-exception strict.js:1"),
        new Stage(folder, files.formatted("Object.freeze({}).a = 1")).findings(0));
  }

  private static final String NEEDS_ANOTHER =
      "//- manifest.plist\n{ identifier = a; requires_oxps = ({ identifier = absent; }); }\n";

  private List<RunFinding> exceptions(Stage stage) throws Exception {
    return stage.run(1, 0).findings().stream()
        .filter(finding -> finding.kind() != RunFinding.Kind.NOT_MODELLED)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "var lib = worldScripts.Absent; lib.$go(); # false",
        "this.$lib = worldScripts.Absent; [this.$lib].forEach(function (l) { l.$go(); }); # false",
        "function find() { return worldScripts.Absent; } find().$go(); # false",
        "system.addShips('absent_role', 1)[0].remove(); # false",
        "player.ship.awardEquipment('EQ_ABSENT'); # false",
        "absentHelper(); # false",
        "var lib = worldScripts.Absent; this.$fees.total++; # true",
        "var lib = worldScripts.Absent, list = [null]; list[0].day++; # true",
        "if (worldScripts.Absent) { log('a'); } player.ship.target.remove(); # true",
        "system.addShips('absent_role', 1); player.shp.fuel = 1; # true",
        "this['pay' + 'Out'](); # true",
        "player.ship.awardEquipmnet('EQ_ECM'); # true",
        "player.ship.script.libraryReport(); # false"
      })
  void anAbsentPackExcusesOnlyWhatCanComeFromIt(String code, boolean isError) throws Exception {
    Stage stage =
        new Stage(
            folder,
            NEEDS_ANOTHER
                + "//- Config/script.js\nthis.startUp = function () {\n"
                + code.replace("; ", ";\n")
                + "\n};");
    assertEquals(List.of(isError), exceptions(stage).stream().map(RunFinding::isError).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "var board = worldScripts.Lib_Main; board._lib.go(); # No pack here has the world script"
            + " `Lib_Main`",
        "var key = 'EQ_B'; if (!worldScripts.Optional) { key = 'EQ_A'; }"
            + " player.ship.awardEquipment(key); # No pack here has the equipment `EQ_A`",
        "console.clearConsole(); # only with the debug pack"
      })
  void namesTheCause(String code, String cause) throws Exception {
    String message =
        exceptions(
                Stage.ofScript(
                    folder, "this.startUp = function () {\n" + code.replace("; ", ";\n") + "};"))
            .get(0)
            .message();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFailureOfOursIsAnErrorAndTheRunGoesOn() throws Exception {
    Stage.ofScript(folder, "");
    Journal journal =
        Session.play(
            new Session.Setting(
                Workspace.open(folder.resolve("a.oxp"), Game.BUILT_IN, List.of()), 1, 0),
            session -> {
              ScriptHost host = session.world().host;
              host.call(
                  Optional.empty(),
                  "a test",
                  host.function("broken", args -> List.of().get(1)),
                  null);
              host.journal().step("go on");
            });
    assertEquals(
        List.of(RunFinding.Kind.SIMULATION_FAILURE),
        journal.findings().stream().filter(RunFinding::isError).map(RunFinding::kind).toList());
    assertTrue(journal.steps().contains("go on"));
  }

  @ParameterizedTest
  @CsvSource({
    "player.consoleMessage('a'), info unconfirmed-exception other.js:2",
    "worldScripts.b.$greet(), error script-exception script.js:1"
  })
  void anotherPacksHandlerIsNotTheFaultOfWhoeverRaisedItsEvent(String code, String finding)
      throws Exception {
    assertEquals(
        List.of(finding),
        Stage.ofScript(folder, "this.shipLaunchedFromStation = function () { " + code + "; };")
            .with(
                """
                //- manifest.plist
                { identifier = b; }
                //- Config/world-scripts.plist
                ("other.js")
                //- Scripts/other.js
                this.name = "b";
                this.consoleMessageReceived = function (text) { if (text == "a") this.$none.a++; };
                this.$greet = function (ship) { ship.commsMessage("Hello"); };
                """)
            .findings(0));
  }

  @Test
  void theDebugPackExcusesItsConsole() throws Exception {
    assertEquals(
        List.of("info unconfirmed-exception script.js:1"),
        Stage.ofScript(folder, "console.clearConsole();")
            .with("//- manifest.plist\n{ identifier = b; }\n//- DebugOXPLocatorBeacon.magic\n")
            .findings(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (this.$none[0].day < 1) { log(1); }",
        "if (n > 5) { log(1); } else if (!this.$none.day) { log(2); }",
        "while (n++ < 2 || this.$none.day) {\nlog(1);\n}",
        "for (; n++ < 2 || this.$none.day; ) {\nlog(1);\n}",
        "for (; n < 2; n += this.$none.day) {\nlog(1);\n}",
        "switch (this.$none.day) { case 1: log(1); }",
        "for (var k in this.$none.days) { log(k); }",
        "var [a] = this.$none.days;"
      })
  void blamesTheLineOfATestAndGivesTheStack(String code) throws Exception {
    RunFinding finding =
        exceptions(
                Stage.ofScript(
                    folder,
                    "this.startUp = function () { this.$inner(); };\n"
                        + "this.$inner = function () { var n = 0;\n"
                        + code
                        + "\n};"))
            .get(0);
    assertEquals(List.of(3, 1), finding.stack().stream().map(ScriptLine::line).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if (!debugConsole) { log('a'); } | info unconfirmed-exception",
        "console.log('a'); | error script-exception",
        "(function () { 'use strict'; undeclared = 1; })(); | error script-exception",
        "(function () { 'use strict'; system.ID = 1; })(); | error script-exception",
        "var half = x => x / 2; | error script-exception",
        "system.addShips('trader', 0); | error script-exception",
        "player.ship.awardEquipment('EQ_NONSENSE'); | error script-exception",
        "throw 'up'; | error script-exception"
      })
  void grades(String code, String finding) throws Exception {
    assertEquals(List.of(finding + " script.js:1"), Stage.ofScript(folder, code).findings(0));
  }
}
