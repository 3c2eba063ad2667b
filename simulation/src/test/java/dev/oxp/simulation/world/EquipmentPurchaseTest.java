package dev.oxp.simulation.world;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquipmentPurchaseTest {
  private static final String PACK =
      """
      //- Config/script.js
      this.playerBoughtEquipment = function (key, paid) { log(paid); };
      //- Config/equipment.plist
      ((1, 1000, Winch, EQ_WINCH, "A winch.",
        { available_to_all = yes; installation_time = 7200; damage_probability = 1; }))
      """;

  private static final String START =
      """
      var ship = player.ship;
      player.credits = 100000;
      function price(key) { return EquipmentInfo.infoForKey(key).price; }
      function paidFor(key) {
        var before = player.credits;
        game.buy(key);
        var paid = Number(game.log.pop());
        expect(before - player.credits).toBeCloseTo(paid / 10);
        return paid;
      }
      """;

  @TempDir Path folder;

  private void passes(String body) throws Exception {
    new Stage(folder, PACK).passes(START + body);
  }

  @Test
  void aRepairTakesHalfThePriceAndHalfTheTime() throws Exception {
    passes(
        """
        var start = clock.adjustedSeconds;
        expect(paidFor("EQ_WINCH")).toBe(1000);
        ship.setEquipmentStatus("EQ_WINCH", "EQUIPMENT_DAMAGED");
        expect(paidFor("EQ_WINCH")).toBe(500);
        expect(clock.adjustedSeconds - start).toBe(7200 + 3600);
        """);
  }

  @Test
  void whatIsReplacedIsTradedIn() throws Exception {
    passes(
        """
        expect(paidFor("EQ_WEAPON_BEAM_LASER")).toBe(price("EQ_WEAPON_BEAM_LASER") - price("EQ_WEAPON_PULSE_LASER"));
        expect(paidFor("EQ_MISSILE_REMOVAL")).toBe(price("EQ_MISSILE_REMOVAL") - 3 * price("EQ_MISSILE"));
        ship.awardEquipment("EQ_ENERGY_UNIT");
        missionVariables.TL_FOR_EQ_NAVAL_ENERGY_UNIT = 1;
        expect(paidFor("EQ_NAVAL_ENERGY_UNIT")).toBe(price("EQ_NAVAL_ENERGY_UNIT") - 0.75 * price("EQ_ENERGY_UNIT"));
        expect(ship.equipmentStatus("EQ_ENERGY_UNIT")).toBe("EQUIPMENT_UNAVAILABLE");
        """);
  }

  @Test
  void aStationsFactorAppliesToAllButFuel() throws Exception {
    passes(
        """
        game.launch();
        var hermit = system.addShips("[rock-hermit]", 1)[0];
        game.dock(hermit);
        ship.fuel = 6;
        expect(hermit.equipmentPriceFactor).toBeGreaterThan(1);
        expect(paidFor("EQ_WINCH")).toBe(1000 * hermit.equipmentPriceFactor);
        expect(paidFor("EQ_FUEL")).toBe(10 * price("EQ_FUEL"));
        """);
  }

  @Test
  void anOverhaulIsAsGoodAsTheStationsTechLevel() throws Exception {
    passes(
        """
        ship.serviceLevel = 75;
        paidFor("EQ_RENOVATION");
        expect(ship.serviceLevel).toBe(75 + 5 + system.techLevel);
        """);
  }
}
