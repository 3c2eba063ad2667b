package dev.oxp.cli.play;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code oxp play} with the real game, which needs a display. */
class RealGameIT extends WithPlay {
  private static final String GAME = System.getProperty("game.home", "");
  private static final String DEBUG_PACK = System.getProperty("game.debugPack", "");
  private static final String TUG =
      Path.of("../examples/salvage-tug.oxp").toAbsolutePath().normalize().toString();

  @BeforeEach
  void needsTheGame() {
    assumeTrue(
        !GAME.isEmpty() && !DEBUG_PACK.isEmpty(),
        "Give -Dgame.home=DIR and -Dgame.debugPack=DIR to play in a test release of the game.");
  }

  private void play(String... arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--game", GAME, "--with", DEBUG_PACK, "--port=0", "--game-arg=-nosound"));
    start(all);
    await("Type JavaScript");
  }

  private String ask(String expression) throws IOException {
    type("'answer: ' + (" + expression + ")");
    return await("answer: ").substring("answer: ".length());
  }

  @Test
  void theExampleShipIsSpawnedAheadAndThePlayersFilesAreLeft() throws Exception {
    Path home = Path.of(System.getProperty("user.home"));
    Path[] own = {Path.of(GAME), home.resolve("GNUstep"), home.resolve(".Oolite")};
    List<String> before = listing(own);
    play(TUG, "--spawn", "salvage_tug");
    await("Salvage Tug is ");
    assertEquals("salvage_tug", ask("PS.target.dataKey"));
    assertEquals("true", ask("PS.target.position.subtract(PS.position).dot(PS.vectorForward) > 0"));
    stop();
    assertEquals(before, listing(own));
  }

  @Test
  void itStartsWhereATestEndsAndAnErrorInNewCodeIsAtItsLine() throws Exception {
    write(
        "a.oxp/Tests/a.js",
        "test('away', function () { game.goTo('Diso'); game.dock(); player.credits = 77; });");
    play("a.oxp", "--at", "away");
    assertEquals("Diso,77", ask("[system.name, player.credits]"));
    write(SCRIPT, HANDLER.replace("  return cargo.mass", "\n\n  return cargo.mass * 2"));
    await("replaced `$weigh`");
    assertEquals("6", ask("worldScripts.a.$weigh({mass: 3})"));
    type("this.t = new Timer(worldScripts.a, worldScripts.a.$weigh, 0)");
    assertEquals(" --> " + SCRIPT + ":6:10", await("-->"));
  }

  @Test
  void anEditedShipIsNeverStale() throws Exception {
    for (String name : List.of("First", "Later")) {
      write(
          "a.oxp/Config/shipdata.plist",
          "{ a_barge = { like_ship = adder; roles = a_barge; name = " + name + "; }; }");
      play("a.oxp");
      assertEquals(name, ask("Ship.shipDataForKey('a_barge').name"));
      stop();
    }
  }
}
