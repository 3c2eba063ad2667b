package dev.oxp.migration.plists;

import static dev.oxp.migration.MigrationFixture.assertMigrates;
import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.migration.MigrationFixture;
import dev.oxp.migration.Migrations;
import dev.oxp.migration.kind.Migration;
import org.junit.jupiter.api.Test;

class KeyMigrationTest {
  private static final Migration KEYS = new KeyMigration();

  @Test
  void renamesAndRemovesWithCommentsAndLayoutKept() {
    assertMigrates(
        KEYS,
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";  has_energy_unit = yes; "scanClass"   = CLASS_NEUTRAL; // why
            weapon_offset_x = 10;
            fuel_charge_rate /* mine */ = 2; // too
            isCarrier = yes;
            is_carrier = no;
          };
        }
        """,
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder"; "scan_class"   = CLASS_NEUTRAL; // why
            /* mine */
             // too
            is_carrier = no;
          };
        }
        """);
  }

  @Test
  void editsXmlAsXml() {
    assertMigrates(
        KEYS,
        """
        //- Config/shipdata.plist
        <?xml version="1.0"?><plist><dict><key>tug</key><dict>
          <key>has_energy_unit</key>
          <true/>
          <key>like_ship</key><string>adder</string>
          <key>weapon_offset_x</key><real>1</real>
          <key>scanClass</key><string>CLASS_NEUTRAL</string>
        </dict></dict></plist>
        """,
        """
        //- Config/shipdata.plist
        <?xml version="1.0"?><plist><dict><key>tug</key><dict>
          <key>like_ship</key><string>adder</string>
          <key>scan_class</key><string>CLASS_NEUTRAL</string>
        </dict></dict></plist>
        """);
  }

  @Test
  void aKeyThatWouldStartToWinOverAnInheritedOneIsLeftAndTheOthersAreRenamed() {
    MigrationFixture migrated =
        migrate(
            KEYS,
            """
            //- Config/shipdata.plist
            {
              a = { like_ship = "adder"; escape_pod_role = "trader"; scanClass = CLASS_NEUTRAL; };
              b = { like_ship = "a"; escape_pod_model = "pirate"; scanClass = CLASS_POLICE; };
            }
            """);
    assertHas(migrated.changes(), "escape_pod_model = \"pirate\"; scan_class = CLASS_POLICE");
    assertHas(
        migrated.left(), "Not done: Write `escape_pod_role`", "b > escape_pod_role differently");
  }

  @Test
  void aKeyThatAScriptMayReadStays() {
    MigrationFixture migrated =
        migrate(
            KEYS,
            """
            //- Config/shipdata.plist
            { tug = { like_ship = "adder"; has_energy_unit = yes; }; }
            //- Config/script.js
            this.name = "a"; this.$f = function () { return Ship.shipDataForKey("tug").has_energy_unit; };
            """);
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), "a script may read it");
  }

  @Test
  void aFileWithASyntaxErrorIsLeftWhole() {
    MigrationFixture migrated =
        migrate(
            Migrations.usual(),
            """
            //- Config/shipdata.plist
            { tug = { like_ship = "adder" scanClass = CLASS_NEUTRAL; market = none; }; }
            """);
    assertEquals("", migrated.changes());
    assertEquals(1, migrated.outcome().left().size());
    assertHas(migrated.left(), "a mistake on line 1");
  }
}
