package dev.oxp.dsl.openstep;

import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;

/** Resolves the backslashes of a quoted string as GNUstep does, quirks included. */
final class Escapes {
  private static final String LETTERS = "abtrnvf";
  private static final String CONTROLS = "\007\b\t\r\n\013\f";

  private Escapes() {}

  /** The value of the text between a string's quotes. */
  static String resolve(String text, Span inside, Faults faults) {
    int start = inside.start();
    // Foundation drops a byte-order mark from the start of any string.
    String raw = text.substring(text.startsWith("\uFEFF", start) ? start + 1 : start, inside.end());
    if (raw.indexOf('\\') < 0) {
      return raw;
    }
    StringBuilder value = new StringBuilder();
    int at = 0;
    while (at < raw.length()) {
      char c = raw.charAt(at++);
      if (c != '\\' || at == raw.length()) {
        value.append(c);
      } else if ("uU01234567".indexOf(raw.charAt(at)) >= 0) {
        at = appendCode(raw, at, value, inside.end() - raw.length(), faults);
      } else {
        int letter = LETTERS.indexOf(raw.charAt(at));
        value.append(letter < 0 ? raw.charAt(at) : CONTROLS.charAt(letter));
        at++;
      }
    }
    if (value.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      faults.error(
          Kind.INVALID_ESCAPE,
          inside,
          "A `\\U` escape here is half of a surrogate pair, so the game rejects the whole file."
              + " Add the other half, or type the character itself.");
    }
    return value.toString();
  }

  private static int appendCode(
      String raw, int start, StringBuilder value, int offset, Faults faults) {
    boolean hex = Character.isLetter(raw.charAt(start));
    int radix = hex ? 16 : 8;
    int first = hex ? start + 1 : start;
    int full = first + (hex ? 4 : 3);
    int end = first;
    int code = 0;
    while (end < Math.min(full, raw.length())
        && raw.charAt(end) < 128
        && Character.digit(raw.charAt(end), radix) >= 0) {
      code = code * radix + Character.digit(raw.charAt(end++), radix);
    }
    Span span = new Span(offset + start - 1, offset + end);
    String shown = Wording.code(raw.substring(start - 1, end));
    if (end < full && end == raw.length()) {
      faults.warning(
          Kind.INVALID_ESCAPE,
          span,
          "The game drops %s, a short escape at the end of a string. Give it %d digits."
              .formatted(shown, full - first));
      return end;
    }
    if (end == first) {
      faults.warning(
          Kind.INVALID_ESCAPE,
          span,
          "The game reads " + shown + " as character 0. For a backslash, write two.",
          new Fix("Double the backslash", Edit.insert(span.start(), "\\")));
    }
    value.append((char) code);
    return end;
  }
}
