package dev.oxp.workspace.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that a string takes when the game uses it as a printf format. */
public final class FormatSpecifiers {
  /** Stands for a value that a format with numbered specifiers passes over. */
  public static final char SKIPPED = '_';

  private static final Pattern SPECIFIER =
      Pattern.compile("%%|%(?:([1-9])\\$)?[-+#0]*\\d*(?:\\.\\d+)?(?:ll?|z)?([@diufgs])");
  private static final Pattern PLURAL_FORM = Pattern.compile("%\\d+$");

  private FormatSpecifiers() {}

  /** A letter for each value, in order: {@code @} text, d whole, f fractional, s a C string. */
  public static String of(String format) {
    if (format.indexOf('%') < 0) {
      return "";
    }
    StringBuilder kinds = new StringBuilder();
    int next = 0;
    Matcher found = SPECIFIER.matcher(format);
    while (found.find()) {
      if (found.group(2) != null) {
        int position = found.group(1) == null ? next++ : Integer.parseInt(found.group(1)) - 1;
        while (kinds.length() <= position) {
          kinds.append(SKIPPED);
        }
        kinds.setCharAt(position, kind(found.group(2).charAt(0)));
      }
    }
    return kinds.toString();
  }

  /** A key without the number of its plural form: all forms are given the same values. */
  public static String family(String key) {
    return key.indexOf('%') < 0 ? key : PLURAL_FORM.matcher(key).replaceFirst("");
  }

  private static char kind(char conversion) {
    return switch (conversion) {
      case 'i', 'u' -> 'd';
      case 'g' -> 'f';
      default -> conversion;
    };
  }
}
