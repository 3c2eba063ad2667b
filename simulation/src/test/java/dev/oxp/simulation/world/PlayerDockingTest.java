package dev.oxp.simulation.world;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerDockingTest {
  private static final String PACK =
      """
      //- Config/script.js
      this.name = "a";
      this.$seen = [];
      ["playerRequestedDockingClearance", "playerDockingClearanceGranted", "playerDockingClearanceExpired",
       "playerDockingClearanceCancelled", "playerCancelledAutoPilot"].forEach(function (name) {
        this[name] = function (answer) { this.$seen.push(answer || name); };
      }, this);
      """;

  @TempDir Path folder;

  private void passes(String steps) throws Exception {
    String launched =
        """
        var ship = player.ship, main = system.mainStation, seen = worldScripts.a.$seen;
        function is(actual, wanted) { if (String(actual) !== wanted) throw new Error(actual + ", not " + wanted); }
        function clearance(wanted) { is(player.dockingClearanceStatus, "DOCKING_CLEARANCE_STATUS_" + wanted); }
        game.launch();
        """;
    assertEquals(Optional.empty(), new Stage(folder, PACK).test(launched + steps).failure());
  }

  @Test
  void aClearanceRunsOut() throws Exception {
    passes(
        """
        ship.requestDockingClearance(main); clearance("GRANTED");
        game.wait(100); clearance("TIMING_OUT");
        game.wait(30); clearance("NONE");
        is(seen, "DOCKING_CLEARANCE_GRANTED,playerDockingClearanceGranted,playerDockingClearanceExpired");
        """);
  }

  @Test
  void aClearanceCanBeCancelled() throws Exception {
    passes(
        """
        ship.requestDockingClearance(main);
        ship.cancelDockingRequest(main); clearance("NONE");
        is(seen.pop(), "playerDockingClearanceCancelled");
        """);
  }

  @Test
  void theMainStationRefusesAFugitive() throws Exception {
    passes(
        """
        player.bounty = 51;
        ship.requestDockingClearance(main); clearance("NONE");
        is(seen, "DOCKING_CLEARANCE_DENIED_SHIP_FUGITIVE");
        """);
  }

  @Test
  void theAutopilotDocksUnlessItIsTurnedOff() throws Exception {
    passes(
        """
        ship.engageAutopilotToStation(main);
        ship.disengageAutopilot();
        game.wait(100); is(ship.status, "STATUS_IN_FLIGHT");
        is(seen, "playerCancelledAutoPilot");
        ship.position = main.position.add([0, 0, 5000]);
        ship.engageAutopilotToStation(main);
        game.wait(100); is(ship.status, "STATUS_DOCKED");
        game.launch(); clearance("NONE");
        """);
  }

  @Test
  void anotherStationTakesThePlaceOfTheMainOne() throws Exception {
    passes(
        """
        var other = system.addShips("[dodecahedron-station]", 1, [3e6, 0, 0], 0)[0];
        is(other.isMainStation, "false");
        main.remove();
        is(system.mainStation === other, "true");
        other.remove();
        is(system.mainStation, "null");
        """);
  }
}
