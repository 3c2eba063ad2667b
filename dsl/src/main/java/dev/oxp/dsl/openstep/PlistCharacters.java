package dev.oxp.dsl.openstep;

/** Classifies characters as the game's parser does. */
public final class PlistCharacters {
  private static final String WORD_PUNCTUATION = "!#$%&*+-./:?@^_|~";

  private PlistCharacters() {}

  /** Whether the text can be written without quotes. */
  static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isWordCharacter(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** A string's spelling: bare if that is wanted and possible, otherwise quoted and escaped. */
  public static String spell(String value, boolean bare) {
    if (bare && isBare(value) && !value.contains("//") && !value.contains("/*")) {
      return value;
    }
    return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  static boolean isWordCharacter(char c) {
    return c < 128 && (Character.isLetterOrDigit(c) || WORD_PUNCTUATION.indexOf(c) >= 0);
  }

  static boolean isSpace(char c) {
    return c == ' ' || (c >= '\b' && c <= '\r');
  }

  /** Looks like a space or like nothing, but the game does not skip it. */
  static boolean isInvisible(char c) {
    return (c < ' ' || c > '~')
        && !isSpace(c)
        && (Character.isISOControl(c)
            || Character.isSpaceChar(c)
            || Character.getType(c) == Character.FORMAT);
  }

  /** The offset of the next character that is neither a space nor in a comment. */
  static int skipBlanks(String text, int offset) {
    int at = offset;
    while (at < text.length()) {
      if (isSpace(text.charAt(at))) {
        at++;
      } else if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        String closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
        int end = text.indexOf(closer, at + 2);
        at = end < 0 ? text.length() : end + closer.length();
      } else {
        break;
      }
    }
    return at;
  }

  /**
   * Whether a word or string may end here. In a file that the game accepts, every one does, so a
   * guess that is made only where this is false can never spoil a good file.
   */
  static boolean mayEndAt(String text, int offset) {
    int next = skipBlanks(text, offset);
    return next == text.length() || "=;,)}".indexOf(text.charAt(next)) >= 0;
  }

  /** The next quote that no backslash escapes, or -1. */
  static int nextQuote(String text, int from, int limit) {
    for (int i = from; i < limit; i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == '"') {
        return i;
      }
    }
    return -1;
  }
}
