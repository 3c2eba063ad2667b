package dev.oxp.cli.play;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import dev.oxp.gamelink.log.LogFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code oxp play}, with a stand-in for the game. */
class PlayIT extends WithPlay {
  private static final String START = "oolite.app/oolite-saves/oxp-start.oolite-save";

  @BeforeEach
  void install() throws IOException {
    write("game/oolite.app/oolite", "");
    write("game/oolite.app/Resources/Config/whitelist.plist", "{}");
  }

  /** The steps are the stand-in's. */
  private void play(String steps, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("a.oxp", "--game=game"));
    Stream.of(JAVA, "-XX:TieredStopAtLevel=1", "-cp", CLASSES, StandInGame.class.getName())
        .forEach(word -> arguments.add("--launcher=" + word));
    Splitter.on(' ').split(steps).forEach(step -> arguments.add("--game-arg=do:" + step));
    arguments.addAll(List.of(options));
    if (!arguments.contains("--port")) {
      arguments.add("--port=0");
    }
    start(arguments);
  }

  @Test
  void faultsComeAsTheyHappenAndTheConsoleEvaluatesAndReplaces() throws Exception {
    play("connect load throw=" + SCRIPT + ":4 wait");
    assertEquals(" --> " + SCRIPT + ":4:10", await("-->"));
    type("[6].map(function (n) {\nreturn n * 7; })");
    await("42");
    write(SCRIPT, HANDLER.replace("mass", "mass + 1"));
    await("Config/script.js: In the game, replaced `$weigh`.");
    write("a.oxp/Config/descriptions.plist", "{}");
    await("descriptions.plist: The game reads this only as it starts.");
    assertEquals(1, output.toString().lines().filter("42"::equals).count());
  }

  @Test
  void thePackIsLoadedOnceWithWhatItRequiresAndThePlayersFilesAreLeft() throws Exception {
    manifest("a.oxp", "a", "requires_oxps = ({ identifier = b; version = 1; });");
    manifest("game/AddOns/old-a.oxp", "a", "");
    manifest("game/AddOns/unrelated.oxp", "c", "");
    play("load");
    assertEnds(2, "does not load a.oxp without `b`");

    manifest("game/AddOns/b.oxp", "b", "");
    List<String> before = listing(folder.resolve("game"), folder.resolve("a.oxp"));
    play("load wait");
    await("This game has no debug console");
    List<ProcessHandle> games = process.descendants().toList();
    process.destroyForcibly().waitFor();
    games.forEach(ProcessHandle::destroyForcibly);
    games.forEach(game -> game.onExit().join());
    assertEquals(
        List.of("a.oxp", "b.oxp", "oxp-play.oxp"),
        LogFile.read(played("oolite.app/Logs/Latest.log")).game().packs().stream()
            .sorted()
            .toList());
    assertEquals(before, listing(folder.resolve("game"), folder.resolve("a.oxp")));
  }

  @Test
  void aFaultInAMissionsScriptIsShownInTheMission() throws Exception {
    write(
        "a.oxp/Missions/m.mission",
        """

        mission a_job {
          galaxy: first
          worldScript: "a"
          source: Lave
          destination: Diso
          expiry: 1 day
          description: "Job"
          details: "A job."
          manifestText: "Go."
          completionType: IMMEDIATE
        }
        """);
    manifest("game/AddOns/board.oxp", "oolite.oxp.phkb.BulletinBoardSystem", "");
    play("load throw=a.oxp/Scripts/a-m.mission.js:9999", "--ignore-errors", "--format=json");
    assertEnds(1, "\"file\": \"a.oxp/Missions/m.mission\"", "\"log\"");
  }

  @Test
  void itStartsWhereATestEndsOrFromACopyOfASave() throws Exception {
    write("a.oxp/Tests/a.js", "test('rich', function () { missionVariables.a_x = 'marker'; });");
    play("load", "--at", "rich");
    assertEnds(0, "Oolite has ended. Its log has no problems.");
    Path save = write("mine.oolite-save", Files.readString(played(START)));
    assertTrue(Files.readString(save).contains("marker"));

    play("load");
    assertEnds(0);
    assertFalse(Files.readString(played(START)).contains("marker"));
    play("load", "--save", "mine.oolite-save");
    assertEnds(0);
    assertEquals(-1, Files.mismatch(save, played(START)));
  }

  @Test
  void nothingIsStartedForAPackWithErrorsOrAnUnknownShip() throws Exception {
    write("a.oxp/Config/shipdata.plist", "{ a_barge = { like_ship = adder; roles = x; }; }");
    play("load", "--spawn", "a_brage", "--ignore-errors");
    assertEnds(2, "Did you mean `a_barge`?");
    write(SCRIPT, "this.a = ;");
    play("load");
    assertEnds(1, "The game was not started. Mend the errors first");
    assertFalse(Files.exists(played("")));
  }

  @Test
  void aGameThatCrashesOrNeverStartsIsExplained() throws Exception {
    play("load exit=139");
    assertEnds(2, "Oolite crashed (exit code 139).", "[startup.complete]");
    play("print=no-libSDL exit=127");
    assertEnds(2, "ended before it had started (exit code 127)", "It wrote no log.", "no-libSDL");
    play("wait", "--timeout=1");
    assertEnds(2, "had not started after 1 second of silence");
    start(List.of("a.oxp", "--game=game", "--port=0"));
    assertEnds(2, "Oolite could not be started");
  }

  @Test
  void aMissingGameAndAPortInUseAreExplained() throws Exception {
    start(List.of("a.oxp", "--game=none"));
    assertEnds(2, "There is no Oolite to start.");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      play("load", "--port", String.valueOf(taken.getLocalPort()));
      assertEnds(2, "Port " + taken.getLocalPort() + " is in use");
    }
  }
}
