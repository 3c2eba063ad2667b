package dev.oxp.migration.plists;

import static dev.oxp.migration.MigrationFixture.assertMigrates;
import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.migration.MigrationFixture;
import dev.oxp.migration.Migrations;
import dev.oxp.migration.kind.Migration;
import org.junit.jupiter.api.Test;

class ConfigFileMigrationTest {
  private static final Migration FILES = new ConfigFileMigration();

  @Test
  void demoShipsBecomeTheLibrary() {
    assertMigrates(
        FILES,
        """
        //- Config/demoships.plist
        (
          "adder", // first
          coriolis-station,
          adder
        )
        """,
        """
        //- Config/demoships.plist is gone
        //- Config/shiplibrary.plist
        (
          { ship = "adder"; }, // first
          { ship = "coriolis-station"; class = "station"; }
        )
        """);
  }

  @Test
  void illegalGoodsBecomeTradeGoods() {
    assertMigrates(
        FILES,
        "//- Config/illegal_goods.plist\n{ \"Liquor/Wines\" = 2; }",
        """
        //- Config/illegal_goods.plist is gone
        //- Config/trade-goods.plist
        { liquor_wines = { legality_export = 2; }; }
        """);
  }

  @Test
  void pirateVictimsBecomeACategory() {
    assertHas(
        migrate(FILES, "//- Config/pirate-victim-roles.plist\n(trader)")
            .text("Config/role-categories.plist"),
        "\"oolite-pirate-victim\" = (trader);");
  }

  @Test
  void aSuccessorIsNeverOverwritten() {
    assertMigrates(
        FILES, "//- Config/demoships.plist\n(adder)\n//- Config/shiplibrary.plist\n()", "");
  }

  @Test
  void anUnknownGoodKeepsItsFile() {
    MigrationFixture migrated = migrate(FILES, "//- Config/illegal_goods.plist\n{ Spice = 2; }");
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), "trade-goods.plist by hand");
  }

  @Test
  void keyconfigIsListed() {
    assertHas(
        migrate(Migrations.usual(), "//- Config/keyconfig.plist\n{ }").left(),
        "1.92",
        "keyconfig2.plist");
  }
}
