package dev.oxp.simulation.legacy;

import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the game remembers for legacy scripts. Only the mission variables go into a saved game. */
final class LegacyState {
  private static final double INTERVAL = 10;
  private static final double SHORTEST_TIMER = 0.25;

  int shipsFound;
  boolean foundEquipment;
  boolean isDebugging;
  Optional<String> choice = Optional.empty();

  /** The last screen that a legacy script opened, and the last text that one added by its key. */
  Optional<Screen> screen = Optional.empty();

  String lastTextKey = "";

  private final World world;
  private final Map<String, Map<String, String>> locals = new HashMap<>();
  private double timerStart;
  private double lastAsked;
  private double nextRun = INTERVAL;

  LegacyState(World world) {
    this.world = world;
  }

  double timer() {
    return world.time.clock.absolute() - timerStart;
  }

  void resetTimer() {
    timerStart = world.time.clock.absolute();
    nextRun = INTERVAL;
  }

  /**
   * The game asks in every frame. We ask as often as a script's timer can, to keep step with one.
   */
  boolean isDue() {
    double now = Math.floor(timer() / SHORTEST_TIMER);
    boolean isAsked = now != lastAsked;
    lastAsked = now;
    return isAsked && timer() >= nextRun;
  }

  /** Runs that a screen held up are made up for, one after another. */
  void postpone() {
    nextRun += INTERVAL;
  }

  /** Each script has its own. */
  Map<String, String> locals(String script) {
    return locals.computeIfAbsent(script, unused -> new HashMap<>());
  }

  Optional<String> variable(String script, String name) {
    return Optional.ofNullable(storeOf(script, name).get(keyOf(name)));
  }

  void setVariable(String script, String name, Optional<String> value) {
    String before = variable(script, name).orElse(null);
    storeOf(script, name).compute(keyOf(name), (key, old) -> value.orElse(null));
    if (name.startsWith(LegacyNames.MISSION)) {
      world.host.execution().assigned(keyOf(name), before, value.orElse(null));
    }
  }

  private Map<String, String> storeOf(String script, String name) {
    return name.startsWith(LegacyNames.MISSION) ? world.player.commander.variables : locals(script);
  }

  private static String keyOf(String name) {
    return name.startsWith(LegacyNames.MISSION)
        ? name.substring(LegacyNames.MISSION.length())
        : name;
  }
}
