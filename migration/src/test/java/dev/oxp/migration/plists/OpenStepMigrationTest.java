package dev.oxp.migration.plists;

import static dev.oxp.migration.MigrationFixture.assertMigrates;
import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.migration.MigrationFixture;
import dev.oxp.migration.Migrations;
import dev.oxp.validators.FixtureFiles;
import org.junit.jupiter.api.Test;

class OpenStepMigrationTest {
  private static String ship(String entries) {
    return "//- Config/shipdata.plist\n"
        + FixtureFiles.xml(
            "<dict><key>tug</key><dict><key>like_ship</key><string>adder</string>\n"
                + entries
                + "</dict></dict>");
  }

  @Test
  void numbersAndTruthsArePlainAndCommentsStay() {
    MigrationFixture migrated =
        migrate(
            new OpenStepMigration(),
            ship(
                """
                <!-- quick -->
                <key>max_flight_roll</key><real>1.5</real>
                <key>smooth</key><false/>
                <key>has_ecm</key><true/>
                <key>laser_color</key><array><integer>1</integer><real>0.5</real><real>0</real></array>
                """));
    assertHas(
        migrated.changes(),
        "// quick",
        "max_flight_roll = 1.5;",
        "smooth = no;",
        "has_ecm = yes;",
        "(1, 0.5, 0)");
  }

  @Test
  void aNumberForAScriptKeepsItsFileXml() {
    MigrationFixture migrated =
        migrate(
            new OpenStepMigration(),
            ship("<key>script_info</key><dict><key>n</key><integer>5</integer></dict>"));
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), "would not load on macOS");
  }

  @Test
  void aNumberAmongDescriptionsIsText() {
    String xml = FixtureFiles.xml("<dict><key>n</key><array><integer>5</integer></array></dict>");
    assertHas(
        migrate(new OpenStepMigration(), "//- Config/descriptions.plist\n" + xml).changes(),
        "n = (5);");
  }

  @Test
  void itIsMadeOnlyOnRequest() {
    assertEquals("", migrate(Migrations.usual(), ship("")).changes());
  }

  @Test
  void typedValuesBecomePlainWhereThatMeansTheSame() {
    String ship = "//- Config/shipdata.plist\n{ tug = { like_ship = adder; %s }; }\n";
    assertMigrates(
        new TypedValueMigration(),
        ship.formatted("thrust = <*R1.5>; smooth = <*BY>;"),
        ship.formatted("thrust = 1.5; smooth = yes;"));
    MigrationFixture left =
        migrate(new TypedValueMigration(), ship.formatted("script_info = { n = <*I5>; };"));
    assertEquals("", left.changes());
    assertHas(left.left(), "`<*I5>`");
  }
}
