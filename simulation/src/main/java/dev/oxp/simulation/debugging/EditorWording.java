package dev.oxp.simulation.debugging;

import java.util.regex.Pattern;

/** Rewords a message for an editor or its debugger, which have settings in place of options. */
public final class EditorWording {
  private static final Pattern WITH =
      Pattern.compile("with `?--with`?(, or under `with` in oxp\\.json)?");
  private static final Pattern GAME = Pattern.compile("`?--game(?![\\w-])`?");

  private EditorWording() {}

  public static String of(String message) {
    if (!message.contains("--")) {
      return message;
    }
    String reworded =
        WITH.matcher(message)
            .replaceAll("through `with` in oxp.json or the editor's setting for dependencies")
            .replace("give --game", "set the game's folder in the editor's settings");
    return GAME.matcher(reworded).replaceAll("the editor's setting for the game");
  }
}
