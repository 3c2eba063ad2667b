package dev.oxp.simulation.play;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the script of a story does with its ships. */
class StoryShipsTest extends OneStoryFixture {
  @Test
  void shipsComeBackUntilTheyAreDealtWith() throws Exception {
    plays(
        mark("count: 3\nattitude: hostile") + "when mark escapes { give 1 credit }",
        "mark appears in Diso\ndestroy mark",
        """
        accept(); game.launch();
        expect(ships().length).toBe(0);
        game.goTo("Diso"); game.destroy(ships()[0]); game.dock(); game.reload(); game.launch();
        expect(manifestText()).toContain("Destroy Mark in Diso. (1 of 3)");
        var before = player.credits;
        ships()[0].remove(true); game.wait(2);
        expect([ships().length, player.credits - before]).toEqual([1, 1]);
        game.goTo("Lave"); game.goTo("Diso");
        expect(ships().length).toBe(2);
        ships().forEach(function (ship) { game.destroy(ship); });
        expect(missionVariables.s_ending).toBe("won");
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          destroy mark | ''                                                  | completed won
          destroy mark | when mark is destroyed by another { end with lost } | failed lost
          destroy mark | when mark is destroyed by player { end with lost }  | completed won
          capture mark | ''                                                  | failed null
          escort mark  | when mark is destroyed { end with won }             | completed won
          """)
  void theStorySaysWhatADeathByAnotherHandMeans(String goal, String when, String result)
      throws Exception {
    plays(
        mark("") + when,
        "mark appears\n" + goal,
        """
        accept(); game.launch();
        var other = system.addShips("[asp]", 1, ships()[0].position, 100)[0];
        other.dealEnergyDamage(100000, 1000); game.wait(2);
        expect(missionVariables.s_status + " " + missionVariables.s_ending).toBe("%s");
        """
            .formatted(result));
  }

  @Test
  void aBeatenPilotEjects() throws Exception {
    plays(
        mark("pilot: \"Ann\""),
        "mark appears\ncapture mark",
        """
        accept(); game.launch();
        var ship = ships()[0];
        for (var i = 0; i < 14 && ship.isPiloted; i++) game.attack(ship);
        game.destroy(ship);
        expect(manifestText()).toContain("Capture Ann in Lave");
        game.scoop(system.allShips.filter(function (s) { return s.crew && s.crew[0].name === "Ann"; })[0]);
        expect(missionVariables.s_ending).toBe("won");
        """);
  }

  @Test
  void anEscortedShipJumpsWithThePlayerAndFliesToTheStation() throws Exception {
    plays(
        mark("attitude: friendly"),
        "mark appears near the player\nscan mark\nescort mark to Diso\nmark says \"Thanks\"",
        """
        accept(); game.launch(); game.target(ships()[0]); game.wait(3);
        expect(manifestText()).toContain("Scan Mark");
        game.wait(4); game.goTo("Diso");
        ships()[0].position = system.mainStation.position.add(system.mainStation.position.subtract(system.mainPlanet.position).direction().multiply(30000));
        player.ship.position = ships()[0].position.add([2000, 0, 0]);
        game.fly(120, { until: function () { return missionVariables.s_ending; } });
        expect(game.messages.join()).toContain("Thanks");
        expect(missionVariables.s_ending).toBe("won");
        """);
  }

  @Test
  void withoutBroadcastCommsTargetingSaysTheFirstThing() throws Exception {
    plays(
        mark(""),
        """
        mark appears
        talk to mark {
        say "Never" if credits are 0
        say "Boo" { end with lost }
        say "Hi"
        }
        """,
        """
        worldScripts["a.a.mission"].$Story.prototype.comms = function () {};
        accept(); game.launch(); game.target(ships()[0]);
        expect([game.messages.join(), missionVariables.s_ending]).toEqual(["Boo", "lost"]);
        """);
  }
}
