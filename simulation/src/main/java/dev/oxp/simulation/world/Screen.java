package dev.oxp.simulation.world;

import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  public Screen(String title, String text) {
    this.title = title;
    this.text = new StringBuilder(text);
  }

  /** By its key, else by its text, else by a part of its text. */
  public Optional<Choice> choice(String wanted) {
    return Stream.<Predicate<Choice>>of(
            choice -> choice.key.equals(wanted),
            choice -> choice.text.equals(wanted),
            choice -> choice.text.contains(wanted))
        .flatMap(test -> choices.stream().filter(test))
        .findFirst();
  }
}
