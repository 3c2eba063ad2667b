package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.regex.Pattern;

/** Reads one quoted text, and works out where one that lacks its last quote was meant to end. */
final class StringScanner {
  private static final String TRIPLE = "\"\"\"";
  private static final CharMatcher OTHER_QUOTES = CharMatcher.anyOf("'‘’“”„");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");
  private static final Pattern FIELD_START = Pattern.compile("\\s*+\\w++\\s*+:\\s*+");

  /** A string that is not sound has been reported, and its value is unknown. */
  record Read(int end, String value, boolean isSound) {}

  private final Source source;
  private final String text;
  private final Faults faults;

  StringScanner(Source source, Faults faults) {
    this.source = source;
    this.text = source.text();
    this.faults = faults;
  }

  /** Whether a string starts here. An apostrophe inside a word does not start one. */
  static boolean startsAt(String text, int at) {
    return text.charAt(at) == '"'
        || (OTHER_QUOTES.matches(text.charAt(at))
            && (at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))));
  }

  Read read(int start) {
    if (text.startsWith(TRIPLE, start)) {
      return lines(start);
    }
    return text.charAt(start) == '"' ? line(start) : wronglyQuoted(start);
  }

  private Read line(int start) {
    int end = start + 1;
    while (isInLine(end) && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' && isInLine(end + 1) ? 2 : 1;
    }
    return isInLine(end) ? new Read(end + 1, unescape(start + 1, end), true) : unclosed(start, end);
  }

  private boolean isInLine(int offset) {
    return offset < text.length() && !Source.isLineBreak(text.charAt(offset));
  }

  private String unescape(int from, int to) {
    StringBuilder value = new StringBuilder();
    int at = from;
    while (at < to) {
      char c = text.charAt(at++);
      int simple = c == '\\' ? "\"\\'nrt".indexOf(text.charAt(at)) : -1;
      if (simple >= 0) {
        value.append("\"\\'\n\r\t".charAt(simple));
        at++;
      } else if (c != '\\') {
        value.append(c);
      } else if (text.charAt(at) == 'u' && HEX.matcher(text).region(at + 1, to).lookingAt()) {
        value.append((char) Integer.parseInt(text, at + 1, at + 5, 16));
        at += 5;
      } else {
        Span escape = new Span(at - 1, at + 1);
        faults.error(
            MISSION_SYNTAX,
            escape,
            Wording.code(source.text(escape)) + " means nothing. For a backslash, write two.",
            new Fix("Double the backslash", Edit.insert(at, "\\")));
        value.append(c);
      }
    }
    return value.toString();
  }

  private Read unclosed(int start, int lineEnd) {
    int next = text.indexOf('"', lineEnd);
    boolean endsLater =
        next >= 0 && text.substring(next + 1, source.lineEnd(next)).matches("[\\s,;\\]}]*+");
    return endsLater
        ? broken(start, next + 1, "Text that runs over several lines needs `\"\"\"` at each end.")
        : broken(start, lineEnd, "This text has no closing `\"` on its line.");
  }

  /** Reads a text in triple quotes: as written, less the indentation that its lines share. */
  private Read lines(int start) {
    int close = text.indexOf(TRIPLE, start + 3);
    if (close < 0 || opensAnother(start, close)) {
      return broken(start, endOfIndented(start), "This text has no closing `\"\"\"`.");
    }
    while (text.startsWith(TRIPLE, close + 1)) {
      close++;
    }
    String inside = text.substring(start + 3, close).stripTrailing();
    int firstEnd = Math.min(source.lineEnd(start) - start - 3, inside.length());
    String first = inside.substring(0, firstEnd).strip();
    String rest = inside.substring(firstEnd).stripIndent();
    return new Read(close + 3, first.isEmpty() ? rest.replaceFirst("^\n", "") : first + rest, true);
  }

  private boolean opensAnother(int start, int quotes) {
    return source.indentation(quotes) <= source.indentation(start)
        && FIELD_START.matcher(text).region(source.lineStart(quotes), quotes).matches();
  }

  private int endOfIndented(int start) {
    int end = source.lineEnd(start);
    while (end < text.length()) {
      int next = source.lineEnd(end + 1);
      if (!text.substring(end, next).isBlank()
          && source.indentation(next) <= source.indentation(start)) {
        break;
      }
      end = next;
    }
    return end;
  }

  private Read wronglyQuoted(int start) {
    String line = text.substring(start + 1, source.lineEnd(start));
    int close = OTHER_QUOTES.or(CharMatcher.is('"')).lastIndexIn(line);
    return broken(
        start,
        start + 1 + (close < 0 ? line.length() : close + 1),
        "Text goes between straight double quotes: `\"like this\"`.");
  }

  private Read broken(int start, int end, String message) {
    faults.error(MISSION_SYNTAX, new Span(start, start + 1), message);
    faults.shadow(new Span(start, end));
    return new Read(end, "", false);
  }
}
