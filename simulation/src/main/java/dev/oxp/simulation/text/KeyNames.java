package dev.oxp.simulation.text;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.schema.GameData;
import java.util.Locale;
import java.util.Optional;

/** How the game names the keys for an action, on a PC with the default keyboard layout. */
public final class KeyNames {
  private final GameData bindings;
  private final GameData descriptions;

  public KeyNames(GameData keyConfig, GameData descriptions) {
    bindings = keyConfig.data("default");
    this.descriptions = descriptions;
  }

  /** Such as "Shift+N" or "1 or F1". Empty if keyconfig2.plist has no such action. */
  public Optional<String> of(String action) {
    return bindings
        .value(action)
        .map(
            unused ->
                bindings.list(action).stream()
                    .map(key -> describe(GameData.of(key)))
                    .collect(joining(" or ")));
  }

  private String describe(GameData key) {
    String name = key.text("key");
    String code = name.toLowerCase(Locale.ROOT).replace("arrow", "");
    return (key.flag("mod2") ? "Alt+" : "")
        + (key.flag("mod1") ? "Ctrl+" : "")
        + (key.flag("shift") ? "Shift+" : "")
        + descriptions.text("oolite-keycode-" + code, name);
  }
}
