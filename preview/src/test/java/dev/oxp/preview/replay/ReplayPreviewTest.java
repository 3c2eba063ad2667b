package dev.oxp.preview.replay;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.world.Shown;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayPreviewTest {
  private static final String AI =
      "{ GLOBAL = { ENTER = (\"setSpeedFactorTo: 1\", \"setStateTo: GO\"); }; GO = {}; }\n";
  private static final String STAGING =
      "game.encounter({seconds: 5, ships: {a: {ship: 'trader'}}});";

  @TempDir Path folder;

  @Test
  void nothingRunsUnasked() throws IOException {
    Shown shown =
        Shown.of(
            folder,
            "//- Config/script.js\n"
                + "throw new Error('it ran');\n"
                + "//- Tests/a.js\n"
                + "test('t', function () { "
                + STAGING
                + " });");
    View unasked = shown.view("t", false);
    assertFalse(unasked.data().getAsJsonObject().has("run"));
    assertTrue(unasked.notes().get(0).contains("`--run`"));
    assertTrue(shown.view("t", true).data().toString().contains("it ran"));
  }

  @Test
  void onlyTestsThatMayStageAnEncounterAreSubjects() throws IOException {
    String tests =
        "//- Tests/a.js\ntest('flies', function () { "
            + STAGING
            + " }); test('other', function () { go(); });";
    assertEquals(List.of("flies"), Shown.of(folder, tests).keys("replay"));
    assertEquals(
        List.of("flies", "other"),
        Shown.of(folder, tests + "function go() { " + STAGING + " }").keys("replay"));
  }

  @Test
  void anAisReplaysComeLastAndNoCursorPicksThem() throws IOException {
    for (String file :
        List.of("//- AIs/aAI.plist\n" + AI, "//- AIs/aAI.js\n\nai.setPriorities([]);\n\n")) {
      Shown shown = Shown.of(folder, file);
      assertEquals(
          List.of("replay:trader", "replay:pirates", "replay:police"),
          shown.subjects().stream().skip(1).map(PreviewSubject::key).toList());
      for (int at = 0; at <= shown.file().source().text().length(); at++) {
        assertNotEquals("replay", Previews.at(shown.subjects(), at).orElseThrow().kind());
      }
    }
  }

  @Test
  void everyReplayOfTheExampleEndsAsItsEncounterDid() throws IOException, InterruptedException {
    Workspace workspace =
        Workspace.open(Path.of("../examples/salvage-tug.oxp"), Game.BUILT_IN, List.of());
    List<EncounterOutcome> outcomes =
        new ArrayList<>(AiTrials.of(workspace, 1).outcomes().toList());
    Pack pack = workspace.subjects().get(0);
    for (PackFile file : pack.files().stream().filter(PackFile::isTest).toList()) {
      for (Map.Entry<TestCase, Span> test : TestCase.located(pack, file)) {
        outcomes.addAll(TestRunner.run(workspace, test.getKey(), 1).journal().encounters());
      }
    }
    Set<String> fates = new HashSet<>();
    outcomes.forEach(outcome -> fates.addAll(endsAlike(outcome)));
    assertTrue(fates.containsAll(Set.of("flying", "scooped")), fates.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "removed   | new Timer(ship.script, function () { ship.remove(); }, 5);",
        "removed   | new Timer(ship.script, function () { ship.remove(); }, 4.99);",
        "removed   | ship.remove();",
        "destroyed | ship.explode();",
        "abandoned | ship.awardEquipment(`EQ_ESCAPE_POD`); ship.abandonShip();",
        "destroyed | ship.awardEquipment(`EQ_ESCAPE_POD`); ship.abandonShip(); ship.explode();"
      })
  void aFateAtTheFirstOrLastMomentIsInTheLastFrame(String fate, String setUp)
      throws IOException, InterruptedException {
    EncounterOutcome outcome =
        play(
            "seconds: 5, ships: {b: {like: 'bystander'}, a: {like: 'trader', setUp: function (ship)"
                + " {"
                + setUp.replace('`', '"')
                + "}}}");
    assertEquals(Set.of("flying", fate), endsAlike(outcome));
  }

  @Test
  void aCrowdsReplayKeepsItsLastMoment() throws IOException, InterruptedException {
    EncounterOutcome outcome = play("seconds: 451, ships: {a: {ship: 'cargopod', count: 50}}");
    assertTrue(ReplayData.of(outcome).ships().get(0).frames().size() < 300);
    assertEquals(Set.of("flying"), endsAlike(outcome));
  }

  @Test
  void itSaysWhoWonAndCountsEveryHit() throws IOException, InterruptedException {
    EncounterOutcome outcome =
        play(
            "seconds: 300, ships: {prey: {ship: '[adder]', like: 'bystander', main: ['stand'],"
                + " setUp: function (ship) { ship.awardEquipment('EQ_MISSILE_REMOVAL'); }},"
                + " gang: {like: 'pirates', holdFireChance: 0, relations: {prey: 'enemy'}}}");
    ReplayData replay = ReplayData.of(outcome);
    int hits = outcome.ships().values().stream().mapToInt(EncounterOutcome.Ending::hits).sum();
    List<EncounterOutcome.Event> bursts =
        replay.timeline().stream().filter(event -> event.kind().equals("hit")).toList();

    assertEquals(
        new ReplaySummary(
            "`gang` won against `prey`.", "At the end: `prey` destroyed; `gang` (3 flying).", hits),
        replay.summary());
    assertTrue(bursts.size() < hits);
    assertEquals(hits, bursts.stream().mapToInt(EncounterOutcome.Event::count).sum());
    assertEquals(hits, replay.ships().stream().mapToInt(ReplayData.ReplayShip::hitsTaken).sum());
    assertEquals("Adder", replay.ships().get(0).design());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "aAI.js    | worldScripts[`oolite-libPriorityAI`].x;           | needs the priority"
            + " library",
        "aAI.js    | this.aiStarted = function () { throw 1; };        | could not run past line 1",
        "aAI.js    | throw 1;                                          | its script did not load",
        "aAI.plist | {GLOBAL={ENTER=(`setAITo: lostAI.plist`);};}      | no pack at hand has an AI",
        "aAI.plist | {GLOBAL={ENTER=(`switchAITo: dockingAI.plist`);};} | a simpler AI flies",
        "aAI.plist | {GLOBAL={ENTER=(`switchAITo: minerAI.plist`);};}  | its ship drifts"
      })
  void anAiThatCouldNotRunIsANote(String name, String text, String note) throws IOException {
    List<String> notes =
        Shown.of(folder, "//- AIs/" + name + "\n" + text.replace('`', '"'))
            .view("replay:trader", true)
            .notes();
    assertTrue(notes.stream().anyMatch(one -> one.contains(note)), notes.toString());
  }

  @Test
  void anAiThatRanHasNoNote() throws IOException {
    assertEquals(
        List.of(),
        Shown.of(folder, "//- AIs/aAI.plist\n" + AI).view("replay:trader", true).notes());
  }

  /** Checks the last frame of each ship of the cast, and returns their fates. */
  private static Set<String> endsAlike(EncounterOutcome outcome) {
    Map<String, ReplayData.Frame> last =
        ReplayData.of(outcome).ships().stream()
            .filter(ReplayData.ReplayShip::isCast)
            .collect(toMap(ReplayData.ReplayShip::name, ship -> Iterables.getLast(ship.frames())));
    assertEquals(outcome.ships().keySet(), last.keySet());
    outcome
        .ships()
        .forEach(
            (name, ending) -> {
              ReplayData.Frame frame = Objects.requireNonNull(last.get(name));
              boolean isFlying = ending.fate().equals("flying");
              assertEquals(isFlying ? ending.state() : ending.fate(), frame.state(), name);
              assertEquals(!isFlying && !ending.fate().equals("abandoned"), frame.isGone(), name);
              assertTrue(frame.isGone() || frame.time() == outcome.seconds(), name);
            });
    return outcome.ships().values().stream().map(EncounterOutcome.Ending::fate).collect(toSet());
  }

  private EncounterOutcome play(String settings) throws IOException, InterruptedException {
    FileView file =
        Shown.of(
                folder,
                "//- Tests/a.js\ntest('t', function () { game.encounter({" + settings + "}); });")
            .file();
    TestResult result =
        TestRunner.run(
            file.workspace(), TestCase.located(file.pack(), file.file()).get(0).getKey(), 1);
    assertEquals(Optional.empty(), result.failure());
    return result.journal().encounters().get(0);
  }

  @Test
  void anAiFliesAsInOxpRun() throws IOException, InterruptedException {
    Shown shown = Shown.of(folder, "//- AIs/aAI.plist\n" + AI + "//- AIs/bAI.plist\n" + AI);
    EncounterOutcome inRun =
        Objects.requireNonNull(
            AiTrials.of(shown.file().workspace(), 1).trials().get(1).outcomes().get("pirates"));
    JsonObject run =
        shown.view("replay:pirates", true).data().getAsJsonObject().getAsJsonObject("run");

    assertTrue(inRun.timeline().stream().anyMatch(event -> event.kind().equals("hit")));
    assertEquals(new Gson().toJsonTree(List.of(ReplayData.of(inRun))), run.get("replays"));
  }
}
