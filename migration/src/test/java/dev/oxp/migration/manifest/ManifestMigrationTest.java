package dev.oxp.migration.manifest;

import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestMigrationTest {
  private static String manifest(String files) {
    return migrate(new ManifestMigration(), files).text("manifest.plist");
  }

  @ParameterizedTest
  @CsvSource({
    "Space_Tugs 1.2.3,Space Tugs,1.2.3",
    "Tugs_v2,Tugs,2",
    "Tugs3D1.2,Tugs3D,1.2",
    "Tugs-v1-0,Tugs,1.0",
    "Cobra3,Cobra3,0"
  })
  void theNameGivesTitleAndVersion(String folder, String title, String version) {
    String text = manifest("//- " + folder + ".oxp/Config/descriptions.plist\n{ }");
    assertHas(text, "title = \"" + title + "\";", "\tversion = \"" + version + "\";");
    assertEquals(version.equals("0"), text.contains("Give the pack's version"));
  }

  @Test
  void theMaximumIsLeftToTheAuthor() {
    MigrationFixture migrated =
        migrate(
            new ManifestMigration(),
            "//- a.oxp/requires.plist\n{ version = \"1.84\"; max_version = \"1.86\"; }");
    assertHas(migrated.changes(), "required_oolite_version = \"1.84\";");
    assertFalse(
        migrated.changes().contains("maximum") || migrated.changes().contains("//- requires"));
    assertHas(migrated.left(), "1.86 or earlier", "Put your name in the identifier");
  }

  @Test
  void itAsksForTheFirstReleaseThatHasAllThatIsUsed() {
    assertHas(
        manifest(
            "//- a.oxp/Config/shipdata.plist\n"
                + "{ tug = { like_ship = adder; weapon_mount_mode = single; }; }"),
        "required_oolite_version = \"1.84\";");
  }

  @Test
  void itRequiresThePacksAndLibrariesThatAreUsed() {
    String text =
        manifest(
            """
            //- a.oxp/Config/shipdata.plist
            { tug = { like_ship = "hulk"; }; }
            //- a.oxp/Config/script.js
            this.name = "a";
            this.startUp = function () { worldScripts.BroadcastCommsMFD.$removeMessage("hail"); };
            //- b.oxp/Config/shipdata.plist
            { hulk = { like_ship = "adder"; }; }
            //- b.oxp/manifest.plist
            { identifier = "org.example.hulk"; title = b; version = 1; required_oolite_version = 1.82; }
            //- c.oxp/manifest.plist
            { identifier = "org.example.unused"; title = c; version = 1; required_oolite_version = 1.82; }
            """);
    assertHas(text, "{ identifier = \"org.example.hulk\"; }", "BroadcastCommsMFD\"; }");
    assertFalse(text.contains("unused"));
  }

  @Test
  void shipsOnAnUnknownPackAreMarkedButAMisspeltOneIsNot() {
    MigrationFixture migrated =
        migrate(
            new ManifestMigration(),
            """
            //- a.oxp/Config/shipdata.plist
            {
              tug = { like_ship = "leviathan"; };
              heir = { like_ship = "tug" };
              slip = { like_ship = "ader"; };
            }
            """);
    assertHas(
        migrated.changes(),
        "\"leviathan\"; is_external_dependency = yes; };",
        "\"tug\"; is_external_dependency = yes; };",
        "\"ader\"; };");
    assertHas(migrated.left(), "List in requires_oxps the packs that have", "`leviathan`");
  }

  @Test
  void aMisplacedManifestIsNotReplaced() {
    MigrationFixture migrated =
        migrate(new ManifestMigration(), "//- a.oxp/Config/manifest.plist\n{ }");
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), "put it in the root");
  }
}
