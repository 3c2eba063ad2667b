package dev.oxp.simulation.saves;

import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import java.util.List;

/**
 * A saved game that the real game opens.
 *
 * @param name what the game's load screen calls it
 * @param text the whole of its file, to be written in UTF-8
 * @param leftOut what the game in play has and the file does not, each as a phrase
 */
public record WrittenSave(String name, String text, List<String> leftOut) {
  /** The key that marks a file as ours. The game drops it when it saves over the file. */
  static final String MARK = "oxp_workbench_save";

  /** Writes out what was just saved of a world. */
  public static WrittenSave of(World world, SavedGame game, String name) {
    return new SaveWriter(world, game).write(name);
  }

  /** Whether a file was written here, and has not been saved over by the game since. */
  public static boolean isOurs(SaveFile file) {
    return file.contents().flag(MARK);
  }
}
