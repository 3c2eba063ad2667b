package dev.oxp.preview.text;

import dev.oxp.dsl.model.Values;
import dev.oxp.simulation.data.Data;
import dev.oxp.workspace.schema.Colour;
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
  static List<Choice> all(Data choices, Expander expander) {
    return choices.values().keySet().stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .map(
            key -> {
              Data more = choices.data(key);
              return new Choice(
                  expander.expand(
                      choices.string(key).orElseGet(() -> more.string("text", "")),
                      Map.of(),
                      false),
                  more.string("alignment", ""),
                  Colour.of(Values.text(String.join(" ", more.strings("color")))),
                  !more.flag("unselectable", false));
            })
        .toList();
  }
}
