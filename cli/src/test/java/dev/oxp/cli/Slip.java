package dev.oxp.cli;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One mistake of the kinds that people make in a plist, as an edit to a sound text. */
record Slip(String kind, Edit edit) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n"
              + "]*+|(?s:/\\*.*?\\*/)|\"(?:[^\"\\\\]++|\\\\(?s:.))*+\"|<[^>]*+>|[{}()=;,]|[^\\s{}()=;,\"]++");

  /** For each mark, what is typed in its place. */
  private static final List<List<String>> MARKS =
      List.of(
          List.of(";", "", ",", ":", ";;", ".", "'", ");", "};"),
          List.of(",", "", ";", ".", ":", "="),
          List.of("=", "", ":", "==", "-", "+", ";", ","),
          List.of("(", "", "{", "[", "(("),
          List.of(")", "", "}", "]", "))"),
          List.of("{", "", "(", "{{"),
          List.of("}", "", ")", "}}", "};"));

  static List<MatchResult> tokens(String text) {
    return TOKEN.matcher(text).results().filter(t -> !t.group().matches("(?s)/[/*].*")).toList();
  }

  static Slip at(MatchResult token, Random random) {
    String text = token.group();
    List<String> spellings = text.startsWith("\"") ? ofString(text) : ofMarkOrWord(text);
    String typed = spellings.get(random.nextInt(spellings.size()));
    return new Slip(text + " as " + typed, new Edit(new Span(token.start(), token.end()), typed));
  }

  private static List<String> ofMarkOrWord(String text) {
    return MARKS.stream()
        .filter(row -> row.get(0).equals(text))
        .map(row -> row.subList(1, row.size()))
        .findFirst()
        .orElse(List.of("'" + text + "'", '"' + text, text + '"', "\u201C" + text + "\u201D", ""));
  }

  private static List<String> ofString(String text) {
    String inside = text.substring(1, text.length() - 1);
    String unescaped = inside.replace("\\\"", "\"");
    List<String> typed =
        new ArrayList<>(
            List.of(
                inside,
                '"' + inside,
                inside + '"',
                '"' + unescaped + '"',
                "'" + unescaped + "'",
                "'" + inside,
                "\"" + inside + "'",
                "\u201C" + inside + "\u201D",
                "\u201C" + inside,
                "\"" + inside + "\u201D"));
    int space = inside.indexOf(' ');
    if (space > 0) {
      String head = inside.substring(0, space);
      String tail = inside.substring(space + 1);
      typed.add('"' + head + " \" + \"" + tail + '"');
      typed.add('"' + head + " \"\n\"" + tail + '"');
      typed.add('"' + head + "\" \" " + tail + '"');
      typed.add('"' + head + "\" " + tail);
    }
    return typed;
  }
}
