package dev.oxp.dsl.text;

/** Patterns in which * is any text. */
public final class Glob {
  private Glob() {}

  /** Here ? is any character, and letter case does not matter. */
  public static boolean matches(String pattern, String text) {
    return matches(pattern, text, true);
  }

  /** Here every character but * stands for itself. */
  public static boolean matchesExactly(String pattern, String text) {
    return matches(pattern, text, false);
  }

  /** Not a regular expression, which can take for ever over a row of stars. */
  private static boolean matches(String pattern, String text, boolean isLoose) {
    int at = 0;
    int read = 0;
    int star = -1;
    int readAtStar = 0;
    while (read < text.length()) {
      if (pattern.startsWith("*", at)) {
        star = at++;
        readAtStar = read;
      } else if ((isLoose && pattern.startsWith("?", at))
          || pattern.regionMatches(isLoose, at, text, read, 1)) {
        at++;
        read++;
      } else if (star >= 0) {
        at = star + 1;
        read = ++readAtStar;
      } else {
        return false;
      }
    }
    return pattern.substring(at).chars().allMatch(letter -> letter == '*');
  }
}
