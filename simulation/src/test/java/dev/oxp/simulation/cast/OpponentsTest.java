package dev.oxp.simulation.cast;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.encounter.Airfield;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpponentsTest {
  @TempDir Path folder;

  private void passes(String body) throws Exception {
    Airfield.withAi(folder, "GLOBAL = {};").passes(body);
  }

  @Test
  void piratesRobATraderAndThePoliceAnswer() throws Exception {
    passes(
        """
        var result = fly(120, {trader: {like: 'trader'}, pirates: {like: 'pirates', holdFireChance: 0}, police: {like: 'police', position: [0, 0, 22000]}});
        expect(events(result, 'hit')).toContain('pirates hits trader');
        expect(events(result, 'hit').join()).toContain('police hits pirates');
        expect(result.ships.trader.states).toContain('flee');
        expect(events(fly(60, {trader: {like: 'trader'}, police: {like: 'police'}}), 'hit')).toEqual([]);
        """);
  }

  @Test
  void theTraderDocks() throws Exception {
    passes("expect(fly(600, {a: {like: 'trader'}}, {at: 'station'}).ships.a.fate).toBe('docked');");
  }

  @Test
  void aNameCountsBeforeAFactionAndThatBeforeTheRest() throws Exception {
    passes(
        """
        function attacks(relations, faction) {
          return fly(30, {a: {like: 'bystander', faction: 'red', relations: relations}, b: {ship: 'dummy', faction: faction}}).ships.a.hits > 0;
        }
        expect(attacks({}, 'blue')).toBe(false);
        expect(attacks({others: 'enemy'}, 'blue')).toBe(true);
        expect(attacks({others: 'enemy'}, 'red')).toBe(false);
        expect(attacks({others: 'enemy', blue: 'neutral'}, 'blue')).toBe(false);
        expect(attacks({blue: 'ally', b: 'enemy'}, 'blue')).toBe(true);
        expect(attacks({b: 'dislike'}, 'blue')).toBe(false);
        """);
  }

  @Test
  void aGrudgeTakesTwoHitsAndFadesToTheOriginalRelation() throws Exception {
    passes(
        """
        function after(hits) {
          return fly(120, {
            a: {like: 'bystander', aggro: 10, main: ['stand']},
            b: {like: 'bystander', faction: 'rough', position: [0, 0, 0], tactics: [{when: function () { return hits-- > 0; }, do: function (self) { self.dealEnergyDamage(1, 5000); }}]}
          }).ships.a;
        }
        expect(after(1).states).toEqual(['calm']);
        expect(after(2).states).toEqual(['calm', 'alert', 'fight']);
        expect(after(2).state).toBe('calm');
        """);
  }

  @Test
  void aPartyFollowsAndDefendsItsLeader() throws Exception {
    passes(
        """
        var party = {boss: {like: 'bystander', calm: 'roam', main: ['stand']}, friend: {like: 'bystander', leader: 'boss'}};
        var ships = fly(120, party).ships;
        expect(Vector3D(ships.boss.position).distanceTo(ships.friend.position)).toBeLessThan(2000);
        party.foe = {like: 'bystander', faction: 'foe', relations: {boss: 'enemy'}};
        expect(events(fly(60, party), 'hit')).toContain('friend hits foe');
        """);
  }

  @Test
  void theLeashAndTheChancesHold() throws Exception {
    passes(
        """
        function chase(settings) {
          settings.like = 'bystander'; settings.relations = {b: 'enemy'};
          return fly(90, {a: settings, b: {ship: 'dummy', setUp: function (ship) { ship.maxEnergy = 1e6; ship.energy = 1e6; }}}).ships.a.states;
        }
        function hurt(ship) { ship.energy = 50; ship.energyRechargeRate = 0; }
        expect(chase({})).toEqual(['calm', 'alert', 'fight']);
        expect(chase({leash: true, leashDistance: 2000})).toContain('home');
        expect(chase({holdFireChance: 1})).toEqual(['calm']);
        expect(chase({view: 1000})).toEqual(['calm']);
        expect(chase({fleeChance: 1, setUp: hurt})).toContain('flee');
        expect(chase({fleeChance: 1, injured: 0.01, main: ['stand'], setUp: hurt})).not.toContain('flee');
        expect(chase({fleeChance: 0, setUp: hurt})).not.toContain('flee');
        """);
  }

  @Test
  void aPreferredDistanceIsKept() throws Exception {
    passes(
        """
        function closest(distance) {
          var least = Infinity;
          fly(90, {a: {like: 'bystander', distance: distance, relations: {b: 'enemy'}}, b: {ship: 'dummy', setUp: function (ship) { ship.maxEnergy = 1e6; ship.energy = 1e6; }}},
              {until: function (ships) { least = Math.min(least, Vector3D(ships.a.position).distanceTo(ships.b.position)); }});
          return least;
        }
        expect(closest(4000)).toBeGreaterThan(3500);
        expect(closest(500)).toBeLessThan(1000);
        """);
  }

  @Test
  void tacticsAreOrderedNamedNestedAndExtended() throws Exception {
    passes(
        """
        function say(word) { return function (self, other) { log('0 ' + word + ' ' + other.primaryRole); }; }
        fly(1, {a: {like: 'talker'}, b: {ship: 'dummy'}}, {
          templates: {talker: {like: 'bystander', relations: {b: 'ally'}, tactics: [
            {when: 'energy', is: '<', value: 0.5, do: say('weak')},
            {do: say('unlucky'), chance: 0},
            {do: 'greet'},
            {do: say('too late')}]}},
          tactics: {greet: [{do: [{target: 'enemy', do: say('foe')}, {target: 'ally', when: 'hull', is: '=', value: 400, do: say('hello')}]}]},
          conditions: {hull: function (self, other) { return other.maxEnergy; }}
        });
        expect(said()).toEqual(['hello dummy']);
        """);
  }

  @Test
  void aViewFiresOnceAndAStateHasItsOwnRate() throws Exception {
    passes(
        """
        function say(word) { return [{do: function () { log('0 ' + word); }}]; }
        fly(60, {
          a: {like: 'bystander', views: [{range: 3000, goTo: 'watch'}], states: {watch: {every: 4, enter: say('enter'), exit: say('exit'),
              pulse: [{when: 'seconds', is: '>', value: 10, goTo: 'calm'}].concat(say('pulse'))}}},
          b: {like: 'bystander', relations: {a: 'ally'}, tactics: [{target: 'ally', do: 'follow'}]}});
        expect(said()).toEqual(['enter', 'pulse', 'pulse', 'pulse', 'exit']);
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {ships: {}} | `ships` must be an object with at least one ship
          {second: 5, ships: {a: {like: 'trader'}}} | `second` is not a setting. Did you mean `seconds`?
          {seconds: '5', ships: {a: {like: 'trader'}}} | `seconds` must be a number from 0 to 14400
          {at: [1, 2], ships: {a: {like: 'trader'}}} | `at` must be a vector
          {ships: {a: {like: 'pirate'}}} | `ships.a.like` cannot be `pirate`. Did you mean `pirates`?
          {ships: {a: {like: 'trader', fleeChanse: 1}}} | Did you mean `fleeChance`?
          {ships: {a: {like: 'trader', fleeChance: 5}}} | `ships.a.fleeChance` must be a number from 0 to 1
          {ships: {a: {ship: 'hull', leash: true}}} | `ships.a.leash` is for a ship that has `like`
          {ships: {a: {like: 'trader', ai: 'a.plist'}}} | has both `like` and `ai`
          {ships: {a: {ship: 'hull', ai: 'none.plist'}}} | There is no AI `none.plist`
          {ships: {a: {ship: 'cobra3-trader'}}} | Did you mean `[cobra3-trader]`?
          {ships: {a: {}}} | `ships.a.ship` must be a role
          {ships: {a: {like: 'police'}, a2: {like: 'trader'}}} | Two ships would be called `a2`
          {ships: {a: {like: 'trader', leader: 'b'}}} | `ships.a.leader` cannot be `b`
          {ships: {a: {like: 'trader', relations: {ofenders: 'enemy'}}}} | Did you mean `offenders`?
          {ships: {a: {like: 'trader', relations: {others: 'foe'}}}} | `ships.a.relations.others` cannot be `foe`
          {ships: {a: {like: 'trader', tactics: [{do: 'atack'}]}}} | `ships.a.tactics[0].do` cannot be `atack`. Did you mean `attack`?
          {ships: {a: {like: 'trader', tactics: [{when: 'enrgy', do: 'flee'}]}}} | Did you mean `energy`?
          {ships: {a: {like: 'trader', tactics: [{when: 'energy', is: '<', do: 'flee'}]}}} | needs all of `when`, `is` and `value`
          {ships: {a: {like: 'trader', tactics: [{goTo: 'hide'}]}}} | `ships.a.tactics[0].goTo` cannot be `hide`
          {ships: {a: {like: 'trader', tactics: [{chance: 1}]}}} | needs `do` or `goTo`
          {ships: {a: {like: 'trader', main: ['fight']}}} | would lead back to itself
          {tactics: {x: [{do: 'x'}]}, ships: {a: {like: 'trader', calm: 'x'}}} | would lead back to itself
          {templates: {x: {like: 'x'}}, ships: {a: {like: 'x'}}} | a template that is not itself like this one
          """)
  void aMistakeIsNamed(String setting, String message) throws Exception {
    String said =
        Airfield.withAi(folder, "GLOBAL = {};")
            .test("game.encounter(" + setting + ");")
            .failure()
            .orElseThrow()
            .message();
    assertTrue(said.contains(message), said);
  }
}
