package dev.oxp.workspace.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A subentity in the old notation: a ship's key or *FLASHER*, and seven numbers. */
public record SubentityLine(List<Word> words) {
  public static final String FLASHER = "*FLASHER*";
  public static final int LENGTH = 8;

  public static SubentityLine of(Text text) {
    return new SubentityLine(text.words());
  }

  public boolean isFlasher() {
    return !words.isEmpty() && words.get(0).text().equals(FLASHER);
  }

  public boolean isComplete() {
    return words.size() == LENGTH;
  }

  public Optional<Word> shipKey() {
    return isComplete() && !isFlasher() ? Optional.of(words.get(0)) : Optional.empty();
  }

  public List<Double> lastFour() {
    return words.subList(4, LENGTH).stream().map(word -> Numerals.real(word.text())).toList();
  }

  /**
   * An item of {@code subentities} in either notation, as the dictionary that the game makes of it.
   */
  public static GameData read(Object item) {
    return (item instanceof String text ? of(Values.text(text)).data() : GameData.of(item))
        .as("subentity");
  }

  /** The same, with a string that names a turret read as one. */
  public static GameData read(Object item, ShipRegistry ships) {
    GameData part = read(item);
    boolean isTurret =
        item instanceof String
            && part.string("subentity_key").filter(key -> isTurret(key, ships)).isPresent();
    return isTurret ? part.and("type", "ball_turret").and("is_dock", false) : part;
  }

  private static boolean isTurret(String key, ShipRegistry ships) {
    return key.equals("ballturret")
        || ships
            .ship(key)
            .flatMap(ship -> ship.value("setup_actions"))
            .map(Values::items)
            .orElse(List.of())
            .stream()
            .flatMap(action -> Values.string(action).stream())
            .anyMatch(action -> action.strip().split("\\s")[0].equals("initialiseTurret"));
  }

  private GameData data() {
    if (!isComplete()) {
      return GameData.EMPTY;
    }
    String key = words.get(0).text();
    List<Double> four = lastFour();
    return GameData.with("position", words.subList(1, 4).stream().map(Word::text).toList())
        .plus(
            isFlasher()
                ? GameData.with("type", "flasher")
                    .and("color", Map.of("hue", four.get(0)))
                    .and("frequency", four.get(1))
                    .and("phase", four.get(2))
                    .and("size", four.get(3))
                : GameData.with("subentity_key", key)
                    .and("orientation", four)
                    .and("is_dock", key.contains("dock")));
  }
}
