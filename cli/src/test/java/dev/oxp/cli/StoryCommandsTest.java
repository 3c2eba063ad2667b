package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoryCommandsTest {
  private static final String WIDOW = "../examples/black-widow.oxp";
  private static final String ERRANDS = "src/test/resources/stories/Errands.oxp";

  @TempDir Path folder;

  private static List<String> reached(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("endings")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(
            ending ->
                ending.get("reached").getAsBoolean() && !ending.getAsJsonArray("steps").isEmpty())
        .map(ending -> ending.get("name").getAsString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {WIDOW, ERRANDS})
  void theBuiltScriptChecksClean(String pack) {
    Path built = folder.resolve("a.oxz");
    assertEquals(0, Run.of("build", "--game", "none", "-o", built, pack).exit());
    assertEquals("Checked 1 pack: no problems.\n", Run.check(built).out());
  }

  @Test
  void theManualsStoriesReachTheirEndings() throws IOException {
    String stories =
        Pattern.compile("(?ms)^story .*?^}")
            .matcher(Files.readString(Path.of("../docs/stories.md")))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining("\n"));
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write("Missions/a.mission", stories);
    assertEquals(
        List.of("paid", "thanked", "delivered"),
        reached(Run.of("run", "--game", "none", "--format", "json", pack.path())));
  }

  @Test
  void runReachesEveryEnding() {
    assertEquals(
        List.of("done", "dropped", "paid"),
        reached(Run.of("run", "--game", "none", "--format", "json", ERRANDS)));
  }

  @Test
  void runSaysWhatASavedGameIsWaitingForAndPlaysOnFromThere() {
    Run.of(
        "test",
        "--game",
        "none",
        "--saves",
        folder,
        "--name",
        "she is still there after a load",
        WIDOW);
    Path save = folder.resolve("hunting.oolite-save");
    Run run = Run.of("run", "--game", "none", "--format", "json", "--save", save, WIDOW);
    JsonObject report = JsonParser.parseString(run.out()).getAsJsonObject();
    assertEquals(
        JsonParser.parseString(
            "[{name: black_widow, status: accepted, stage: fight, waitingFor: ['Make Mara Voss"
                + " eject, and scoop her pod.']}]"),
        report.get("missions"));
    assertEquals(List.of("justice", "mercy", "killed"), reached(run));
    assertTrue(
        Run.of("run", "--game", "none", "--save", save, WIDOW)
            .out()
            .contains("black_widow: accepted, at fight\n    Make Mara"));
  }
}
