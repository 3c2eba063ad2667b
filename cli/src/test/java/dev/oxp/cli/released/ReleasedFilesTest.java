package dev.oxp.cli.released;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that users have stored with a release keep working. */
class ReleasedFilesTest {
  private Path files;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    files = ReleasedFiles.copyTo(folder);
  }

  private static List<String> findings(Run run) {
    return run.diagnostics().stream().map(ReleasedFilesTest::summary).toList();
  }

  private static String summary(JsonObject finding) {
    return "%s %s %s"
        .formatted(
            finding.get("severity").getAsString(),
            finding.get("rule").getAsString(),
            finding.get("line"));
  }

  private static void assertPasses(int tests, Path pack) {
    Run run = Run.of("test", "--game", "none", "--format", "json", pack);
    assertEquals(0, run.exit(), run.out() + run.err());
    assertEquals(
        tests, JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("tests").size());
  }

  @Test
  void settingsAndCommentsHideAndGradeTheSameFindings() {
    assertEquals(
        List.of(
            "error out-of-range 11",
            "warning unknown-key 12",
            "info unknown-value 13",
            "warning incompatible-game-version 5"),
        findings(Run.check("--format", "json", files.resolve("Untidy.oxp"))));
  }

  @Test
  void aBaselineHidesItsFindingsAndNoOthers() throws IOException {
    Path ships = files.resolve("Untidy.oxp/Config/shipdata.plist");
    Files.writeString(
        ships,
        Files.readString(ships).replace("roles = untidy_barge;", "roles = a;\nmisiles = 1;"));

    assertEquals(
        List.of("warning unknown-key 8"),
        findings(
            Run.check("--format", "json", "--baseline", files.resolve("baseline.json"), ships)));
  }

  @Test
  void missionsAndTestsStillCheckAndPass() {
    Run check = Run.check("--fail-on", "warning", files.resolve("Ferry.oxp"));
    assertEquals(0, check.exit(), check.out());
    assertPasses(4, files.resolve("Ferry.oxp"));
  }

  @Test
  void aGeneratedScriptStillChecksAndPassesTheSameTests() throws IOException {
    Path built = files.resolve("Ferry-built.oxp");
    Run check = Run.check("--fail-on", "warning", built);
    assertEquals(0, check.exit(), check.out());
    ReleasedFiles.copy(files.resolve("Ferry.oxp/Tests"), built.resolve("Tests"));
    assertPasses(4, built);
  }

  @Test
  void aBuiltFolderIsReplacedAndItsScriptKeepsItsName() throws IOException {
    Path built = files.resolve("Ferry-built.oxp");
    Path script = built.resolve("Scripts/dev.oxp.test.Ferry-ferry.mission.js");
    String name = "this.name = \"dev.oxp.test.Ferry.ferry.mission\";";
    assertTrue(Files.readString(script).contains(name));

    Run build = Run.of("build", "--game", "none", "-o", built, files.resolve("Ferry.oxp"));
    assertEquals(0, build.exit(), build.err());
    assertTrue(Files.readString(script).contains(name));
  }

  /** saved-game.json is the mission variables and the board that the release's script left. */
  @Test
  void todaysScriptCarriesOnFromAGameSavedMidMission() throws IOException {
    Path pack = files.resolve("Ferry.oxp");
    Files.writeString(
        pack.resolve("Scripts/restore.js"),
        "var SAVED = %s;\n".formatted(Files.readString(files.resolve("saved-game.json")))
            + Files.readString(ReleasedFiles.RESOURCES.resolve("restore.js")));
    Files.writeString(pack.resolve("Config/world-scripts.plist"), "(ferry.js, restore.js)");
    Path tests = pack.resolve("Tests/carry-on.js");
    Files.copy(ReleasedFiles.RESOURCES.resolve("carry-on.js"), tests);

    assertPasses(4, tests);
  }

  @Test
  void aStoryCarriesOnFromTheSavedGameThatTheReleaseWrote() {
    assertPasses(1, files.resolve("with-stories/Errand.oxp"));
  }

  @Test
  void aCommanderAndItsScriptStillAgree() throws IOException {
    Path commander = files.resolve("COMMANDER");
    assertEquals("2500.5", Run.of("galaxy", "cmdr", commander, "credits").out().strip());

    Path again = files.resolve("AGAIN");
    Run run = Run.of("galaxy", "cmdr", "-read", files.resolve("commander.txt"), "-save", again);
    assertEquals(0, run.exit(), run.err());
    assertArrayEquals(Files.readAllBytes(commander), Files.readAllBytes(again));
  }
}
