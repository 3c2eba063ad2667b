package dev.oxp.workspace.systems;

/** Patterns in which * is any text and ? is any character. Case does not matter. */
public final class Glob {
  private Glob() {}

  /** Not a regular expression, which can take for ever over a row of stars. */
  public static boolean matches(String pattern, String text) {
    int at = 0;
    int read = 0;
    int star = -1;
    int readAtStar = 0;
    while (read < text.length()) {
      if (pattern.startsWith("*", at)) {
        star = at++;
        readAtStar = read;
      } else if (pattern.startsWith("?", at) || pattern.regionMatches(true, at, text, read, 1)) {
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
