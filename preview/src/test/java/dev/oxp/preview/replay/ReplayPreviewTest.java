package dev.oxp.preview.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.View;
import dev.oxp.preview.world.Shown;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.journal.EncounterOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
