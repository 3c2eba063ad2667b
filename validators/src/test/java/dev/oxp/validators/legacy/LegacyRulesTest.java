package dev.oxp.validators.legacy;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegacyRulesTest {
  @Test
  void aSoundScriptIsSilent() {
    assertFindings(
        """
        //- Config/script.plist
        {
          "!metadata!" = { version = 1; };
          tug = ({
            conditions = (
              "status_string oneof STATUS_DOCKED, STATUS_LAUNCHING", "mission_tug undefined",
              "legalStatus_number lessthan d100_number", "sunGoneNova_bool equal NO",
              "local_stage equal mission_done", "planet_number oneof 7,129");
            do = (
              "set: mission_tug two words", "addShipsAt: police [mission_n] ABS 0 0 1e3", "",
              "addShipsAt: police 1 [mission_place]", "setMissionImage: none", "showShipModel:",
              "awardEquipment: EQ_ECM_DAMAGED", "setPlanetinfo: name = New Lave", setGuiToStatusScreen);
            else = ("awardCargo: 2 food", "removeEquipment: EQ_OF_ANOTHER_PACK");
          });
        }
        """);
  }

  @Test
  void commands() {
    assertFindings(
        """
        //- Config/script.plist
        { tug = (
          "awardCredits:5",
           ^^^^^^^^^^^^^^ error unknown-legacy-command: `awardCredits: 5`
          "awardCredits 5",
           ^^^^^^^^^^^^ error unknown-legacy-command: `awardCredits:`
          "performFlee"
           ^^^^^^^^^^^ error unknown-legacy-command: is an AI method
        ); }
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = (
          "safeScriptActionOnTarget: becomeExplosion",
          "safeScriptActionOnTarget: exitAI"
                                     ^^^^^^ error unknown-legacy-command
        ); }; }
        """);
  }

  @Test
  void arguments() {
    assertFindings(
        """
        //- Config/script.plist
        { tug = (
          "addShips: police",
          ^^^^^^^^^^^^^^^^^^ error wrong-legacy-argument: 2 words (role, number), not 1
          "set: mission_tug",
          ^^^^^^^^^^^^^^^^^^ error wrong-legacy-argument: at least 2
          "increment: tug_count",
                      ^^^^^^^^^ error wrong-legacy-argument: starts with
          "awardCredits: mission_fee",
                         ^^^^^^^^^^^ warning wrong-legacy-argument: `[mission_fee]`
          "addShipsAt: police 1 pwk 0 0 0",
                                ^^^ warning wrong-legacy-argument: coordinate scheme
          "setSpecificPlanetInfo: 0=7=name",
                                  ^^^^^^^^ error wrong-legacy-argument: galaxy=system
          "launchFromStation now",
          ^^^^^^^^^^^^^^^^^^^^^^^ warning wrong-legacy-argument: no argument
          "awardFuel:"
          ^^^^^^^^^^^^ warning wrong-legacy-argument: needs an argument
        ); }
        """);
  }

  @Test
  void namesInArguments() {
    assertFindings(
        """
        //- Config/world-scripts.plist
        ("tug.plist")
        //- Scripts/tug.plist
        { tug = (
          "addShips: polise 1",
                     ^^^^^^ warning undefined-role: `police`
          "addMissionText: tug_brief",
                           ^^^^^^^^^ warning undefined-name
          "spawnShip: ader",
                      ^^^^ warning undefined-ship: finds none
          "commsMessage: [tug_hail]"
                          ^^^^^^^^ warning undefined-text-key
        ); }
        """);
  }

  @Test
  void conditions() {
    assertFindings(
        """
        //- Config/script.plist
        { tug = ({ do = (debugOn); conditions = (
          "galaxy equal 0",
           ^^^^^^ error invalid-legacy-condition: `galaxy_number`
          "galaxy_number > 0",
                         ^ error invalid-legacy-condition: `greaterthan`
          "mission_tug",
          ^^^^^^^^^^^^^ error invalid-legacy-condition: drops the whole statement
          "score_number undefined",
                        ^^^^^^^^^ error invalid-legacy-condition: cannot be tested
          "score_number greaterthan [mission_kills]",
                                    ^^^^^^^^^^^^^^^ warning invalid-legacy-condition: no variable
          "planet_number equal Lave",
                               ^^^^ warning invalid-legacy-condition: as 0
          "dockedAtMainStation_bool equal yes",
                                          ^^^ warning invalid-legacy-condition: `YES`
          "status_string oneof STATUS_DOCKED,IN_FLIGHT"
                                             ^^^^^^^^^ warning invalid-legacy-condition: `STATUS_IN_FLIGHT`
        ); }); }
        """);
  }

  @Test
  void structure() {
    assertFindings(
        """
        //- Config/script.plist
        { tug = (
          { condition = (); do = (debugOn); },
            ^^^^^^^^^ error invalid-legacy-structure: `conditions`
          { conditions = (); then = (debugOn); note = "harmless"; },
                             ^^^^ warning invalid-legacy-structure: `do`
          { do = (debugOn); },
          ^ error invalid-legacy-structure: no `conditions`
          { conditions = "mission_a undefined"; do = (debugOn); },
                         ^^^^^^^^^^^^^^^^^^^^^ error invalid-legacy-structure: whole statement
          (debugOn)
          ^^^^^^^^^ error invalid-legacy-structure: a string or a dictionary
        ); }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shipdata   | ERROR   | { a = { like_ship = adder; death_actions = (performFlee, nonsense); }; }
          shipdata   | WARNING | { a = { like_ship = adder; is_template = yes; setup_actions = (nonsense); }; }
          shipdata   |         | { a = { like_ship = adder; script = "a.js"; death_actions = (nonsense); }; }
          shipdata   | ERROR   | { a = { like_ship = "coriolis-station"; has_shipyard = (nonsense); }; }
          characters | ERROR   | { a = { script_actions = (nonsense); }; }
          planetinfo | ERROR   | { "0 7" = { script_actions = (performFlee); }; }
          shipyard   | ERROR   | { adder-player = { conditions = (nonsense); }; }
          equipment  | ERROR   | ((1, 1, A, EQ_A, A, { conditions = nonsense; }))
          equipment-overrides | ERROR | { EQ_ECM = { conditions = (nonsense); }; }
          hud        |         | { a = { conditions = (nonsense); }; }
          """)
  void codeIsCheckedWhereTheGameRunsIt(String plist, @Nullable Severity severity, String text) {
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.findings("//- Config/" + plist + ".plist\n" + text).stream()
            .filter(finding -> finding.rule().contains("legacy"))
            .map(Diagnostic::severity)
            .toList());
  }

  @Test
  void missingMusicIsAWarningAsAMissingPictureIs() {
    assertFindings(
        """
        //- Config/script.plist
        { tug = (
          "setMissionMusic: tug.ogg",
                            ^^^^^^^ warning missing-file
          "setMissionImage: tug.png"
                            ^^^^^^^ warning missing-file
        ); }
        """);
  }
}
