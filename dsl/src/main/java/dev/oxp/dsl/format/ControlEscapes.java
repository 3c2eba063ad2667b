package dev.oxp.dsl.format;

import java.util.regex.Pattern;

/**
 * Spells the characters that a text file should not hold with an escape that both notations have.
 */
final class ControlEscapes {
  private static final Pattern CHARACTER =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FEFF}\\x{FFFE}\\x{FFFF}&&[^\\t\\r\\n]]");

  private ControlEscapes() {}

  static String escape(String text) {
    return CHARACTER
        .matcher(text)
        .replaceAll(found -> "\\\\U%04X".formatted((int) found.group().charAt(0)));
  }
}
