package dev.oxp.simulation.flight;

import dev.oxp.simulation.encounter.Airfield;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightTest {
  @TempDir Path folder;

  @Test
  void aShipFliesAtItsOwnSpeed() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { ENTER = (\"setSpeedFactorTo: 2\"); };")
        .passes(
            """
            var flown = Vector3D(fly(100, {a: {ship: 'hull', position: [0, 0, 0]}}, {at: 'witchpoint'}).ships.a.position).magnitude();
            expect(flown).toBeGreaterThan(29500);
            expect(flown).toBeLessThan(30000);
            """);
  }

  @Test
  void itTurnsAtItsOwnRate() throws Exception {
    Airfield.withAi(
            folder,
            "GLOBAL = { ENTER = (<start>, performFaceDestination); FACING_DESTINATION = (<facing>);"
                + " };")
        .passes(
            """
            fly(9, {a: {ship: 'hull', setUp: function (ship) { ship.destination = ship.position.subtract(ship.vectorForward.multiply(1000)); }}});
            expect(Math.round(when()[1] - when()[0])).toBe(3);
            """);
  }

  @Test
  void withNoSpeedItIsFrustratedAndStuck() throws Exception {
    Airfield.withAi(
            folder, "GLOBAL = { ENTER = (setCourseToPlanet, performFlyToRangeFromDestination); };")
        .passes(
            """
            var result = fly(70, {a: {ship: 'hull'}});
            expect(result.ships.a.stuck).toBe(true);
            expect(result.ais['a.plist'].unhandled).toEqual(['GLOBAL.FRUSTRATED']);
            """);
  }

  @Test
  void itDocksByFollowingInstructionsAndWaitsItsTurn() throws Exception {
    Airfield.withAi(
            folder,
            """
            GLOBAL = {
              ENTER = (requestDockingCoordinates);
              APPROACH = (performFlyToRangeFromDestination); APPROACH_COORDINATES = (performFlyToRangeFromDestination);
              DESIRED_RANGE_ACHIEVED = (requestDockingCoordinates);
              HOLD_POSITION = (performStop, "pauseAI: 3", requestDockingCoordinates);
            };
            """)
        .passes(
            """
            var ships = fly(600, {a: {ship: 'hull', count: 3}}, {at: 'station'}).ships;
            expect([ships.a.fate, ships.a2.fate, ships.a3.fate]).toEqual(['docked', 'docked', 'docked']);
            expect(ships.a.messages.concat(ships.a2.messages, ships.a3.messages)).toContain('HOLD_POSITION');
            expect(fly(1, {a: {ship: 'hull'}}).ais['a.plist'].unhandled).toEqual(['GLOBAL.NO_STATION_FOUND']);
            """);
  }

  @Test
  void itJumpsOnlyWithFuelAndItsEscortsFollow() throws Exception {
    new Airfield(
            folder,
            """
            //- AIs/a.plist
            { GLOBAL = { UPDATE = (performHyperSpaceExit, "pauseAI: 1"); "WITCHSPACE BLOCKED" = ("setSpeedTo: 300"); "WITCHSPACE UNAVAILABLE" = (<dry>); }; }
            //- AIs/b.plist
            { GLOBAL = { "ENTER WORMHOLE" = (setDestinationToTarget, "setSpeedTo: 300", performFlyToRangeFromDestination); }; }
            """)
        .passes(
            """
            expect(events(fly(60, {a: {ship: 'convoy'}, far: {ship: 'dummy'}}), 'fate').sort()).toEqual(['Hull 2 jumped', 'Hull jumped', 'a jumped']);
            expect(fly(0.5, {a: {ship: 'hull', setUp: function (ship) { ship.fuel = 0; }}}).ships.a.fate).toBe('flying');
            expect(said()).toEqual(['dry']);
            """);
  }

  @Test
  void aScriptFindsTheWormholeThatAJumpLeaves() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { UPDATE = (performHyperSpaceExit); };")
        .passes(
            """
            var seen = 0;
            fly(5, {a: {ship: 'hull'}, far: {ship: 'dummy'}}, {until: function () { seen = system.wormholes.length; }});
            expect(seen).toBe(1);
            expect(system.wormholes).toEqual([]);
            """);
  }

  @Test
  void aJumpIsBlockedWithinTheRangeThatAScriptWorksOutFromMass() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { UPDATE = (performHyperSpaceExit); };")
        .passes(
            """
            function fate(share) {
              function place(ship) { ship.position = [share * Math.sqrt(ship.mass / 10), 0, 90000]; }
              return fly(1, {a: {ship: 'hull', position: [0, 0, 0]}, b: {ship: 'dummy', setUp: place}}, {at: [0, 0, 90000]}).ships.a.fate;
            }
            expect([fate(0.9), fate(1.1)]).toEqual(['flying', 'jumped']);
            """);
  }

  @Test
  void escortsKeepFormationAndAreCalledToAttack() throws Exception {
    new Airfield(
            folder,
            """
            //- AIs/a.plist
            { GLOBAL = { ENTER = ("setSpeedTo: 100"); ATTACKED = (setTargetToPrimaryAggressor, groupAttackTarget); }; }
            //- AIs/b.plist
            { GLOBAL = {}; FLYING_ESCORT = { ENTER = (performEscort); GROUP_ATTACK_TARGET = (setTargetToFoundTarget, performAttack); }; }
            """)
        .passes(
            """
            var mother, gap;
            fly(60, {a: {ship: 'convoy', setUp: function (ship) { mother = ship; }}}, {until: function () { gap = mother.position.distanceTo(mother.escorts[0]); }});
            expect(gap).toBeLessThan(500);
            expect(events(fly(60, {a: {ship: 'convoy'}, b: {like: 'pirates', count: 1, holdFireChance: 0, relations: {a: 'enemy'}}}), 'hit')).toContain('Hull hits b');
            """);
  }

  @Test
  void itGoesRoundThePlanetAndLands() throws Exception {
    Airfield.withAi(
            folder,
            """
            GLOBAL = { UPDATE = ("setStateTo: GO"); };
            GO = {
              ENTER = (setDestinationFromCoordinates, "setDesiredRangeTo: 200", "setSpeedTo: 300", checkCourseToDestination);
              WAYPOINT_SET = (<detour>, performFlyToRangeFromDestination); COURSE_OK = (performFlyToRangeFromDestination);
              DESIRED_RANGE_ACHIEVED = ("setStateTo: GO"); APPROACHING_SURFACE = (performLandOnPlanet, "setStateTo: DOWN");
            };
            DOWN = {};
            """)
        .passes(
            """
            var planet = system.mainPlanet, goal = planet.position.add([0, 0, planet.radius]);
            var ship = fly(2000, {a: {ship: 'hull', setUp: function (ship) { ship.savedCoordinates = goal; }}}, {at: 'planet'}).ships.a;
            expect(ship.fate).toBe('landed');
            expect(said()).toContain('detour');
            expect(goal.distanceTo(ship.position)).toBeLessThan(10000);
            """);
  }

  @Test
  void anEcmStopsAMissileThatWouldHaveHit() throws Exception {
    Airfield.withAi(
            folder, "GLOBAL = { ENTER = (fireMissile); INCOMING_MISSILE = (fightOrFleeMissile); };")
        .passes(
            """
            function shoot(ship) { return events(fly(40, {b: {ship: ship}, a: {ship: 'gunship', target: 'b'}}), 'hit'); }
            expect(shoot('hull')).toEqual(['a hits b']);
            expect(shoot('jammer')).toEqual([]);
            """);
  }

  @Test
  void aStationLaunchesAsManyDefendersAsItHas() throws Exception {
    new Airfield(
            folder,
            """
            //- AIs/a.plist
            { GLOBAL = { UPDATE = (launchDefenseShip, "pauseAI: 1"); }; }
            //- AIs/b.plist
            { GLOBAL = { "LAUNCHED OKAY" = (<out>, performAttack); }; }
            """)
        .passes(
            """
            expect(fly(120, {a: {ship: 'base', target: 'b'}, b: {ship: 'dummy'}}).ships.b.fate).toBe('destroyed');
            expect(said()).toEqual(['out', 'out', 'out']);
            """);
  }

  @Test
  void aScriptedAiStartsWakesAndFlies() throws Exception {
    new Airfield(
            folder,
            """
            //- AIs/a.plist
            { GLOBAL = { ENTER = ("setAITo: b.js"); RESTARTED = (<back>); }; }
            //- AIs/b.js
            this.name = "b";
            this.aiStarted = function () { this.ship.AIScriptWakeTime = clock.adjustedSeconds + 5; };
            this.aiAwoken = function () {
              log("0 awake");
              this.ship.destination = this.ship.checkScanner()[0].position;
              this.ship.desiredRange = 500;
              this.ship.desiredSpeed = this.ship.maxSpeed;
              this.ship.performFlyToRangeFromDestination();
            };
            this.shipAchievedDesiredRange = function () { log("0 there"); this.ship.exitAI(); };
            """)
        .passes(
            "fly(60, {a: {ship: 'hull'}, b: {ship: 'dummy'}}); expect(said()).toEqual(['awake',"
                + " 'there', 'back']);");
  }

  @Test
  void aLaunchThatFailsCostsNoScavenger() throws Exception {
    Airfield.withAi(folder, "GLOBAL = {};")
        .passes(
            """
            game.launch();
            var base = system.mainStation, before = base.dockedContractors;
            for (var i = 0; i < 16; i++) base.launchShipWithRole("dummy");
            expect([before > 0, !base.launchScavenger(), base.dockedContractors]).toEqual([true, true, before]);
            """);
  }

  @Test
  void aScanCanAskAScript() throws Exception {
    Airfield.withAi(
            folder,
            "GLOBAL = { ENTER = (\"scanForNearestShipMatchingPredicate: ship.bounty >"
                + " this.bounty\"); TARGET_FOUND = (<found>); NOTHING_FOUND = (<none>); };")
        .passes(
            "[0, 9].forEach(function (bounty) { fly(1, {a: {ship: 'hull'}, b: {ship: 'dummy',"
                + " bounty: bounty}}); }); expect(said()).toEqual(['none', 'found']);");
  }
}
