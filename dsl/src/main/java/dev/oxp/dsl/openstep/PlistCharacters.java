package dev.oxp.dsl.openstep;

import java.util.OptionalInt;

/** Classifies characters as the game's parser does. */
public final class PlistCharacters {
  private static final String WORD_PUNCTUATION = "!#$%&*+-./:?@^_|~";

  /** Giving up below this depth keeps a run of open braces from being searched again for each. */
  private static final int SHALLOW = 8;

  /** What can neither open a comment or a string, nor hide a brace. */
  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (char c = 0; c < PLAIN.length; c++) {
      PLAIN[c] = Character.isLetterOrDigit(c) || isSpace(c) || "=;,()._+".indexOf(c) >= 0;
    }
  }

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

  static boolean hasLetterOrDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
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

  /**
   * Where a dictionary ends, found without tokens. Empty if that is not before the limit, or if it
   * holds anything whose reading takes the scanner.
   */
  static OptionalInt closingBrace(String text, int open, int limit) {
    int depth = 0;
    for (int at = open; at < limit && depth <= SHALLOW; at++) {
      char c = text.charAt(at);
      if (c < PLAIN.length && PLAIN[c]) {
        continue;
      } else if (c == '{' || c == '}') {
        depth += c == '{' ? 1 : -1;
        if (depth == 0) {
          return OptionalInt.of(at);
        }
      } else if (c == '"') {
        at = endOfString(text, at, limit);
      } else if (text.startsWith("//", at) && isSpace(text.charAt(at - 1))) {
        at = text.indexOf('\n', at);
      } else if (c != '-' || text.startsWith("--", at)) {
        break;
      }
      if (at < 0) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  /** The closing quote, if it is on the same line and no escape comes before it, or else -1. */
  private static int endOfString(String text, int open, int limit) {
    for (int at = open + 1; at < limit; at++) {
      char c = text.charAt(at);
      if (c == '"') {
        return at;
      } else if (c == '\\' || c < ' ') {
        break;
      }
    }
    return -1;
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
