package dev.oxp.dsl.text;

import com.google.common.base.CharMatcher;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the word that is the fewest slips of the hand away from another. */
public final class NearestWord {
  private static final CharMatcher JOINERS = CharMatcher.anyOf("_- ").precomputed();

  private NearestWord() {}

  /** The closest candidate, if any is close. Letter case and underscores cost nothing. */
  public static Optional<String> to(String written, Stream<String> candidates) {
    String plain = plain(written);
    // The extension is no evidence: every model's name ends in the same four characters.
    int length = plain.contains(".") ? plain.lastIndexOf('.') : plain.length();
    int allowed = length < 3 ? 0 : length < 8 ? 1 : length < 20 ? 2 : 3;
    DamerauLevenshteinDistance distance = new DamerauLevenshteinDistance(allowed);
    record Match(String name, int cost) {}
    return candidates
        .filter(name -> !name.equals(written) && mayBeNear(plain, name, allowed))
        .map(name -> new Match(name, distance.apply(plain, plain(name))))
        .filter(match -> match.cost >= 0)
        .min(Comparator.comparingInt(Match::cost).thenComparing(Match::name))
        .map(Match::name);
  }

  /** A quick filter: each character that the other name lacks costs at least one edit. */
  private static boolean mayBeNear(String plain, String name, int allowed) {
    if (name.length() < plain.length() - allowed) {
      return false;
    }
    int length = 0;
    int strangers = 0;
    for (int i = 0; i < name.length() && strangers <= allowed; i++) {
      char c = name.charAt(i);
      if (!JOINERS.matches(c)) {
        length++;
        strangers += plain.indexOf(Character.toLowerCase(c)) < 0 ? 1 : 0;
      }
    }
    return strangers <= allowed && Math.abs(length - plain.length()) <= allowed;
  }

  /** The name in lower case, without the marks that join its words. */
  public static String plain(String name) {
    return JOINERS.removeFrom(name).toLowerCase(Locale.ROOT);
  }
}
