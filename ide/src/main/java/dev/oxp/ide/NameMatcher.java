package dev.oxp.ide;

/** How editors match what has been typed against a name. */
public final class NameMatcher {
  private NameMatcher() {}

  /** Whether the name has the typed characters in their order, in any letter case. */
  public static boolean matches(String typed, String name) {
    int next = 0;
    for (int i = 0; i < name.length() && next < typed.length(); i++) {
      if (name.regionMatches(true, i, typed, next, 1)) {
        next++;
      }
    }
    return next == typed.length();
  }
}
