package dev.oxp.preview.text;

import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row at the foot of a mission screen. One without text is a gap.
 *
 * @param alignment LEFT, RIGHT or anything else for the middle
 */
record Choice(String text, String alignment, Optional<Colour> colour, boolean isSelectable) {
  /** From a dictionary of choices, in the game's order. */
  static List<Choice> all(GameData choices, Expander expander) {
    return choices.values().keySet().stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .map(
            key -> {
              GameData more = choices.data(key);
              return new Choice(
                  expander.expand(
                      choices.string(key).orElseGet(() -> more.text("text")), Map.of(), false),
                  more.text("alignment"),
                  more.read("color", Colour::of),
                  !more.flag("unselectable"));
            })
        .toList();
  }
}
