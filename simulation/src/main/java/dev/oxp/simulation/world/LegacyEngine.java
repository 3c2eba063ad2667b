package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ScriptObject;
import java.util.Optional;

/** The moments at which the game runs legacy scripts. Lists are given as GameData holds them. */
public interface LegacyEngine {
  /** For a world without scripts, in which every condition holds. */
  LegacyEngine NONE = new LegacyEngine() {};

  /** Once a frame: runs the world scripts when their ten seconds are up. */
  default void update() {}

  /** Runs the world scripts now, as the end of a launch or a docking does. */
  default void runWorldScripts() {}

  /** Runs them at the end of a jump, and starts their timer again. */
  default void arrived() {}

  /** Notes the player's choice on a mission screen, which scripts read as missionChoice_string. */
  default void chose(Optional<String> choice) {}

  /** The seconds since the last jump, or since a script reset the timer. */
  default double timer() {
    return 0;
  }

  /** Puts its value for each word that is a mission variable or a query, also for JavaScript. */
  default String substituted(String text) {
    return text;
  }

  /** Whether a list of conditions holds. */
  default boolean holds(Object conditions) {
    return true;
  }

  /** Gives the default script of a ship the handlers of its actions, and runs setup_actions. */
  default void attach(Ship ship, ScriptObject script) {}

  /** Runs the script_actions of a system. */
  default void runForSystem(Object actions) {}

  /** Runs the script_actions of a character who is brought in. */
  default void runForCharacter(String name, Object actions) {}

  /** Runs the command of an AI's scriptActionOnTarget. */
  default void runOnTarget(Ship target, String command) {}
}
