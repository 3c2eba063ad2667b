package dev.oxp.gamelink.log;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first line of a message: {@code 12:00:00.000 [class]: text}. */
record LogLine(String messageClass, String text) {
  private static final int TIME_LENGTH = "12:00:00.000 ".length();
  private static final int LONGEST_CLASS = 100;

  /** What a forum or a mail program puts before a line. */
  private static final Pattern QUOTING =
      Pattern.compile(
          "(?i)^(?:[>`\\s]|\\[(?:code|quote)[^]]{0,60}]|<(?:pre|code)[^>]{0,60}>|code: select"
              + " all){1,20}+");

  private static final Pattern CLOSING =
      Pattern.compile("(?i)\\[/(?:code|quote)].*|</(?:pre|code)>.*|<br ?/?>|`{1,3}$");

  /** The game can be set to name the function or the source file after the class. */
  private static final Pattern ORIGIN =
      Pattern.compile("(?: [-+]\\[[^]]{1,200}]| \\w{1,80})?(?: \\([\\w.]{1,80}:\\d+\\))?: ?");

  private static final Pattern BARE_SCRIPT_ERROR =
      Pattern.compile("^[-* ]{0,8}JavaScript (exception|error|warning) \\(");
  private static final Pattern ENTITY = Pattern.compile("&(?:quot|lt|gt|amp|nbsp|#0?39|#9[13]);");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "&quot;", "\"", "&lt;", "<", "&gt;", ">", "&amp;", "&", "&nbsp;", " ", "&#39;", "'",
          "&#039;", "'", "&#91;", "[", "&#93;", "]");

  /** A line as the game wrote it, as far as that can be had from what was pasted. */
  static String unquoted(String pasted) {
    String line = pasted;
    if (line.indexOf('&') >= 0) {
      line = ENTITY.matcher(line).replaceAll(entity -> ENTITIES.get(entity.group()));
    }
    line = line.replace('\u00A0', ' ').replace("\uFEFF", "");
    line = line.replace('“', '"').replace('”', '"').replace('‘', '\'').replace('’', '\'');
    if (!isTimeAt(line, 0)) {
      line = QUOTING.matcher(line).replaceFirst("");
    }
    if (line.contains("[/") || line.contains("</") || line.contains("<br") || line.endsWith("`")) {
      line = CLOSING.matcher(line).replaceAll("");
    }
    return line.strip();
  }

  /** Where a further message starts in a line whose breaks were lost; -1 if none does. */
  static int nextStart(String line, int from) {
    for (int at = line.indexOf(" [", from + TIME_LENGTH);
        at >= 0;
        at = line.indexOf(" [", at + 1)) {
      if (isTimeAt(line, at + 1 - TIME_LENGTH)) {
        return at + 1 - TIME_LENGTH;
      }
    }
    return -1;
  }

  static Optional<LogLine> parse(String line) {
    int open = isTimeAt(line, 0) ? TIME_LENGTH : 0;
    int close = line.startsWith("[", open) ? line.indexOf(']', open) : -1;
    if (close > 0 && close - open <= LONGEST_CLASS) {
      String name = line.substring(open + 1, close);
      if (line.startsWith(":", close + 1)) {
        return Optional.of(new LogLine(name, line.substring(close + 2).strip()));
      }
      Matcher origin = ORIGIN.matcher(line).region(close + 1, line.length());
      if (origin.lookingAt()) {
        return Optional.of(new LogLine(name, line.substring(origin.end()).strip()));
      }
    }
    Matcher bare = BARE_SCRIPT_ERROR.matcher(line);
    return bare.find()
        ? Optional.of(new LogLine("script.javaScript." + bare.group(1) + ".unknown", line))
        : Optional.empty();
  }

  /** Whether a line starts as a message does, even if it was cut off before its text. */
  static boolean isTimed(String line) {
    return isTimeAt(line, 0);
  }

  private static boolean isTimeAt(String line, int at) {
    if (at < 0 || line.length() < at + TIME_LENGTH) {
      return false;
    }
    for (int i = 0; i < TIME_LENGTH; i++) {
      char form = "00:00:00.000 ".charAt(i);
      char c = line.charAt(at + i);
      if (form == '0' ? c < '0' || c > '9' : c != form) {
        return false;
      }
    }
    return true;
  }
}
