package dev.oxp.validators.ships;

import static dev.oxp.validators.Fixture.assertFindings;
import static dev.oxp.validators.Fixture.assertFixes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShipRulesTest {
  @Test
  void aStationIsJudgedAfterInheritanceAndOverrides() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          base = { like_ship = "coriolis-station"; has_npc_traffic = yes; };
          shop = { like_ship = "coriolis-station"; roles = "shop"; is_carrier = no; station_roll = 1; };
                                                                                    ^^^^^^^^^^^^ warning station-key-on-ship
          hull = { like_ship = "anaconda"; is_template = yes; has_shipyard = yes; };
          dock = { like_ship = "hull"; };
        }
        //- Config/shipdata-overrides.plist
        { dock = { is_carrier = yes; }; }
        """);
  }

  @Test
  void aLoopIsReportedOnceAndNotOnItsHeirs() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          c = { like_ship = a; };
          a = { like_ship = b; };
                            ^ error like-ship-cycle: `a` is like `b` is like `a`
          b = { like_ship = a; };
        }
        """);
  }

  @Test
  void anExternalShipMayLackItsParentButItsHeirsNeedTheFlagToo() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          guest = { like_ship = "from_elsewhere"; is_external_dependency = yes; };
          heir = { like_ship = guest; };
                               ^^^^^ warning undefined-ship: not inherited
        }
        """);
  }

  @Test
  void aNameThatMayComeFromAnAbsentRequirementIsOnlyNoted() {
    assertFindings(
        """
        //- manifest.plist
        { identifier = a; title = a; version = 1; required_oolite_version = 1.90;
          requires_oxps = ({ identifier = hulls; }); }
                                          ^^^^^ info unmet-dependency
        //- Config/shipdata.plist
        { tug = { like_ship = big_hull; }; }
                              ^^^^^^^^ info undefined-ship: may come from `hulls`
        """);
  }

  @Test
  void packsInOneFolderSeeEachOther() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = big_hull; roles = trader; }; }
        //- hulls.oxz/manifest.plist
        { identifier = hulls; title = Hulls; version = 1; required_oolite_version = 1.90; }
        //- hulls.oxz/shipdata.plist
        { big_hull = { is_template = yes; model = "hull.dat"; }; }
        //- hulls.oxz/hull.dat
        """);
  }

  @Test
  void aMissingFileIsAnErrorOnlyWhereTheGameLoadsIt() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          unused = { is_template = yes; model = "nowhere.dat"; };
                                                ^^^^^^^^^^^^^ warning missing-file
          used = { is_template = yes; model = "lost.dat"; };
                                              ^^^^^^^^^^ error missing-file
          tug = {
            like_ship = used; roles = trader;
            ai_type = "oolite-traderAI";
            script = "tug";
                     ^^^^^ error missing-file: Did you mean `tug.js`
            materials = { hull = { diffuse_map = ""; normal_map = { name = "bumps.png"; }; }; };
                                                                           ^^^^^^^^^^^ warning missing-file
          };
        }
        //- Scripts/tug.js
        """);
  }

  @Test
  void aMisspeltKeyIsOneMistake() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          tug = { likeship = adder; };
                  ^^^^^^^^ error unknown-key: `like_ship`
          barge = { like_ship = adder; subentities = ("barge_crain 0 0 0 1 0 0 0"); };
                                       ^^^^^^^^^^^ info old-subentity-notation
                                                       ^^^^^^^^^^^ error undefined-ship: `barge_crane`
          barge_crane = { model = "adder_redux.dat"; };
        }
        """);
  }

  @Test
  void subentitiesAreCheckedByTheirType() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; subentities = (
          { type = flasher; color = (1, 0, 0); },
                                    ^^^^^^^^^ warning invalid-color: several colours
          { type = flasher; color = (redColor, "0 1 0"); bright_fraction = 2; },
                                                                           ^ warning out-of-range: leaves the flasher out
          { type = turret; subentity_key = ballturret; fire_rate = 1; },
                   ^^^^^^ error unknown-value: `ball_turret`
          { position = (0, 1, 0); },
          ^ error missing-key: `subentity_key`
          { subentity_key = ballturret; orientation = "0 90 0 0"; },
                                                      ^^^^^^^^^^ warning invalid-quaternion: degrees
          { subentity_key = ballturret; orientation = (1, 0, 1, 0); position = { y = 2; }; }
        ); }; }
        """);
  }

  @Test
  void aPartThatInheritsItsOwnersPartsContainsItself() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = adder; subentities = ({ subentity_key = arm; }); };
                                                    ^^^^^^^^^^^^^^^^^^^^^^^^ error invalid-subentity: part of itself
          arm = { like_ship = tug; };
        }
        """);
  }

  @Test
  void valuesAreReadAsTheGameReadsThem() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = {
          like_ship = adder;
          max_flight_roll = "1,5";
                            ^^^^^ warning wrong-type: as 1
          bounty = lots;
                   ^^^^ warning wrong-type: as 0
          has_ecm = 50;
                    ^^ warning out-of-range
          frangible = 0.5;
                      ^^^ warning wrong-type: not as a chance
          has_escape_pod = 3; has_scoop = ON; max_cargo = 20.0; thrust = <*R2.5>;
                                                                         ^^^^^^^ warning typed-value
          cargo_carried = "3 Gold"; forward_weapon_type = WEAPON_BEAM_LASER;
          missile_role = "[missile]"; laser_color = { hue = 120; };
          roles = "trader(0.5), pirate";
        }; }
        """);
  }

  @Test
  void aShipsKeyIsNotARole() {
    assertFixes(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; escorts = 1; escort_role = "cobra3-trader"; }; }
        """,
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; escorts = 1; escort_role = "[cobra3-trader]"; }; }
        """);
  }

  @Test
  void theFormOfAWeaponPositionFollowsTheMountMode() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          twin = { like_ship = adder; weapon_mount_mode = split; weapon_position_forward = ("1 0 9", (-1, 0, 9)); };
          lone = { like_ship = adder; weapon_position_forward = ("0 0 9"); };
                                                                ^^^^^^^^^ warning unusable-weapon: one vector
        }
        """);
  }

  @Test
  void aValueOfTheWrongTypeIsOneMistakeEvenWithHeirs() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          tug = { model = "Models/adder_redux.dat"; roles = (trader, miner); };
                                                            ^^^^^^^^^^^^^^^ error wrong-type: drops this ship
          heir = { like_ship = tug; aft_weapon_type = NONE; };
          void = { like_ship = ""; };
                               ^^ error undefined-ship
        }
        """);
  }

  @Test
  void aPackWithNoManifestGetsOneMessageForAnotherPacksShips() {
    List<Diagnostic> found =
        Fixture.findings(
            """
            //- old.oxp/Config/shipdata.plist
            { a = { like_ship = whale; }; b = { like_ship = squid; }; c = { like_ship = prawn; }; d = { like_ship = oyster; }; }
            """);
    assertEquals(
        List.of(Severity.INFO, Severity.WARNING),
        found.stream().map(Diagnostic::severity).toList());
  }

  @Test
  void characters() {
    assertFindings(
        """
        //- Config/characters.plist
        {
          first = { role = "Pirate-captain"; origin = Lave; };
          second = { role = passanger; origin = 300; };
                            ^^^^^^^^^ warning unknown-value: `passenger`
                                                ^^^ warning out-of-range
          third = { script = "gone.js"; script_actions = ("awardCredits: 5"); };
                             ^^^^^^^^^ error missing-file
                                        ^^^^^^^^^^^^^^ warning overridden-key
        }
        //- Config/shipdata.plist
        { tug = { like_ship = adder; pilot = secnd; }; }
                                             ^^^^^ warning undefined-name: `second`
        """);
  }

  @Test
  void aViewIsReadOnlyForAShipThatThePlayerCanFly() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = adder; roles = tug; view_position_aft = "0, 1, 2"; };
                                                                      ^^^^^^^^^ warning invalid-vector
          own = { like_ship = adder; roles = player; view_position_aft = "0, 1, 2"; };
                                                                         ^^^^^^^^^ error invalid-vector
        }
        """);
  }

  @Test
  void aBadSubentityIsNoErrorInTheOverrideOfAnAbsentShip() {
    assertFindings(
        """
        //- Config/shipdata-overrides.plist
        {
          zeppelin = {
          ^^^^^^^^ info override-of-unknown-ship
            subentities = ({ type = turret; subentity_key = adder; }, (1));
                                    ^^^^^^ warning unknown-value
                                                                      ^^^ warning wrong-type
          };
        }
        """);
  }
}
