package dev.oxp.workspace.systems;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Offers the names nearest to one that is not known. */
public final class Suggestions {
  private Suggestions() {}

  public static String nearest(String written, Stream<String> names) {
    String plain = written.toLowerCase(Locale.ROOT);
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance();
    ToIntFunction<String> cost = name -> name.startsWith(plain) ? 1 : distance.apply(plain, name);
    return names
        .distinct()
        .sorted(Comparator.comparingInt(name -> cost.applyAsInt(name.toLowerCase(Locale.ROOT))))
        .limit(3)
        .collect(Collectors.joining(", ", "The nearest are ", "."));
  }
}
