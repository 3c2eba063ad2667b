package dev.oxp.dsl.format;

import java.util.regex.Pattern;

/** Escapes the control characters, in a form that both OpenStep and XML plists have. */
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
