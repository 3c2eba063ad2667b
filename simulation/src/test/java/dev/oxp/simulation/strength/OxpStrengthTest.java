package dev.oxp.simulation.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.testing.TestResult;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OxpStrengthTest {
  private static final String SHIP =
      """
      //- Config/shipdata.plist
      {
        gun = { name = Gun; model = "a.dat"; roles = part; forward_weapon_type = "EQ_WEAPON_PULSE_LASER"; };
        fort = { name = Fort; model = "a.dat"; roles = fort; max_flight_speed = 300; max_energy = 900; has_ecm = yes; has_shield_booster = yes;
          missiles = 3; missile_role = "EQ_HARDENED_MISSILE";
          forward_weapon_type = "EQ_WEAPON_MILITARY_LASER"; aft_weapon_type = "EQ_WEAPON_BEAM_LASER";
          subentities = ({ subentity_key = gun; }, { subentity_key = gun; }, { subentity_key = gun; type = ball_turret; }); };
      }
      """;
  private static final String START =
      "var library = worldScripts.Cabal_Common_OXPStrength, check = library.checkOXPStrength, fort"
          + " = system.addShips('fort', 1, [0, 3000, 4000], 0)[0];";

  @TempDir Path folder;

  @Test
  void itScoresAsItsManualSays() throws Exception {
    new Stage(folder, SHIP)
        .passes(
            START
                + """
                expect(library.CCL_OXPStrength).toBe(9);
                expect(check.checkEQs(fort)).toBe(10 + 30);
                expect(check.checkMissiles(fort)).toBe(3 * 2);
                expect(check.checkWeapons(fort)).toEqual([2, 8, '53']);
                expect(check.checkSubWeapons(fort)).toEqual([1, 2, 2, '11']);
                expect(check.grabSTDValue(1, 'Adder')).toBe(108);
                fort.position = [0, 3000, 4000];
                expect(check.checkSpaceLane(fort).map(Math.round)).toEqual([2, -1, 5000, 3000, -1, -1]);
                expect(check.checkSpaceLane(fort, 1)).toEqual([0, -1, -1, -1, -1, -1]);
                """);
  }

  @Test
  void aStationHasThreeDefendersUnlessItSaysOtherwise() throws Exception {
    TestResult result =
        new Stage(
                folder,
                """
                //- Config/shipdata.plist
                { usual = { roles = "usual station"; }; bare = { roles = "bare station"; max_defense_ships = 0; }; }
                """)
            .test(
                """
                var check = worldScripts.Cabal_Common_OXPStrength.checkOXPStrength;
                function power(role) { return check.checkPower(system.addShips(role, 1)[0]); }
                expect(power('usual') - power('bare')).toBe(3 * 50);
                """);
    assertEquals(Optional.empty(), result.failure());
  }

  @Test
  void itsPowerIsSaidToBeAnEstimate() throws Exception {
    TestResult result =
        new Stage(folder, SHIP)
            .test(
                START
                    + """
                    var power = check.checkPower(fort);
                    expect(power).toBeGreaterThan(check.checkPower(player.ship));
                    expect(check.checkPower(null, false, power, 2)).toBe(power);
                    expect(check.checkPower(null, false, power + 1, 2)).toBe(0);
                    """);
    assertEquals(Optional.empty(), result.failure());
    assertTrue(result.notes().get(0).message().contains("estimate"));
  }
}
