package dev.oxp.workspace.symbols;

import static dev.oxp.dsl.text.NearestWord.plain;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.NearestWord;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that an author most likely meant. */
public final class Spelling {

  private Spelling() {}

  /** The closest candidate, if any is close. */
  public static Optional<String> nearest(String written, Stream<String> candidates) {
    return NearestWord.to(written, candidates);
  }

  /** As {@link #nearest}, or else the one candidate that lacks only a prefix or suffix. */
  public static Optional<String> nearestOrLonger(String written, Collection<String> candidates) {
    String plain = plain(written);
    List<String> longer =
        candidates.stream()
            .filter(
                name ->
                    plain.length() > 2
                        && (plain(name).endsWith(plain) || plain(name).startsWith(plain)))
            .distinct()
            .toList();
    return nearest(written, candidates.stream())
        .or(() -> longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty());
  }

  /** Whether two names differ only in their numbers, as those of a family do. */
  public static boolean areOfASeries(String one, String other) {
    CharMatcher digits = CharMatcher.inRange('0', '9');
    return !plain(one).equals(plain(other))
        && digits.removeFrom(plain(one)).equals(digits.removeFrom(plain(other)));
  }
}
