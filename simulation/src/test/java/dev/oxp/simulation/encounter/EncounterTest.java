package dev.oxp.simulation.encounter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.play.Playthrough;
import dev.oxp.simulation.testing.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncounterTest {
  private static final String LURKER =
      """
      GLOBAL = { ENTER = ("setStateTo: LURK"); };
      LURK = { UPDATE = (scanForLoot, "pauseAI: 5"); TARGET_FOUND = ("setStateTo: LOOT"); ATTACKED = (); };
      LOOT = { ENTER = (performIdle); };
      """;

  @TempDir Path folder;

  @Test
  void itReportsWhatNeverRanWhatWasNotHandledAndWhoIsStuck() throws Exception {
    Airfield.withAi(folder, LURKER)
        .passes(
            """
            var alone = fly(90, {a: {ship: 'hull'}});
            expect(alone.ais).toEqual({'a.plist': {statesNeverEntered: ['LOOT'], handlersNeverRun: ['LURK.TARGET_FOUND'], unhandled: ['LURK.NOTHING_FOUND']}});
            expect(events(alone, 'state')).toEqual(['a GLOBAL in a.plist', 'a LURK in a.plist']);
            expect(alone.ships.a.stuck).toBe(false);
            expect(fly(90, {a: {ship: 'hull'}, pod: {ship: 'cargopod'}}).ships.a.stuck).toBe(true);
            """);
  }

  @Test
  void aSeedGivesTheSameRunAndManyGiveTheOdds() throws Exception {
    Airfield.withAi(folder, "GLOBAL = { ENTER = (\"rollD: 4\"); ROLL_1 = (becomeExplosion); };")
        .passes(
            """
            function brawl(seed) { return JSON.stringify(fly(60, {a: {like: 'trader'}, b: {like: 'pirates'}, c: {like: 'police'}}, {seed: seed}).ships); }
            expect(brawl(7)).toBe(brawl(7));
            expect(brawl(7)).not.toBe(brawl(8));
            var odds = game.odds({seconds: 1, ships: {a: {ship: 'hull'}}}, 400, function (result) { return result.ships.a.fate === 'destroyed'; });
            expect(odds).toBeGreaterThan(0.18);
            expect(odds).toBeLessThan(0.32);
            """);
  }

  @Test
  void theTrafficIsSetAsideAndComesBack() throws Exception {
    Airfield.withAi(folder, LURKER)
        .passes(
            """
            var bystander = system.addShips('dummy', 1)[0], before = system.allShips.length, during;
            var result = fly(60, {a: {ship: 'hull'}}, {until: function () { during = system.countShipsWithRole('dummy'); return true; }});
            expect([result.seconds, during, system.allShips.length, bystander.isValid]).toEqual([1, 0, before, true]);
            """);
  }

  @Test
  void theTrackStaysModest() throws Exception {
    EncounterOutcome outcome =
        Airfield.withAi(folder, LURKER)
            .test("fly(3000, {a: {ship: 'hull'}});")
            .journal()
            .encounters()
            .get(0);
    assertTrue(outcome.track().size() > 300 && outcome.track().size() <= 600);
    EncounterOutcome.Moment last = Iterables.getLast(outcome.track());
    assertTrue(last.time() > 2980);
    assertEquals(
        List.of("LURK"),
        last.ships().stream()
            .filter(ship -> ship.ship().equals("a"))
            .map(EncounterOutcome.Sighting::state)
            .toList());
  }

  @Test
  void whatIsNotModelledIsNoted() throws Exception {
    TestResult result =
        Airfield.withAi(
                folder, "GLOBAL = { ENTER = (performScriptedAI, \"setAITo: pirateAI.plist\"); };")
            .test("fly(1, {a: {ship: 'hull'}});");
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        List.of(
            "Not modelled: the AI method `performScriptedAI`.",
            "Not modelled: the game's AI `pirateAI.plist`, so its ship drifts (give --game)."),
        result.notes().stream().map(RunFinding::message).toList());
  }

  @Test
  void aRunFliesEachAiAgainstTheReadyCasts() throws Exception {
    Playthrough run =
        new Airfield(
                folder, "//- AIs/a.plist\n{" + LURKER + "}\n//- AIs/spare.js\nthis.name = 'spare';")
            .stage()
            .run(1, 0);
    assertEquals(
        List.of(
            "a.plist base [trader, pirates, police]",
            "spare.js cobra3-trader [trader, pirates, police]"),
        run.trials().trials().stream()
            .map(trial -> trial.ai().name() + " " + trial.ship() + " " + trial.outcomes().keySet())
            .toList());
    assertEquals(
        List.of(),
        run.findings().stream()
            .filter(finding -> finding.kind() != RunFinding.Kind.NOT_MODELLED)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.plist | { GLOBAL = { ENTER = ("setStateTo: GLOBAL"); }; } | error ai-recursion a.plist:1
          a.plist | { GLOBAL = { ENTER = ("setStateTo: GLOBAL", "setStateTo: GLOBAL"); }; } | error ai-recursion a.plist:1
          a.plist | { GLOBAL = { UPDATE = ("setAITo: a.plist"); }; } | warning ai-overflow a.plist:1
          a.js | this.aiStarted = function () { shipp.performAttack(); }; | error script-exception a.js:1
          a.js | this.aiStarted = function () { this.ship.destination = this.ship.script.$home; }; | info unconfirmed-exception a.js:1
          """)
  void aRunBlamesThePackOnlyForWhatTheGameWouldHaveToo(String name, String ai, String finding)
      throws Exception {
    assertEquals(
        List.of(finding),
        new Airfield(folder, "//- AIs/" + name + "\n" + ai)
            .stage().findings(0).stream()
                .filter(found -> !found.contains("not-modelled"))
                .toList());
  }

  @Test
  void anAiThatBreedsEndsItsEncounter() throws Exception {
    TestResult result =
        Airfield.withAi(folder, "GLOBAL = { ENTER = (\"spawn: hull 2\"); };")
            .test("expect(fly(600, {a: {ship: 'hull'}}).seconds).toBeLessThan(5);");
    assertEquals(Optional.empty(), result.failure());
    assertTrue(result.notes().get(0).message().contains("more than 300 ships"));
  }
}
