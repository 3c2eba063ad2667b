package dev.oxp.migration.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegacyActionsTest {
  private static final String SHIPS = "//- Config/shipdata.plist\n";

  @Test
  void anHeirKeepsWhatItInherited() {
    MigrationFixture migrated =
        LegacyPacks.migrate(
            SHIPS
                + """
                {
                  a_one = {
                    like_ship = adder;
                    launch_actions = ("set: mission_a 1");
                    death_actions = (/* Gone. */ "set: mission_a 2");
                  };
                  a_two = { like_ship = a_one; launch_actions = (); };
                }
                """);
    assertEquals("", migrated.left());
    assertEquals(
        """
        {
          a_one = {
            like_ship = adder;
            script = "pack-a-one.js";
          };
          a_two = { like_ship = a_one; script = "pack-a-two.js"; };
        }
        """,
        migrated.text("Config/shipdata.plist"));
    assertEquals(
        """
        "use strict";

        this.name = "pack-a-two";

        this.shipDied = function () {
        \t// Gone.
        \tmissionVariables.a = 2;
        };
        """,
        migrated.text("Scripts/pack-a-two.js"));
  }

  @Test
  void onlyAScoopedShipRewardsThePlayer() {
    MigrationFixture migrated =
        LegacyPacks.migrate(
            SHIPS
                + """
                { a_pod = { like_ship = barrel; script_actions = ("awardCredits: 5"); };
                  a_port = { like_ship = adder; is_carrier = yes; script_actions = ("awardCredits: 5", "commsMessage: Hi"); }; }
                """);
    assertEquals("", migrated.left());
    assertTrue(
        migrated
            .text("Scripts/pack-a-pod.js")
            .contains("if (scooper.isPlayer) {\n\t\tplayer.credits += 5;"));
    String port = migrated.text("Scripts/pack-a-port.js");
    assertTrue(
        port.contains("otherShipDocked") && port.contains("player.commsMessage(\"Hi\");"), port);
    assertFalse(port.contains("player.credits"), port);
  }

  @Test
  void removesActionsThatDoNothing() {
    MigrationFixture.assertMigrates(
        new LegacyActions(),
        SHIPS
            + """
            { a_gun = { like_ship = adder; setup_actions = (initialiseTurret); };
              a_own = { like_ship = adder; script = "a.js"; death_actions = ("set: mission_a 1"); }; }
            //- Scripts/a.js
            "use strict";
            """,
        SHIPS
            + """
            { a_gun = { like_ship = adder; };
              a_own = { like_ship = adder; script = "a.js"; }; }
            """);
  }

  @Test
  void convertsCharactersAndOffers() {
    MigrationFixture migrated =
        LegacyPacks.migrate(
            """
            //- Config/characters.plist
            { a_spy = { name = Spy; script_actions = ("awardCredits: 5"); }; }
            //- Config/shipyard.plist
            { "adder-player" = { price = 1; chance = 1; techlevel = 1; conditions = ("score_number greaterthan 5"); }; }
            """);
    assertTrue(
        migrated
            .text("Scripts/pack-a-spy.js")
            .contains("this.unloadCharacter = function () {\n\tplayer.credits += 5;"));
    assertTrue(
        migrated
            .changes()
            .contains("this.allowOfferShip = function () {\n\treturn player.score > 5;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          a = { like_ship = absent; death_actions = ("set: mission_a 1"); }; → not at hand
          a = { like_ship = adder; setup_actions = (initialiseTurret); }; b = { like_ship = adder; subentities = ("a 0 0 0 1 0 0 0"); }; → turret
          a = { like_ship = adder; ai_type = "missileAI.plist"; death_actions = ("set: mission_a 1"); }; → detonate
          a = { like_ship = adder; death_actions = ("increment: local_n"); }; → between runs
          a = { like_ship = adder; death_actions = ("set: mission_a 1"); }; b = { like_ship = a; script = ""; }; → would lose
          a = { like_ship = adder; script = "oolite-default-ship-script.js"; death_actions = ("set: mission_a 1"); }; b = { like_ship = a; script = ""; }; → would lose
          a = { like_ship = adder; conditions = (); }; b = { like_ship = a; condition_script = "oolite-conditions.js"; }; → should join
          a = { like_ship = adder; conditions = ("galaxy_number equal 1"); conditions = (); }; → written twice
          a = { like_ship = adder; has_shipyard = ("galaxy_number equal 0"); }; → shipyard
          """)
  void leavesWhatWouldChange(String ships, String reason) {
    MigrationFixture migrated = LegacyPacks.migrate(SHIPS + "{ " + ships + " }\n");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains(reason), migrated.left());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          planetinfo → "0 55" = { script_actions = ("awardCredits: 1"); script_actions = ("awardCredits: 2"); };
          shipyard → "adder-player" = { price = 1; chance = 1; techlevel = 1; conditions = ("galaxy_number equal 1"); conditions = (); };
          """)
  void codeThatAnotherHidesIsNotBroughtToLife(String plist, String entry) {
    MigrationFixture migrated =
        LegacyPacks.migrate("//- Config/" + plist + ".plist\n{ " + entry + " }\n");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains("written twice"), migrated.left());
  }
}
