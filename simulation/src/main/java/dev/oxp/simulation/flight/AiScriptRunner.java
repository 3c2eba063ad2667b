package dev.oxp.simulation.flight;

import dev.oxp.simulation.ai.AiHost;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a ship's top AI where that is more than a state machine: its script, or the {@link
 * FallbackAi} for one of the game's that is not at hand.
 */
final class AiScriptRunner {
  private static final String LIBRARY = "oolite-libPriorityAI";
  private static final String IDLE = "the ship's AI, which may prepare this script, is not run";

  private final FlyingShip craft;
  private final FlightSimulation flight;
  private final List<ScriptObject> loaded = new ArrayList<>();
  private @Nullable Driver fallback;
  private @Nullable ScriptObject blank;
  private @Nullable Runnable unreported;
  private boolean isStartDue;

  AiScriptRunner(FlyingShip craft) {
    this.craft = craft;
    flight = craft.flight;
  }

  /** One frame in flight. */
  void think() {
    if (unreported != null) {
      unreported.run();
      unreported = null;
    }
    if (!craft.ship.status.equals("STATUS_LAUNCHING")) {
      start();
    }
    if (craft.wakeTime > 0 && flight.world.time.clock.adjusted() > craft.wakeTime) {
      craft.wakeTime = 0;
      craft.tell("aiAwoken");
    }
    if (fallback != null) {
      fallback.think();
    }
  }

  /** Sends {@code aiStarted}, unless the script has had it. */
  void start() {
    if (isStartDue) {
      isStartDue = false;
      craft.tell("aiStarted");
    }
  }

  boolean isRunning() {
    return fallback != null || craft.ship.aiScript.isPresent();
  }

  /** Gives a message to the fallback, and says whether there is one. */
  boolean passOn(String message) {
    if (fallback == null) {
      return false;
    }
    fallback.hear(message);
    return true;
  }

  /** The AI's script, or else an empty one. */
  ScriptObject current() {
    if (blank == null) {
      blank = emptyScript();
    }
    return craft.ship.aiScript.orElse(blank);
  }

  private ScriptObject emptyScript() {
    boolean standsIn =
        craft.controller.isScript() && flight.world.events.exists(Namespace.AI, craft.ship.ai);
    ScriptObject script = flight.world.host.standIn(standsIn ? craft.ship.ai : "Null AI");
    flight.world.host.fix(script, "ship", craft.ship);
    if (standsIn) {
      script.onMissing(
          member -> {
            flight.world.faults().guessed("what an AI keeps in `Ship.AIScript`");
            return Optional.empty();
          });
    }
    return script;
  }

  /** Makes an AI the top one. */
  void adopt(LoadedAi program) {
    craft.ship.ai = program.name();
    craft.ship.aiScript = Optional.empty();
    craft.wakeTime = 0;
    fallback = null;
    blank = null;
    unreported = null;
    String name = program.name();
    PackFile file = program.file().orElse(null);
    if (file == null && !flight.world.events.exists(Namespace.AI, name) && program.isScript()) {
      craft.controller.troubled(AiHost.Trouble.NO_SUCH_AI, name);
    } else if (file == null) {
      Optional<ScriptLine> place = craft.controller.place();
      fallback = FallbackAi.of(craft, name).orElse(null);
      reportWhenFlown(
          () -> FallbackAi.report(craft, name, what -> flight.recorder.notModelled(what, place)));
    } else if (program.isScript()
        && !flight.world.content.catalog.hasGame()
        && file.text().contains(LIBRARY)) {
      reportWhenFlown(() -> reportLibrary(file));
    } else if (program.isScript()) {
      craft.ship.aiScript =
          flight.world.host.load(file, ScriptKind.AI, GameData.with("ship", craft.ship));
      craft.ship.aiScript.ifPresentOrElse(
          loaded::add, () -> flight.recorder.aiFailed(craft, name, "its script did not load"));
      isStartDue = true;
    }
    if (!flight.isFlying()) {
      // The game sends aiStarted in the ship's next frame, after any shipSpawned.
      flight.after(2 * World.FRAME, this::idle);
    }
  }

  private void idle() {
    if (!flight.isFlying() && craft.isPresent()) {
      noteIdle();
      if (!craft.ship.status.equals("STATUS_LAUNCHING")) {
        start();
      }
    }
  }

  /** An AI that cannot run is not missed while no ship flies. */
  private void reportWhenFlown(Runnable report) {
    if (flight.isFlying()) {
      report.run();
    } else {
      unreported = report;
    }
  }

  private void reportLibrary(PackFile file) {
    flight.recorder.notModelled(
        "the game's priority library, which " + file.name() + " needs (give --game)",
        Optional.of(new ScriptLine(file, 1)));
    flight.recorder.aiFailed(
        craft, craft.ship.ai, "it needs the priority library from an install of the game");
  }

  /**
   * Says that time has passed without the AI, if it is a pack's, and what may be missing for it.
   */
  void noteIdle() {
    Workspace workspace = flight.world.content.workspace;
    Symbols.of(workspace)
        .file(Namespace.AI, craft.ship.ai)
        .filter(
            file ->
                workspace.packs().stream()
                    .anyMatch(pack -> pack.holds(file) && !Game.isResources(pack)))
        .ifPresent(
            file -> {
              flight.world.faults().skipped("AIs, other than while ships fly", Optional.empty());
              if (file.isScript() || file.text().contains("sendScriptMessage")) {
                Stream.concat(craft.ship.script.stream(), craft.ship.aiScript.stream())
                    .forEach(script -> script.doubt(IDLE));
              }
            });
  }

  /** Stops the timers of every AI script that it has had. */
  void retire() {
    loaded.forEach(ScriptObject::retire);
    craft.ship.aiScript = Optional.empty();
  }
}
