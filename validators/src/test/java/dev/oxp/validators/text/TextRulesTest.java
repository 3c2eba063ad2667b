package dev.oxp.validators.text;

import static dev.oxp.validators.Fixture.assertFindings;
import static dev.oxp.validators.Fixture.assertFixes;

import org.junit.jupiter.api.Test;

class TextRulesTest {
  @Test
  void keysThatSomethingFillsIn() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {
          tug_a = "[nom] [commander_name] [oolite_key_ecm] [oolite_entityName] [self:name] [14]";
          tug_b = "[tug_fee|cr] [mission_tug_count] [mission_tug_old] [local_x] [tug_[nom]]";
          tug_c = "[sic] [Press Space] [1, 2] [yes|no] %[tug_shown%] :] 100%% 5% off";
          "sysdata-pop-value" = "[tug_people]";
          tug_people = "[population] billion";
        }
        //- Config/script.js
        this.name = "tug";
        this.startUp = function () {
          missionVariables.tug_count = 1;
          log(expandDescription("[tug_b] [tug_more]", { tug_fee: 5, tug_more: 1 }));
          if (expandDescription("[other_pack]", {}) !== "[other_pack]") { log("found"); }
        };
        //- Config/planetinfo.plist
        { "0 7" = { script_actions = ("set: mission_tug_old 1"); }; }
                    ^^^^^^^^^^^^^^ info deprecated-key
        """);
  }

  @Test
  void keysThatNothingFillsIn() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {
          tug_a = "One.\\n[tug_gone] and [tug_gone] again";
                          ^^^^^^^^ warning undefined-text-key: no `tug_gone`
          tug_b = "[tug_brief] [score_number]";
                    ^^^^^^^^^ warning undefined-text-key: is in missiontext.plist
                                ^^^^^^^^^^^^ warning undefined-text-key: legacy query
          tug_c = "[mission_tug_cont] [mission_far_away]";
                    ^^^^^^^^^^^^^^^^ warning undefined-text-key: `mission_tug_count`
                                       ^^^^^^^^^^^^^^^^ info undefined-text-key
          tug_d = "[stationName] [comander_name]";
                    ^^^^^^^^^^^ warning undefined-text-key
                                  ^^^^^^^^^^^^^ warning undefined-text-key: `commander_name`
        }
        //- Config/missiontext.plist
        { tug_brief = "Hello"; tug_choices = { a = { text = "[tug_yes]"; }; }; }
                                                              ^^^^^^^ warning undefined-text-key
        //- Config/script.js
        this.name = "tug";
        this.startUp = function () {
          missionVariables.tug_count = expandDescription("Hi, [tug_who]");
                                                               ^^^^^^^ warning undefined-text-key
          log(expandDescription("[tug_lost]"));
                                  ^^^^^^^^ warning undefined-name
        };
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = ("commsMessage: [tug_hail]"); }; }
                                              ^^^^^^^^ warning undefined-text-key
        """);
  }

  @Test
  void brackets() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {
          tug_a = "[tug_b} and [nom]";
                   ^^^^^^ warning unbalanced-text-bracket: no closing
          tug_b = "Mr nom]";
                      ^^^^ warning unbalanced-text-bracket: no opening
          "[tug_c]" = "[0, 1) is an interval";
          ^^^^^^^^^ warning brackets-in-key
          tug_d = "[tug_c]";
        }
        """);
  }

  @Test
  void codesAndOperators() {
    assertFindings(
        """
        //- Config/missiontext.plist
        {
          a = "%H %I %N %R %J255 %G255007 %J[nom] %%J [credits_number|multiply:2|precision:1]";
          b = "%J256 %G007008 %G007 %h";
               ^^^^^ warning invalid-text-code: above 255
                     ^^^^^^^^ warning invalid-text-code: above 7
                              ^^^^^ warning invalid-text-code: six digits
                                    ^^ warning invalid-text-code: `%H`
          c = "[credits_number|precison:1] [credits_number|add]";
                               ^^^^^^^^ warning invalid-text-code: `precision`
                                                           ^^^ warning invalid-text-code: needs a number
        }
        """);
  }

  @Test
  void aLoopIsReportedOnceAndOnlyWithoutAWayOut() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {
          tug_start = "[tug_a]";
          tug_a = "[tug_b]";
          ^^^^^ warning endless-expansion: through `tug_b`
          tug_b = ("[tug_a]", "[nom] [tug_b]");
          tug_c = ("[tug_d]", "done");
          tug_d = "[tug_c]";
          tug_passed = "[tug_passed]";
        }
        //- Config/script.js
        this.name = "tug";
        this.$text = expandDescription("[tug_start]", { tug_passed: 1 });
        """);
  }

  @Test
  void slashes() {
    assertFindings(
        """
        //- Config/missiontext.plist
        {
          a = "Sure (y/n)? Y/n, yes/no, 5 km/ns, see http://example.org/n or ../notes";
          b = "First\\nsecond/nThird/n";
                            ^^ warning slash-for-newline
          c = "Done./nand then";
                    ^^ warning slash-for-newline
          d = "Done /n and then";
                    ^^ warning slash-for-newline
        }
        """);
  }

  @Test
  void formats() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {
          "upgradeinfo-@-weight-d-of-equipment" = "%2$u t: %1$@, 5%%";
          "manifest-cargo-d-d" = "the game no longer reads this: %@";
          "equipment-pass-berth-@%0" = "%d Kabine";
          "mission-information" = "100%ig";
          "status-commander-@" = "%@ %@";
                                 ^^^^^^^ warning format-mismatch: supplies `%@`
          "oolite-commodity-contracted-d-@" = "%@ %d";
                                              ^^^^^^^ warning format-mismatch: supplies `%d %@`
          "wormhole-to-@" = "Wurmloch";
                            ^^^^^^^^^^ info format-mismatch: 1 value
          "press-space-commander" = "Leertaste, %@";
                                    ^^^^^^^^^^^^^^^ warning format-mismatch: has no specifier
        }
        """);
  }

  @Test
  void aFixLeavesTheOtherEscapesAsWritten() {
    String pack = "//- Config/missiontext.plist\n{ a = \"One\\n%s\\tTwo\"; }";
    assertFixes(pack.formatted("/n/n"), pack.formatted("\\n\\n"));
    assertFixes(pack.formatted("[comander_name]"), pack.formatted("[commander_name]"));
  }
}
