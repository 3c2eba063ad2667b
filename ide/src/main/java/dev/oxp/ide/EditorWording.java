package dev.oxp.ide;

import java.util.regex.Pattern;

/** Rewords a message for an editor, which has settings where the command line has options. */
public final class EditorWording {
  private static final Pattern WITH = Pattern.compile("with `?--with`?");
  private static final Pattern GAME = Pattern.compile("`?--game`?");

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
