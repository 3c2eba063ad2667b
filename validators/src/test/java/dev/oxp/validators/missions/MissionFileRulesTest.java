package dev.oxp.validators.missions;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionFileRulesTest {
  private static final String START =
      """
      //- Config/script.js
      this.name = "Tug";
      this.$call = function () { return ""; };
      //- Missions/tug.mission
      mission tow {
        description: Tow  worldScript: Tug
      """;
  private static final String LOCAL = START + "  galaxy: first  destination: Lave  expiry: never\n";

  @Test
  void aMissionThatASyntaxErrorHidesIsNotMissed() {
    assertFindings(
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.startUp = function () { missionVariables.tug_fee = missionVariables.tug_tow_status; };
        //- Missions/next.mission
        mission tug_next {
          description: Tow  worldScript: Tug  galaxy: first  destination: Lave  expiry: never
          offer: { after: tug_tow }
        }
        //- Missions/tug.mission
        tug_tow { galaxy: first }
        ^^^^^^^^^^^^^^^^^^^^^^^^^ error mission-syntax
        """);
  }

  @Test
  void theBoardsFieldsAreCheckedByTheRulesForAnyKey() {
    assertFindings(
        LOCAL
            + """
              paymnt: 5
              ^^^^^^ warning unknown-key: `payment`
              markerScale: 3
                           ^ warning out-of-range
              completionType: IMEDIATE
                              ^^^^^^^^ warning unknown-value
              allowTerminate: "no"
                              ^^^^ error wrong-type: without quotes
              penalty: yes
                       ^^^ error wrong-type: a number
              keepAvailable: flase
                             ^^^^^ error wrong-type
              postStatusMessages: [{ status: completed }]
                                   ^ error missing-key: `text`
              customMenuItems: none
                               ^^^^ error wrong-type: `[ ]`
              overlay: tug.png
                       ^^^^^^^ warning missing-file
            }
            """);
  }

  @Test
  void aFieldThatCannotBeReadIsNotAlsoMissing() {
    assertFindings(
        START
            + """
              galaxy: 0  expiry: never
                      ^ error mission-syntax
              destination is Lave
              ^^^^^^^^^^^^^^^^^^^ error mission-syntax
            }
            """);
  }

  @Test
  void nestedCallbacksLinkToTheMissionsScript() {
    assertFindings(
        LOCAL
            + """
              customMenuItems: [{ text: Call  callback: $call  condition: call }]
                                                                          ^^^^ error undefined-callback: `$call`
              offer: { when: $ready  after: tow }
                             ^^^^^^ error undefined-callback
                                            ^^^ warning mission-never-offered: itself
            }
            """);
  }

  @Test
  void systemsAreThoseOfTheGalaxyAsThePacksChangeIt() {
    assertFindings(
        START
            + """
              galaxy: first  source: "New Lave"  expiry: never
              destination: Oresrati
                           ^^^^^^^^ error unknown-system: in the eighth galaxy
              additionalMarkers: [{ system: Lave }, { system: diso }, { system: 1.5 }]
                                            ^^^^ error unknown-system
                                                                                ^^^ warning unknown-system
            }
            //- Config/planetinfo.plist
            { "0 7" = { name = "New Lave"; }; }
            """);
  }

  @Test
  void anIsolatedSystemCannotBeReachedFromAnywhere() {
    assertFindings(
        START
            + """
              galaxy: eighth  expiry: never
              destination: Oresrati
                           ^^^^^^^^ warning unreachable-destination: any other system
            }
            """);
  }

  /** Lave to Leesti is 3.6 light years, so 12.96 hours. */
  @ParameterizedTest
  @CsvSource({
    "25.9 hours, '', 1",
    "25.92 hours, '', 0",
    "13 hours, completionType: WHEN_DOCKED_SOURCE, 1",
    "13 hours, completionType: ANYWHERE, 0",
    "13 hours, stopTimeAtComplete: yes, 0",
    "12 hours, stopTimeAtComplete: yes, 1"
  })
  void theWayBackCountsWhereItIsTimed(String expiry, String more, int findings) {
    String text =
        START
            + "galaxy: first source: Lave destination: Leesti expiry: "
            + expiry
            + " "
            + more
            + " }";
    assertEquals(
        List.of("impossible-deadline").subList(0, findings),
        Fixture.findings(text).stream().map(Diagnostic::rule).toList());
  }

  @Test
  void fieldsThatCancelEachOther() {
    assertFindings(
        LOCAL
            + """
              completionType: IMMEDIATE  markerShape: NONE  markerScale: 1
              stopTimeAtComplete: yes
              ^^^^^^^^^^^^^^^^^^ warning ineffective-field: `IMMEDIATE`
              markerColor: cyanColor
              ^^^^^^^^^^^ warning ineffective-field: `NONE`
              spinModel: no
              ^^^^^^^^^ warning ineffective-field: without `model`
              postStatusMessages: [
                { return: item  status: completed  text: Done }
                  ^^^^^^ warning ineffective-field: `initiated`
                { return: item  status: initiated  text: Go }
                { return: list  status: completed  text: Done }
              ]
            }
            """);
  }
}
