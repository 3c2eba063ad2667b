package dev.oxp.workspace.strength;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.tables.TableFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrengthTest {
  @TempDir Path folder;

  private ShipRegistry ships(String shipdata) {
    return ShipRegistry.of(
        Workspace.empty(folder, Game.BUILT_IN, List.of())
            .refreshed(List.of(folder), Map.of(folder.resolve("shipdata.plist"), shipdata)));
  }

  @Test
  void keysScoreByTheirWords() {
    assertEquals(
        35 + 30 + 25 + 10,
        Strength.ofEquipment(
            List.of(
                "EQ_NAVAL_SHIELD_BOOSTER",
                "EQ_CLOAKING_DEVICE",
                "EQ_SCANNER_SHOW_MISSILE_TARGET",
                "EQ_ECM",
                "EQ_FUEL_SCOOPS")));
    assertEquals(
        1 + 2 + 3 + 5,
        Strength.ofMissiles(
            List.of("EQ_MISSILE", "EQ_HARDENED_MISSILE", "EQ_QC_MINE", "EQ_MILITARY_MISSILE")));
    assertEquals(
        "53148",
        Strength.digits(
            List.of(
                "EQ_WEAPON_MILITARY_LASER",
                "WEAPON_BEAM_LASER",
                "EQ_WEAPON_PULSE_LASER",
                "EQ_WEAPON_MINING_LASER",
                "EQ_WEAPON_THARGOID_LASER")));
  }

  @ParameterizedTest
  @CsvSource({"299,1", "300,2", "599,3", "799,4", "999,5", "1000,6", "2999,7", "3000,8", "5000,9"})
  void thereAreNineClasses(double strength, int expected) {
    assertEquals(expected, Strength.classOf(strength));
  }

  @ParameterizedTest
  @CsvSource({"1,Cobra Mark III,105", "365000,,122", "480000,,83", "9000000,,44", "0,,85"})
  void theStandardValueIsByNameOrElseByMass(double mass, String name, double expected) {
    assertEquals(expected, Strength.standard(mass, Objects.toString(name, "")));
  }

  @Test
  void turretsAndLasersOnPartsAreTold() {
    ShipRegistry ships =
        ships(
            """
            { gun = { forward_weapon_type = WEAPON_BEAM_LASER; }; ball = { setup_actions = (initialiseTurret); };
              a = { has_ecm = 0.9; has_shield_booster = 0.1; missiles = 2; aft_weapon_type = WEAPON_NONE;
                    subentities = ("gun 0 0 0 1 0 0 0", "ball 0 0 0 1 0 0 0", { type = ball_turret; subentity_key = gun; }); }; }
            """);
    assertEquals(
        new Armament(
            160,
            200,
            3,
            List.of("EQ_ECM"),
            List.of("EQ_MISSILE", "EQ_MISSILE"),
            List.of(),
            List.of("WEAPON_BEAM_LASER"),
            2,
            0),
        Armament.of(ships.ship("a").orElseThrow(), ships));
  }

  /**
   * The figures of docs/strength.md. The extras are what each ship's shipyard entry adds to what
   * all can have.
   */
  @Test
  void theEstimateIsNearThePublishedTable() {
    String extras =
        "adder-player: anaconda-player:TARGET asp-player:NAVAL,TARGET boa-player:TARGET"
            + " boa-mk2-player:NAVAL,TARGET cobramk1-player: cobra3-player:NAVAL,TARGET"
            + " ferdelance-player:NAVAL,TARGET morayMED-player:TARGET moray-player:NAVAL,TARGET"
            + " python-player:TARGET";
    List<Integer> facings = List.of(1, 4, 2, 4, 4, 2, 4, 4, 1, 4, 4);
    ShipRegistry ships = ships("{}");
    List<Double> errors = new ArrayList<>();
    List<List<String>> rows = TableFiles.rows("strength/standard.tsv");
    for (int i = 0; i < rows.size(); i++) {
      ResolvedShip ship = ships.ship(rows.get(i).get(0)).orElseThrow();
      Armament hull = Armament.of(ship, ships);
      List<String> equipment =
          List.of(
              ("ECM,HEAT_SHIELD,NAVAL_ENERGY_UNIT,SCANNER_SHOW_MISSILE_TARGET,SHIELD_BOOSTER,"
                      + extras.split(" ")[i].replaceFirst(".*:", ""))
                  .split(","));
      for (int column = 0; column < 3; column++) {
        Armament armed =
            new Armament(
                hull.speed(),
                hull.energy(),
                hull.turnRate(),
                column == 0 ? List.of() : equipment,
                Collections.nCopies(
                    column == 0 ? 0 : ship.data().integer("max_missiles"),
                    column == 1 ? "EQ_HARDENED_MISSILE" : "EQ_QC_MINE"),
                column == 0
                    ? List.of("PULSE_LASER")
                    : Collections.nCopies(facings.get(i), "MILITARY_LASER"),
                List.of(),
                0,
                0);
        errors.add(
            Math.abs(
                Strength.estimate(armed) / Double.parseDouble(rows.get(i).get(2 + column)) - 1));
      }
    }
    assertEquals(0.06, errors.stream().mapToDouble(error -> error).average().orElseThrow(), 0.005);
    assertEquals(0.16, Collections.max(errors), 0.01);
  }
}
