package dev.oxp.ide.syntax;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with tab stops, in the syntax that editors share: {@code ${1:default}}, {@code $0}. */
public final class Snippet {
  private static final Pattern PART = Pattern.compile("\\\\(.)|\\$\\{\\d+:([^}]*)}|\\$\\d+");

  private Snippet() {}

  public static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  /** The text with its defaults filled in, for an editor that has no snippets. */
  public static String plain(String snippet) {
    return PART.matcher(snippet)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(1) != null ? part.group(1) : Objects.toString(part.group(2), "")));
  }

  /** The plain text, with the indentation of the line at an offset and the file's line breaks. */
  public static String plain(String snippet, Source source, int offset) {
    return laidOut(plain(snippet), source, indentation(source, offset));
  }

  public static String laidOut(String text, Source source, String indentation) {
    Matcher spaces = Pattern.compile("(?m)^( {2,}|\\t)(?=\\S)").matcher(source.text());
    return text.replace("\t", text.contains("\t") && spaces.find() ? spaces.group() : "\t")
        .replace("\n", source.lineBreak() + indentation);
  }

  public static String indentation(Source source, int offset) {
    return source
        .text(new Span(source.lineStart(offset), source.lineEnd(offset)))
        .replaceFirst("\\S.*", "");
  }

  static String block(List<String> lines) {
    return lines.stream()
        .map(line -> "\n\t" + line.replace("\n", "\n\t"))
        .collect(joining("", "", "\n"));
  }
}
