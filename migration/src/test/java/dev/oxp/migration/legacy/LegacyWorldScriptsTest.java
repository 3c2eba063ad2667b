package dev.oxp.migration.legacy;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.MigrationFixture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegacyWorldScriptsTest {
  @Test
  void writesHandlersAndNamedFunctionsWithTheComments() {
    MigrationFixture.assertMigrates(
        new LegacyWorldScripts(),
        """
        //- Config/script.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict>
        <!-- Tolls. -->
        <key>tolls</key>
        <array>
          <!-- On arrival,
               only. -->
          <dict>
            <key>conditions</key>
            <array><string>status_string equal STATUS_EXITING_WITCHSPACE</string><string>planet_number oneof 7, 55</string></array>
            <key>do</key>
            <array>
              <string>increment: mission_tolls</string> <!-- For the record. -->
              <string>awardCredit: -5</string>
            </array>
          </dict>
        </array>
        </dict></plist>
        """,
        """
        //- Config/script.plist is gone
        //- Config/world-scripts.plist
        (
        \t"pack-tolls.js"
        )
        //- Scripts/pack-tolls.js
        // Tolls.

        "use strict";

        this.name = "tolls";

        this.shipExitedWitchspace = function () {
        \tthis.$countTolls();
        };

        // On arrival,
        // only.
        this.$countTolls = function () {
        \tif ([7, 55].indexOf(system.ID) !== -1) {
        \t\t// For the record.
        \t\tmissionVariables.tolls += 1;
        \t\t// The game ignored "awardCredit: -5": it allows no such command here.
        \t}
        };
        """);
  }

  @Test
  void aPictureLastsUntilItIsTakenAway() {
    String script =
        LegacyPacks.migrate(
                """
                //- Config/script.plist
                { a = (
                  { conditions = ("mission_a equal 2"); do = (setGuiToMissionScreen, "setMissionImage: none"); },
                  { conditions = ("mission_a equal 1"); do = ("setMissionImage: solar.png", setGuiToMissionScreen); }
                ); }
                """)
            .text("Scripts/pack-a.js");
    assertTrue(
        script.contains(
            "mission.runScreen({ overlay: this.$overlay });\n\t\tthis.$overlay = null;"),
        script);
    assertTrue(script.contains("this.$overlay = \"solar.png\";"), script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          a = ("set: mission_a [d100_number]"); → no longer fills in
          a = ({ conditions = ("mission_a lessthan [mission_b]"); do = (doNothing); }); → very text
          a = ({ conditions = ("mission_a equals 1"); do = (doNothing); }); → refuses the conditions
          a = ({ conditions = (); then = (doNothing); }); → ignores a key
          a = (dealEnergyDamageWithinDesiredRange); → has nothing that does
          a = ("set: mission__a 1"); → cannot reach
          _a = (doNothing); → trim its name
          a = (setGuiToMissionScreen, setGuiToMissionScreen); → over another
          a = ("checkForShips: x"); b = ({ conditions = ("shipsFound_number equal 0"); do = (doNothing); }); → another script's
          a = (setGuiToMissionScreen, "setMissionChoices: c"); b = ({ conditions = ("missionChoice_string equal A"); do = (doNothing); }); → waits for an answer
          """)
  void leavesTheWholeFileAndSaysWhy(String scripts, String reason) {
    MigrationFixture migrated =
        LegacyPacks.migrate(
            "//- Config/missiontext.plist\n"
                + "{ c = { A = a; }; }\n"
                + "//- Config/script.plist\n"
                + "{ fine = (\"set: mission_c 1\"); "
                + scripts
                + " }\n");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains(reason), migrated.left());
  }

  @Test
  void allOfTheMetadataIsKept() {
    String script =
        LegacyPacks.migrate(
                """
                //- Config/script.plist
                { "!metadata!" = { author = Bob; thanks = (Ann, Sue); }; a = ("set: mission_a 1"); }
                """)
            .text("Scripts/pack-a.js");
    assertHas(script, "this.author = \"Bob\";", "// thanks: [\"Ann\",\"Sue\"]");
  }

  @Test
  void aScriptInAFolderIsReplacedInItsList() {
    MigrationFixture migrated =
        LegacyPacks.migrate(
            """
            //- Config/world-scripts.plist
            ("old/a.plist")
            //- Scripts/old/a.plist
            { a = ("set: mission_a 1"); }
            """);
    assertEquals("(\"pack-a.js\")\n", migrated.text("Config/world-scripts.plist"));
  }

  @Test
  void packsWithForeignNamesDoNotShareScriptNames() {
    Function<String, String> list =
        pack ->
            LegacyPacks.migrate(
                    "//- " + pack + ".oxp/Config/script.plist\n{ a = (\"set: mission_a 1\"); }\n")
                .text("Config/world-scripts.plist");
    assertNotEquals(list.apply("Буксир"), list.apply("Паром"));
  }
}
