package dev.oxp.dsl.text;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One rule that an {@code oxp-ignore} comment names.
 *
 * @param rule empty if the comment names none
 * @param line the line that it covers; empty for the whole file
 */
public record Suppression(String rule, Span span, OptionalInt line) {
  private static final Pattern COMMENT =
      Pattern.compile(
          "(?://|/\\*|<!--)[ \\t]*+(oxp-ignore(-file)?)(?![\\w-])([^\\r\\n]*?)(?=:|\\*/|-->|$)",
          Pattern.MULTILINE);
  private static final Pattern NAME = Pattern.compile("[^\\s,]+");
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|//.*");

  public static List<Suppression> in(Source source) {
    List<Suppression> found = new ArrayList<>();
    if (!source.text().contains("oxp-ignore")) {
      return found;
    }
    Matcher comment = COMMENT.matcher(source.text());
    while (comment.find()) {
      if (isQuoted(source, comment.start())) {
        continue;
      }
      OptionalInt line =
          comment.group(2) == null
              ? OptionalInt.of(coveredLine(source, comment))
              : OptionalInt.empty();
      int before = found.size();
      NAME.matcher(source.text())
          .region(comment.start(3), comment.end(3))
          .results()
          .forEach(
              name ->
                  found.add(
                      new Suppression(name.group(), new Span(name.start(), name.end()), line)));
      if (found.size() == before) {
        found.add(new Suppression("", new Span(comment.start(1), comment.end(1)), line));
      }
    }
    return found;
  }

  public boolean hides(String foundBy, int onLine) {
    return rule.equals(foundBy) && (line.isEmpty() || line.getAsInt() == onLine);
  }

  private static boolean isQuoted(Source source, int offset) {
    return STRING_OR_COMMENT
        .matcher(source.text())
        .region(source.lineStart(offset), source.lineEnd(offset))
        .results()
        .anyMatch(
            part -> !part.group().startsWith("/") && part.start() < offset && offset < part.end());
  }

  /** The comment's own line if it follows code, or else the next that is not blank or a comment. */
  private static int coveredLine(Source source, Matcher comment) {
    String text = source.text();
    int at = comment.start();
    if (text.substring(source.lineStart(at), at).isBlank()) {
      do {
        at = CharMatcher.whitespace().negate().indexIn(text, source.lineEnd(at));
      } while (at >= 0 && (text.startsWith("//", at) || isWholeLineComment(source, at)));
    }
    return source.line(at < 0 ? comment.start() : at);
  }

  private static boolean isWholeLineComment(Source source, int offset) {
    return source
        .text(new Span(offset, source.lineEnd(offset)))
        .matches("(/\\*.*\\*/|<!--.*-->)\\s*");
  }
}
