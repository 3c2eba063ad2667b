package dev.oxp.simulation.flight;

import dev.oxp.simulation.encounter.Airfield;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which messages are handled at once and which wait, as ShipEntity.m and ShipEntityAI.m send them.
 */
class MessagesTest {
  @TempDir Path folder;

  @Test
  void aRollIsHandledBeforeTheNextActionAndAScanAfterTheLast() throws Exception {
    Airfield.withAi(
            folder,
            """
            GLOBAL = { ENTER = (scanForHostiles, "rollD: 1", "rollD: 0", <last>); ROLL_1 = (<rolled>); NOTHING_FOUND = (<nothing>); };
            """)
        .passes(
            "fly(1, {a: {ship: 'hull'}}); expect(said()).toEqual(['rolled', 'last', 'nothing']);");
  }

  @Test
  void aDieShowsEachOfItsSidesAndNoOther() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { UPDATE = (\"rollD: 3\"); };")
        .passes(
            "expect(fly(20, {a: {ship:"
                + " 'hull'}}).ais['a.plist'].unhandled.sort()).toEqual(['GLOBAL.ROLL_1',"
                + " 'GLOBAL.ROLL_2', 'GLOBAL.ROLL_3']);");
  }

  @Test
  void aRandomPauseLiesBetweenItsBounds() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { UPDATE = (<tick>, \"randomPauseAI: 2 4\"); };")
        .passes(
            """
            fly(200, {a: {ship: 'hull'}});
            var gaps = when().map(function (time, i, all) { return time - all[i - 1]; }).slice(1).sort();
            expect(gaps[0]).toBeGreaterThan(2);
            expect(gaps[0]).toBeLessThan(2.5);
            expect(gaps[gaps.length - 1]).toBeGreaterThan(3.5);
            expect(gaps[gaps.length - 1]).toBeLessThan(4.1);
            """);
  }

  @Test
  void aRandomPauseWithOneNumberDoesNothing() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { UPDATE = (<tick>, \"randomPauseAI: 60\"); };")
        .passes("fly(2, {a: {ship: 'hull'}}); expect(said().length).toBeGreaterThan(9);");
  }

  @Test
  void theMotherHandlesAMessageAtOnceEvenWhilePaused() throws Exception {
    new Airfield(
            folder,
            """
            //- AIs/a.plist
            { GLOBAL = { ENTER = ("pauseAI: 99", "messageMother: HELP"); HELP = (<mother>); }; }
            //- AIs/b.plist
            { GLOBAL = { UPDATE = (<before>, "messageMother: HELP", <after>, "pauseAI: 99"); }; }
            """)
        .passes(
            "fly(2, {a: {ship: 'hull'}, b: {ship: 'guard', leader: 'a'}});"
                + " expect(said()).toEqual(['before', 'mother', 'after']);");
  }

  @Test
  void aPausedAiHearsOfAttacksAndMissilesButNotOfArrivals() throws Exception {
    Airfield.withAi(
            folder,
            """
            GLOBAL = {
              ENTER = (setDestinationToTarget, "setDesiredRangeTo: 5500", "setSpeedTo: 300", performFlyToRangeFromDestination, "pauseAI: 999");
              ATTACKED = (<attacked>); ENERGY_LOW = (<low>); INCOMING_MISSILE = (<missile>); DESIRED_RANGE_ACHIEVED = (<arrived>);
            };
            """)
        .passes(
            """
            var ship = fly(200, {a: {ship: 'hull', target: 'b'}, b: {like: 'bystander', ship: 'gunship', relations: {a: 'enemy'}, main: ['missile', 'attack']}}).ships.a;
            ['ATTACKED', 'ENERGY_LOW', 'INCOMING_MISSILE'].forEach(function (message) { expect(ship.messages).toContain(message); });
            expect(said()).not.toContain('arrived');
            """);
  }

  @Test
  void theRangeOfAnInterceptIsToldAtOnceAndThatOfAFlightLater() throws Exception {
    Airfield.withAi(
            folder,
            """
            GLOBAL = {
              ENTER = ("setDesiredRangeTo: 1000", performIntercept, "pauseAI: 100");
              DESIRED_RANGE_ACHIEVED = (<near>, "setStateTo: LEAVE");
            };
            LEAVE = { ENTER = (setDestinationToTarget, "setDesiredRangeTo: 2000", performFlyToRangeFromDestination); DESIRED_RANGE_ACHIEVED = (<away>); };
            """)
        .passes(
            """
            var start = clock.absoluteSeconds;
            fly(120, {a: {ship: 'hull', target: 'b'}, b: {ship: 'dummy'}});
            expect(said()).toEqual(['near', 'away']);
            expect(when()[0] - start).toBeLessThan(30);
            expect(when()[1] - start).toBeGreaterThan(100);
            """);
  }

  @Test
  void aKillLosesTheTargetAtOnceAndIsToldAtTheNextThink() throws Exception {
    Airfield.withAi(
            folder,
            "GLOBAL = { ENTER = (performAttack, \"pauseAI: 100\"); TARGET_LOST = (<lost>,"
                + " performIdle); TARGET_DESTROYED = (<destroyed>); };")
        .passes(
            """
            var result = fly(110, {a: {ship: 'gunship', target: 'b'}, b: {ship: 'dummy', setUp: function (ship) { ship.maxEnergy = 10; ship.energy = 10; }}});
            expect(events(result, 'fate')).toEqual(['b destroyed by a']);
            expect(said()).toEqual(['lost', 'destroyed']);
            expect(when()[1] - when()[0]).toBeGreaterThan(50);
            """);
  }

  @Test
  void aScriptCanSendAMessageEitherWay() throws Exception {
    Airfield.withAi(
            folder,
            "GLOBAL = { NOW = (<now>); LATER = (<later>, \"setStateTo: DONE\"); }; DONE = {};")
        .passes(
            """
            var result = fly(1, {a: {ship: 'hull', setUp: function (ship) { ship.sendAIMessage('LATER'); ship.reactToAIMessage('NOW'); log('0 end'); }}});
            expect(said()).toEqual(['now', 'end', 'later']);
            expect(result.ships.a.state).toBe('DONE');
            """);
  }

  @Test
  void theStationsAegisIsAnnounced() throws Exception {
    Airfield.withAi(
            folder,
            "GLOBAL = { AEGIS_IN_DOCKING_RANGE = (<station>); AEGIS_CLOSE_TO_MAIN_PLANET ="
                + " (<planet>); CLOSE_TO_SUN = (<sun>); };")
        .passes(
            "['lane', 'station', 'sun', 'planet'].forEach(function (at) { fly(1, {a: {ship:"
                + " 'hull'}}, {at: at}); }); expect(said()).toEqual(['station', 'sun',"
                + " 'planet']);");
  }
}
