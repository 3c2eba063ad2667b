package dev.oxp.workspace.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import java.util.List;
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
}
