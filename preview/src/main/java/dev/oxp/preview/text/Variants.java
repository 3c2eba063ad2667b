package dev.oxp.preview.text;

import dev.oxp.preview.text.Expander.Pick;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What a text can come out as: its two extremes on a screen, and a few samples by chance. */
record Variants(String shortest, String longest, List<String> samples) {
  static final Variants NONE = new Variants("", "", List.of(""));

  private static final int ROLLED = 24;
  private static final int SHOWN = 6;

  /** Sampling stops at this many letters in all, which an endless text soon reaches. */
  private static final int ENOUGH_LETTERS = 9000;

  /** The text must leave each of its choices to the expander. */
  static Variants of(Expander expander, Supplier<String> text) {
    Set<String> samples = new LinkedHashSet<>();
    int letters = 0;
    for (int rolled = 0;
        rolled < ROLLED && samples.size() < SHOWN && letters < ENOUGH_LETTERS;
        rolled++) {
      String sample = text.get();
      samples.add(sample);
      letters += sample.length();
    }
    // The longest parts need not wrap worst together, so the samples compete too.
    List<String> all = new ArrayList<>(samples);
    all.add(expander.with(Pick.SHORTEST, text));
    all.add(expander.with(Pick.LONGEST, text));
    return new Variants(
        expander.with(Pick.SHORTEST, () -> expander.oneOf(all)),
        expander.with(Pick.LONGEST, () -> expander.oneOf(all)),
        List.copyOf(samples));
  }

  boolean areSeveral() {
    return samples.size() > 1 || !shortest.equals(longest);
  }
}
