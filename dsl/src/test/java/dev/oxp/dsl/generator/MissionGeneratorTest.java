package dev.oxp.dsl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.io.Resources;
import dev.oxp.dsl.mission.MissionReader;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/** Runs generated scripts against the board in generator/game.js. */
class MissionGeneratorTest {
  private final Context context = Context.enter();
  private Scriptable game;

  @BeforeEach
  void startGame() throws IOException {
    context.setLanguageVersion(Context.VERSION_1_8);
    context.setInterpretedMode(true);
    game = context.initSafeStandardObjects();
    run(Resources.toString(Resources.getResource("generator/game.js"), UTF_8));
  }

  @AfterEach
  void leaveGame() {
    context.close();
  }

  @Test
  void xtextIsGivenTheSameScriptUnderASafeName() {
    MissionFile file =
        (MissionFile) MissionReader.read(mission("a", "").getBytes(UTF_8)).root().orElseThrow();
    MissionGenerator generator = new MissionGenerator("test", (galaxy, name) -> Optional.empty());
    Resource resource = new ResourceImpl(URI.createURI("a%20b.mission"));
    resource.getContents().add(file);
    InMemoryFileSystemAccess output = new InMemoryFileSystemAccess();
    generator.doGenerate(resource, output, new GeneratorContext());
    assertEquals(
        Map.of(
            IFileSystemAccess.DEFAULT_OUTPUT + "test.a_b.mission.js",
            generator.generate("a b.mission", file)),
        output.getTextFiles());
  }

  private String run(String code) {
    return Context.toString(context.evaluateString(game, code, "test", 1, null));
  }

  private static String mission(String name, String fields) {
    return "mission %s { description: %s galaxy: first destination: 55 expiry: 1 hour worldScript: Tug\n%s }\n"
        .formatted(name, name, fields);
  }

  private void install(String text) {
    Plist file = MissionReader.read(text.getBytes(UTF_8));
    assertEquals(List.of(), file.faults());
    SystemIds systems =
        (galaxy, name) -> Optional.ofNullable(Map.of("Lave", 7, "Diso", 147).get(name));
    String script =
        new MissionGenerator("test", systems)
            .generate("a: \"b\"\n#%41.mission", (MissionFile) file.root().get());
    game.put("generated", game, script);
  }

  @Test
  void offersOnceHoweverOftenThePlayerDocksOrLoads() {
    install(mission("tow", "source: Lave"));
    assertEquals("tow", run("load(); dock(); dock(); load(); dock(); listed()"));
    assertEquals("4600", run("board.items[0].expiry"));
  }

  @Test
  void anOfferThatAJumpClearedComesBackOnlyAtItsSource() {
    install(mission("tow", "source: Lave"));
    assertEquals("", run("load(); jump(55); dock(); listed()"));
    run("board.$addBBMission({description: 'same ID', keepAvailable: true})");
    assertEquals("same ID,tow", run("jump(7); dock(); listed()"));
    assertEquals("4800", run("board.items[1].expiry"));
  }

  @Test
  void aKeptOfferIsNotDoubledAndStaysInItsGalaxy() {
    install(mission("tow", "source: Lave keepAvailable: yes"));
    assertEquals("tow", run("load(); jump(55); jump(7); listed()"));
    assertEquals("", run("galaxyNumber = 1; fire('playerEnteredNewGalaxy'); jump(7); listed()"));
  }

  @ParameterizedTest
  @CsvSource({
    "completedCallback, completed",
    "failedCallback, failed",
    "terminateCallback, terminated"
  })
  void forwardsCallbacksAfterALoadAndNeverOffersAgain(String callback, String status) {
    install(mission("tow", "source: Lave initiateCallback: $note " + callback + ": $note"));
    assertEquals("tow", run("load(); accept(board.items[0]); jump(55); jump(7); load(); listed()"));
    assertEquals(
        "", run("end(board.items[0], '" + callback + "'); dock(); jump(7); load(); listed()"));
    assertEquals("Tug 1,Tug 1", run("calls.join()"));
    assertEquals(status, run("missionVariables.tow_status"));
  }

  @ParameterizedTest
  @CsvSource({"completedCallback, next", "failedCallback, ''"})
  void aSequelFollowsOnlyCompletion(String callback, String after) {
    install(mission("tow", "") + mission("next", "offer: { after: tow }"));
    assertEquals("tow", run("load(); accept(board.items[0]); dock(); listed()"));
    assertEquals(after, run("end(board.items[0], '" + callback + "'); listed()"));
  }

  @Test
  void waitsForTheScriptsConsentAndForASystem() {
    install(mission("tow", "offer: { when: $willing }"));
    assertEquals("", run("willing = false; load(); dock(); listed()"));
    assertEquals("", run("willing = true; jump(-1); listed()"));
    assertEquals("tow", run("jump(3); listed()"));
  }

  @Test
  void aMissionThatStartsAcceptedIsGivenOnce() {
    install(mission("tow", "accepted: yes"));
    assertEquals("tow", run("load(); listed()"));
    assertEquals("", run("board.$removeBBMission(1); dock(); listed()"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BulletinBoardSystem", "Tug"})
  void waitsForAScriptThatIsAbsent(String absent) {
    install(mission("tow", ""));
    assertEquals(
        "",
        run("load('" + absent + "'); dock(); fire('playerEnteredNewGalaxy'); jump(7); listed()"));
    assertEquals("tow", run("load(); listed()"));
  }

  @Test
  void theBoardGetsIdsAndOnlyItsOwnFields() {
    install(
        mission(
            "tow",
            "additionalMarkers: [{ system: Diso }] customMenuItems: [{ callback: $note }] offer:"
                + " {}"));
    run("load(); var item = board.items[0]");
    assertEquals(
        "147 Tug",
        run("item.additionalMarkers[0].system + ' ' + item.customMenuItems[0].worldScript"));
    assertEquals("false", run("'galaxy' in item || 'offer' in item"));
  }

  @Test
  void everyCharacterReachesTheBoardUnchanged() {
    StringBuilder all = new StringBuilder("\"; throw 1; // \\\" */ ");
    IntStream.rangeClosed(0, Character.MAX_VALUE).forEach(c -> all.append((char) c));
    install(mission("tow", "details: " + JavaScriptQuoting.quote(all.toString())));
    assertEquals(all.toString(), run("load(); board.items[0].details"));
  }
}
