package dev.oxp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages a text in the ways of a hurried typist, and in a few worse ones. */
record Mutator(Random random) {
  private static final List<String> SCRAPS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          "<",
          ">",
          "</",
          "\"",
          "'",
          ";",
          ",",
          "=",
          ":",
          "\\",
          "\\U",
          "%",
          "%J",
          "|",
          "/*",
          "//",
          "<!--",
          "&",
          "&#",
          "#if ",
          "#define A A\n",
          "#endif\n",
          "\n",
          "\r",
          " ",
          "\0",
          "é",
          "😀",
          "-",
          "-1",
          "0",
          "1e999",
          "nan",
          "2147483648",
          "99999999999999999999",
          ".",
          "$",
          "*",
          "\"\"",
          "()",
          "{}");

  String mutate(String text) {
    String result = text;
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      result = once(result);
    }
    return result;
  }

  /** Puts another word of the text in place of one, changes a number, or moves or drops a line. */
  String reword(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int kind = random.nextInt(4);
    if (kind < 2) {
      String line = lines.remove(random.nextInt(lines.size()));
      lines.add(random.nextInt(lines.size()), kind == 0 ? line : "");
      return String.join("\n", lines);
    }
    List<MatchResult> words =
        Pattern.compile(kind == 2 ? "\\d+" : "\\w+").matcher(text).results().toList();
    MatchResult old = words.get(random.nextInt(words.size()));
    List<String> others =
        kind == 2
            ? List.of("0", "-1", "0.5", "999999999", "trust", "credits")
            : words.stream().map(MatchResult::group).toList();
    return text.substring(0, old.start())
        + others.get(random.nextInt(others.size()))
        + text.substring(old.end());
  }

  private String once(String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
    String before = text.substring(0, start);
    String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
    return switch (random.nextInt(12)) {
      case 0 -> before;
      case 1, 2 -> before + text.substring(end);
      case 3 ->
          before + text.substring(start, end).repeat(2 + random.nextInt(3)) + text.substring(end);
      case 4 -> before + scrap.repeat(random.nextInt(3000)) + text.substring(start);
      case 5, 6 -> before + scrap + text.substring(start);
      case 7, 8, 9 ->
          before
              + text.substring(start)
                  .replaceFirst("-?\\d[\\d.]*|\"[^\"\\n]*\"", Matcher.quoteReplacement(scrap));
      default ->
          before + text.substring(start).replaceFirst("\\w+", Matcher.quoteReplacement(scrap));
    };
  }
}
