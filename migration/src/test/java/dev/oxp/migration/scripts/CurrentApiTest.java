package dev.oxp.migration.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurrentApiTest {
  private static String script(String code) {
    return "this.name = 'a';\nthis.shipLaunchedFromStation = function () { %s };\n".formatted(code);
  }

  private static MigrationFixture migrate(String script) {
    return MigrationFixture.migrate(new CurrentApi(), "//- Config/script.js\n" + script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Log(player.fuel + player.ship.maxCargo); → log(player.ship.fuel + player.ship.cargoSpaceCapacity);
          manifest['Alien Items'] = manifest.gemStones; → manifest['alien_items'] = manifest.gem_stones;
          log(system.mainStation.market.liquorWines.price); → log(system.mainStation.market.liquor_wines.price);
          system.mainStation.setMarketPrice('Gem-Stones', 3); log('Gem-Stones'); → system.mainStation.setMarketPrice('gem_stones', 3); log('Gem-Stones');
          log(player.ship.commodity == 'Food'); → log(player.ship.commodity == 'food');
          player.setPosition(1, 2, 3); → player.ship.position = [1, 2, 3];
          log(!player.hasEquipment('EQ_ECM')); → log(!(player.ship.equipmentStatus('EQ_ECM') === "EQUIPMENT_OK"));
          player.awardCargo('Furs', 2); → manifest.furs += 2;
          mission.markSystem(7, {system: 8}); → mission.markSystem({ system: 7 }, {system: 8});
          system.legacy_addShips('pirate', 2) → system.addShips('pirate', 2);
          if (1) system.legacy_addSystemShips('pirate', 1, 0.5); else log(1); → if (1) { if (system.mainStation) { system.addShips('pirate', 1, system.mainStation.position.multiply(0.5), 25600); } } else log(1);
          system.legacy_addShipsAt('pirate', 2, 'pwu', [0, 0, 1]); → system.addShips('pirate', 2, new Vector3D([0, 0, 1]).fromCoordinateSystem("pwu"), 25600);
          system.legacy_addShipsWithinRadius('pirate', 2, 'abs', [0, 0, 1], 50); → system.addShips('pirate', 2, new Vector3D([0, 0, 1]), 1000);
          """)
  void writesTodaysForm(String before, String after) {
    MigrationFixture migrated = migrate(script(before));
    assertEquals("", migrated.left());
    assertEquals(script(after), migrated.text("Config/script.js"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system.legacy_spawnShip('adder');",
        "system.legacy_addShipsAtPrecisely('pirate', 3, 'abs', [0, 0, 1]);",
        "var log = 1; Log(log);",
        "log(player.ship.maxCargo || player.ship.cargoSpaceCapacity);"
      })
  void listsWhatHasNoOneSuccessor(String code) {
    MigrationFixture migrated = migrate(script(code));
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains("is outdated"), migrated.left());
  }

  @Test
  void leavesTheAuthorsOwnNames() {
    assertEquals(
        "",
        migrate(
                script(
                    "var hold = {maxCargo: 1, gemStones: 2}; log(hold.maxCargo + hold.gemStones);"))
            .changes());
  }

  @Test
  void renamesAHandlerWhereverItIsSet() {
    assertEquals(
        "this.shipDockedWithStation = function () { delete this.shipDockedWithStation; };\n",
        migrate("this.didDock = function () { delete this.didDock; };\n").text("Config/script.js"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shipLaunchedFromStation", "STATUS_LAUNCHING"})
  void givesNoEventTwoHandlers(String other) {
    MigrationFixture migrated =
        migrate("this.didLaunch = function () {};\nthis." + other + " = function () {};\n");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains("another handler"), migrated.left());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var manifest = {}; player.awardCargo('Furs', 2);",
        "var Vector3D = 1; system.legacy_addShipsAt('pirate', 2, 'abs', [0, 0, 1]);"
      })
  void writesNoGlobalThatAVariableHides(String code) {
    MigrationFixture migrated = migrate("this.name = 'a'; this.$f = function () { " + code + " };");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains("is outdated"), migrated.left());
  }

  @Test
  void keepsTheCommentsInACall() {
    assertEquals(
        script("system.addShips('a//b', 2); /* Who. */ /* How many. */"),
        migrate(script("system.legacy_addShips('a//b', // Who.\n2 /* How many. */);"))
            .text("Config/script.js"));
  }
}
