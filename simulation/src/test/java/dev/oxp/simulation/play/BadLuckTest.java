package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that only an unlucky player meets. Each is an error, as it needs no forced state. */
class BadLuckTest {
  @TempDir Path folder;

  private List<String> withEquipment(String script) throws Exception {
    return new Stage(
            folder,
            """
            //- Config/equipment.plist
            ((1, 100, "Probe", "EQ_PROBE", "A probe.", { available_to_all = yes; script = "eq.js"; }))
            //- Scripts/eq.js
            this.name = "eq"; this.activated = function () { var target = player.ship.target;
            """
                + script
                + " };")
        .findings(0);
  }

  private List<String> withShip(String script) throws Exception {
    return new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { tug = { like_ship = "cobra3-trader"; roles = "trader"; script = "tug.js"; }; }
            //- Scripts/tug.js
            this.name = "tug";
            """
                + script)
        .findings(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(target.name);",
        "if (target) log(target.displayName.length);",
        "if (target && target.isStation) null.x;",
        "if (target && target.isCargo) null.x;",
        "if (target && target.isShip && !this.$t) this.$t = new Timer(this, function () {"
            + " if (!player.ship.isValid) return; player.ship.target.position.x; }, 1, 1);"
      })
  void usesEquipmentOnEveryKindOfTarget(String script) throws Exception {
    assertEquals(List.of("error script-exception eq.js:2"), withEquipment(script));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipAttackedWithMissile = function (missile, whom) { if (missile.owner === whom)"
            + " null.x; };",
        "this.shipFiredMissile = function (missile, target) { if (missile.target === target)"
            + " null.x; };",
        "this.viewDirectionChanged = function (now, old) { if (old == 'VIEW_AFT') null.x; };",
        "this.viewDirectionChanged = function (now) { if (now == 'VIEW_CUSTOM')"
            + " player.ship.setCustomView([0, 0, 1], 5); };"
      })
  void exchangesMissilesAndTakesEachView(String script) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:1"), Stage.ofScript(folder, script).findings(0));
  }

  @Test
  void aCameraCanBeMovedInTheExternalView() throws Exception {
    String inView = "if (player.ship.viewDirection == 'VIEW_CUSTOM') ";
    String move = "player.ship.setCustomView([0, 0, -90], [1, 0, 0, 0])";
    assertEquals(List.of(), withEquipment(inView + move + ";"));
    assertEquals(List.of("error script-exception eq.js:2"), withEquipment(inView + move + ".x.y;"));
  }

  @Test
  void theInheritedMethodsOfAScriptCanBeCalled() throws Exception {
    assertEquals(
        List.of(),
        withShip("this.shipSpawned = function () { this.coordinatesForEscortPosition(0).x; };"));
  }

  @Test
  void carefulEquipmentHasNoFindings() throws Exception {
    assertEquals(
        List.of(), withEquipment("if (target && target.isShip) log(target.displayName.length);"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipDied = function (whom) { log(whom.isPlayer); };",
        "this.shipDied = function (whom) { if (whom) whom.hasRole('police'); };",
        "this.shipCollided = function () { null.x; };",
        "this.shipRemoved = function () { null.x; };"
      })
  void endsShipsWithoutAShot(String script) throws Exception {
    assertEquals(List.of("error script-exception tug.js:2"), withShip(script));
  }

  @Test
  void aTimerThatRunsOnlyDuringAnAlertNeverFindsTheShipStale() throws Exception {
    assertEquals(
        List.of(),
        Stage.ofScript(
                folder,
                """
                this.alertConditionChanged = function (level) {
                  if (this.$t) this.$t.stop();
                  if (level < 2) return;
                  this.$t = new Timer(this, function () { player.ship.position.x; }, 0, 0.25);
                  this.$t.interval = 0.01;
                };
                """)
            .findings(0));
  }

  @Test
  void aCarefulShipHasNoFindings() throws Exception {
    assertEquals(
        List.of(),
        withShip(
            "this.shipDied = function (whom) { if (whom && whom.isShip) whom.hasRole('a'); };"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipLaunchedEscapePod = function () { null.x; };",
        "this.playerBoughtNewShip = function () { null.x; };",
        "this.equipmentDamaged = function () { null.x; };",
        "this.shipDied = function (whom) { log(whom.name); };",
        "this.startUp = function () { addFrameCallback(function () { player.ship.position.x; });"
            + " };",
        "this.shipLaunchedFromStation = function () { this.$s = system.addShips('trader', 1)[0]; };"
            + " this.shipWillEnterWitchspace = this.shipKilledOther = function () { this.$s = null;"
            + " }; this.$t = new Timer(this, function () { if (this.$s) this.$s.position.x; }, 5,"
            + " 5);"
      })
  void befallsThePlayer(String script) throws Exception {
    assertEquals(
        List.of("error script-exception script.js:2"),
        Stage.ofScript(folder, "\n" + script).findings(0));
  }
}
