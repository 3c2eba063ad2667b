package dev.oxp.workspace.symbols;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import dev.oxp.dsl.model.TextOperations.Word;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Tells a slip of the fingers from a different name. It is stricter than {@link Spelling}, which
 * only makes suggestions, because here the likeness is all the evidence of a mistake.
 */
public final class Slips {
  private static final CharMatcher JOINERS = CharMatcher.anyOf("_-. $/").precomputed();

  private static final int SHORTEST_WORD = 4;
  private static final int SHORTEST_NAME = 5;

  private Slips() {}

  /** The first name that the written one is a slip for, the surest kinds first. */
  public static Optional<String> meant(String written, Stream<String> candidates) {
    return candidates
        .filter(name -> isSlip(written, name))
        .min(
            Comparator.comparing((String name) -> !isSureSlip(written, name))
                .thenComparing(name -> name));
  }

  /** A sure slip, or one letter more, fewer or different in a word that is not a short one. */
  public static boolean isSlip(String one, String other) {
    return judge(one, other, false) && !isOtherSpelling(one, other);
  }

  /**
   * Only what nobody does on purpose: case, joiners, swapped letters, or one lost inside a word.
   */
  public static boolean isSureSlip(String one, String other) {
    return judge(one, other, true) && !isOtherSpelling(one, other);
  }

  /** A sure slip in the letters themselves, for a name with nothing else to tie it to the other. */
  public static boolean isMistyped(String one, String other) {
    if (!isSureSlip(one, other)) {
      return false;
    }
    boolean isOneWord = (one + other).chars().allMatch(Character::isLowerCase);
    // Many English words are one letter short of another.
    return !plain(one).equals(plain(other))
        && !(isOneWord
            && !undoubled(one).equals(undoubled(other))
            && one.length() != other.length());
  }

  private static String undoubled(String word) {
    return word.replaceAll("(.)\\1", "$1");
  }

  private static boolean judge(String one, String other, boolean mustBeSure) {
    if (Math.abs(one.length() - other.length()) > 3
        || one.equals(other)
        || differWidely(characters(one), characters(other))) {
      return false;
    }
    String first = plain(one);
    String second = plain(other);
    boolean isFirstLonger = first.length() >= second.length();
    String longer = isFirstLonger ? one : other;
    String a = isFirstLonger ? first : second;
    String b = isFirstLonger ? second : first;
    if (a.equals(b) || a.length() < SHORTEST_NAME || a.length() - b.length() > 1) {
      return a.equals(b) && a.length() > 2;
    }
    int at = Strings.commonPrefix(a, b).length();
    char c = a.charAt(at);
    if (!Character.isLetter(c)) {
      return false;
    } else if (a.length() == b.length()
        && at + 1 < a.length()
        && c == b.charAt(at + 1)
        && a.charAt(at + 1) == b.charAt(at)) {
      return Character.isLetter(b.charAt(at))
          && a.regionMatches(at + 2, b, at + 2, a.length() - at - 2)
          && !isAxes(a, at);
    }
    boolean isLost = a.length() > b.length();
    if (!a.regionMatches(at + 1, b, isLost ? at : at + 1, a.length() - at - 1)
        || (!isLost && !Character.isLetter(b.charAt(at)))) {
      return false;
    }
    Word word = wordAt(longer, at);
    boolean isDoubled = isLost && at > 0 && a.charAt(at - 1) == c;
    boolean isInside = at > word.index() && at < word.index() + word.text().length() - 1;
    return word.text().length() >= SHORTEST_WORD
        && (mustBeSure
            ? isLost && (isDoubled || (isInside && word.text().length() > SHORTEST_WORD + 1))
            : at > word.index());
  }

  /** A quick refusal: a slip adds or takes away at most two different characters. */
  private static boolean differWidely(long characters, long others) {
    return Long.bitCount(characters ^ others) > 2;
  }

  /** A bit for each letter that a name has. */
  private static long characters(String name) {
    long seen = 0;
    for (int i = 0; i < name.length(); i++) {
      int letter = letter(name.charAt(i));
      seen |= letter < 0 ? 0 : 1L << letter;
    }
    return seen;
  }

  /** Its place in the alphabet, in either case; -1 for any other character. */
  static int letter(char c) {
    return c >= 'a' && c <= 'z' ? c - 'a' : c >= 'A' && c <= 'Z' ? c - 'A' : -1;
  }

  /** British and American spellings stand side by side on purpose. */
  private static boolean isOtherSpelling(String one, String other) {
    UnaryOperator<String> american =
        name ->
            plain(name)
                .replace("colour", "color")
                .replace("behaviour", "behavior")
                .replace("licence", "license")
                .replace("defence", "defense")
                .replace("centre", "center");
    return !plain(one).equals(plain(other)) && american.apply(one).equals(american.apply(other));
  }

  /** As in {@code planeXY} and {@code planeYX}. */
  private static boolean isAxes(String name, int at) {
    return "xyz".indexOf(name.charAt(at)) >= 0 && "xyz".indexOf(name.charAt(at + 1)) >= 0;
  }

  /** The word of a name that has a letter, with both places counted in the name without joiners. */
  private static Word wordAt(String name, int letter) {
    int start = 0;
    for (String word :
        name.split(
            "[-_. $/]+|(?<=[a-z])(?=[A-Z])|(?<=\\D)(?=\\d)|(?<=\\d)(?=\\D)|(?<=[A-Z])(?=[A-Z][a-z])")) {
      if (letter < start + word.length()) {
        return new Word(word, start);
      }
      start += word.length();
    }
    return new Word("", letter);
  }

  private static String plain(String name) {
    return Ascii.toLowerCase(JOINERS.removeFrom(name));
  }
}
