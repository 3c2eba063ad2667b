package dev.oxp.simulation.comms;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BroadcastTest {
  private static final String START =
      """
      var comms = worldScripts.BroadcastCommsMFD;
      game.launch();
      function meet() { return system.addShips("thug", 1, player.ship.position, 0)[0]; }
      function until(done, deed) { for (var tries = 0; tries < 200 && !done(); tries++) deed(); expect(done()).toBe(true); }
      """;

  @TempDir Path folder;

  private void passes(String body) throws Exception {
    new Stage(
            folder,
            "//- Config/shipdata.plist\n"
                + "{ thug = { roles = thug; max_cargo = 2; likely_cargo = 2; has_escape_pod = yes;"
                + " }; }")
        .passes(START + body);
  }

  @Test
  void carriesAPacksMessages() throws Exception {
    passes(
        """
        var ship = meet(), calls = 0;
        comms.$disableMessage(0);
        comms.$createMessage({messageName: "a", displayText: "Ask", messageText: "Who?", transmissionType: "target", ship: ship, callbackFunction: function () { calls++; }});
        comms.$createMessage({messageName: "b", displayText: "(Mode)", deleteOnTransmit: false, delayCallback: 0, hideOnConditionRed: true, callbackFunction: function () { calls += 10; }});
        expect(game.transmissions()).toEqual(["(Mode)"]);
        game.target(ship);
        comms.$updateMessage({messageName: "a", displayText: null, messageText: "Who goes?"});
        game.transmit("Ask");
        game.transmit("Mode");
        expect([calls, game.messages, comms.$checkMessageExists("a"), comms.$checkMessageExists("b")]).toEqual([10, ["Who goes?"], false, true]);
        game.wait(2);
        game.attackedBy(ship);
        comms.$enableMessage(2);
        expect([calls, game.transmissions(), comms.$isMessageEnabled(0), comms.$isMessageEnabled(2)]).toEqual([11, ["Send distress message"], false, true]);
        """);
  }

  @Test
  void offersEachBuiltInMessageWhenItFits() throws Exception {
    passes(
        """
        expect(game.transmissions()).toEqual([]);
        game.dock(); player.ship.targetSystem = 55; game.launch();
        expect(game.transmissions()).toEqual(["Request wormhole"]);
        var ship = meet();
        game.attackedBy(ship);
        expect(game.transmissions()).toEqual(["Send distress message", "Offer bribe to nearest attacker", "Surrender to nearest attacker"]);
        ship.commsMessage("Yield!");
        game.transmit("Target last comms message");
        expect(player.ship.target).toBe(ship);
        expect(game.transmissions().length).toBe(9);
        game.transmit("threat");
        until(function () { return game.transmissions().indexOf("Send greeting to target") < 0; }, function () { game.transmit("greeting"); });
        expect(game.transmissions()).not.toContain("Issue threat to target");
        ship.abandonShip();
        game.target(system.shipsWithRole("escape-capsule")[0]);
        expect(game.transmissions()).not.toContain("Offer to rescue escape pod");
        player.ship.awardEquipment("EQ_FUEL_SCOOPS");
        expect(game.transmissions()).toContain("Offer to rescue escape pod");
        """);
  }

  @Test
  void builtInMessagesHaveTheirOutcomes() throws Exception {
    passes(
        """
        var ship = meet(), helper = meet();
        function calm() { return !ship.hasHostileTarget; }
        player.credits = 1e9;
        game.target(ship);
        until(function () { return !calm(); }, function () { game.transmit("taunt"); });
        until(function () { return helper.target === ship; }, function () { game.transmit("distress"); });
        until(function () { return helper.target === null; }, function () { game.transmit("Keep away"); });
        until(calm, function () { game.transmit("Surrender"); });
        game.wait(21);
        expect(calm()).toBe(false);
        until(calm, function () { game.transmit("bribe"); });
        expect(player.credits).toBeLessThan(1e9);
        until(function () { return ship.isFleeing; }, function () { game.transmit("Demand"); });
        expect(ship.cargoSpaceUsed).toBe(1);
        """);
  }
}
