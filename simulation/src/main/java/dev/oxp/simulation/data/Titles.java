package dev.oxp.simulation.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds what a test names by its title. */
public final class Titles {
  private Titles() {}

  /** By its whole title, else by a part; and failing both, likewise in any letter case. */
  public static <T> Optional<T> find(List<T> items, Function<T, String> title, String wanted) {
    String folded = wanted.toLowerCase(Locale.ROOT);
    return Stream.<Predicate<String>>of(
            text -> text.equals(wanted),
            text -> text.contains(wanted),
            text -> text.equalsIgnoreCase(wanted),
            text -> text.toLowerCase(Locale.ROOT).contains(folded))
        .flatMap(fits -> items.stream().filter(item -> fits.test(title.apply(item))))
        .findFirst();
  }
}
