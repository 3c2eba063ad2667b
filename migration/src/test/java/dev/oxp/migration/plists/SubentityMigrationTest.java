package dev.oxp.migration.plists;

import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubentityMigrationTest {
  private static MigrationFixture migrated(String subentity) {
    return migrate(
        new SubentityMigration(),
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; subentities = ("%s"); };
          gun-dock = { like_ship = "adder"; setup_actions = (initialiseTurret); };
          heir = { like_ship = "gun-dock"; };
          my-dock = { like_ship = "adder"; };
        }
        """
            .formatted(subentity));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *FLASHER* 0 5 0 120 1 0.5 6 | type = "flasher"; position = "0 5 0"; color = { hue = 120; }; frequency = 1; phase = 0.5; size = 6;
          adder 1 2.50 3 1 0 1 0      | subentity_key = "adder"; position = "1 2.50 3"; orientation = "1 0 1 0";
          adder 1 2 3 0 0 0 0         | subentity_key = "adder"; position = "1 2 3";
          my-dock 0 0 0 1 0 0 0       | subentity_key = "my-dock"; position = "0 0 0"; orientation = "1 0 0 0"; is_dock = yes;
          ballturret 0 0 0 1 0 0 0    | type = "ball_turret"; subentity_key = "ballturret"; position = "0 0 0"; orientation = "1 0 0 0";
          gun-dock 0 0 0 1 0 0 0      | type = "ball_turret"; subentity_key = "gun-dock"; position = "0 0 0"; orientation = "1 0 0 0";
          heir 0 0 0 1 0 0 0          | type = "ball_turret"; subentity_key = "heir"; position = "0 0 0"; orientation = "1 0 0 0";
          """)
  void translatesAsTheGameDoes(String line, String entries) {
    MigrationFixture migrated = migrated(line);
    assertHas(migrated.changes(), "subentities = ({ " + entries + " });");
    assertEquals("", migrated.left());
  }

  @Test
  void aSlipInANumberIsReadAsTheGameReadsItAndMarked() {
    MigrationFixture migrated = migrated("adder 1 - 3 1 0 0 0");
    assertHas(migrated.changes(), "position = \"1 0 3\"");
    assertHas(migrated.left(), "`adder 1 - 3 1 0 0 0`");
  }

  @ParameterizedTest
  @CsvSource({"elsewhere 0 0 0 1 0 0 0,is a turret", "adder 0 0 0,seven numbers"})
  void whatCannotBeKnownIsLeft(String line, String reason) {
    MigrationFixture migrated = migrated(line);
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), reason);
  }
}
