package dev.oxp.validators.manifest;

import static dev.oxp.validators.Fixture.assertFindings;

import org.junit.jupiter.api.Test;

class ManifestRulesTest {
  @Test
  void keys() {
    assertFindings(
        """
        //- manifest.plist
        {
          identifer = a; title = a; version = "1.0-beta"; required_oolite_version = 1.9;
          ^^^^^^^^^ error unknown-key: refuses the pack
                                                                                    ^^^ warning invalid-version: `1.90`
          requires_oxp = ();
          ^^^^^^^^^^^^ warning unknown-key: `requires_oxps`
          favourite_colour = red;
          ^^^^^^^^^^^^^^^^ info unknown-key
          maximum_oolite_version = ""; upload_date = "2020-01-01";
          conflict_oxps = (other);
                           ^^^^^ error wrong-type: fails at start
        }
        """);
  }

  @Test
  void requiresPlistRefusesUnknownKeysButNotInAnArchive() {
    assertFindings(
        """
        //- requires.plist
        { version = 1.82; author = me; }
                          ^^^^^^ error unknown-key: refuses the whole pack
        //- b.oxz/requires.plist
        { author = me; }
          ^^^^^^ warning unknown-key: does not read requires.plist in an OXZ
        //- b.oxz/manifest.plist
        { identifier = b; title = b; version = 1; required_oolite_version = 1.82; }
        """);
  }

  @Test
  void aConflictHoldsOnlyWithinItsVersions() {
    assertFindings(
        """
        //- manifest.plist
        { identifier = a; title = a; version = 1; required_oolite_version = 1.82; conflict_oxps = (
          { identifier = b; maximum_version = 1.9; },
          { identifier = b; version = 1.10; }
                         ^ error conflicting-pack: b.oxp
        ); }
        //- b.oxp/manifest.plist
        { identifier = b; title = b; version = 1.10; required_oolite_version = 1.82; }
        """);
  }

  @Test
  void letterCaseIsAnErrorInAnArchive() {
    assertFindings(
        """
        //- a.oxz/manifest.plist
        { identifier = a; title = a; version = 1; required_oolite_version = 1.82; }
        //- a.oxz/Config/Shipdata.plist
        { tug = { like_ship = adder; model = "Tug.dat"; }; }
        ^file error file-name-case: rename it to `shipdata.plist`
                                             ^^^^^^^^^ error file-name-case: `tug.dat`
        //- a.oxz/Models/tug.dat
        """);
  }

  @Test
  void theGamesOwnShipsHaveAFirstRelease() {
    assertFindings(
        """
        //- manifest.plist
        { identifier = a; title = a; version = 1; required_oolite_version = 1.88; }
        //- Config/shipdata.plist
        { buoy2 = { like_ship = oolite_buoy_subentity; }; }
                                ^^^^^^^^^^^^^^^^^^^^^ warning newer-than-required: 1.90
        """);
  }
}
