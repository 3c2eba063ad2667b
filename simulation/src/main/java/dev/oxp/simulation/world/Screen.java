package dev.oxp.simulation.world;

import dev.oxp.simulation.data.Titles;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A mission screen. Whoever shows one fills it in first. */
public final class Screen {
  /** A line that the player can pick. */
  public record Choice(String key, String text) {}

  public final String title;
  public final StringBuilder text;
  public final List<Choice> choices = new ArrayList<>();
  public Optional<String> id = Optional.empty();
  public String exitScreen = GameData.EMPTY.as("ScreenParameters").text("exitScreen");
  public boolean takesText;

  /** Whether the function keys work on it. */
  public boolean allowsInterrupt;

  /** Gets the key or the typed text; nothing if there was no choice, or the player launched. */
  public Consumer<Optional<String>> callback = choice -> {};

  /** The key of the choice that is selected at first, if that is not the top one. */
  public Optional<String> firstChoice = Optional.empty();

  /** The row of each choice that a script gave, by its key. */
  final Map<String, Integer> rows = new HashMap<>();

  public Screen(String title, String text) {
    this.title = title;
    this.text = new StringBuilder(text);
  }

  /** By its key, else by its text. */
  public Optional<Choice> choice(String wanted) {
    return choices.stream()
        .filter(choice -> choice.key.equals(wanted))
        .findFirst()
        .or(() -> Titles.find(choices, Choice::text, wanted));
  }
}
