package dev.oxp.simulation.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "debugConsole.consoleMessage('a', 'b'); | info unconfirmed-exception",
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
