package dev.oxp.cli;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;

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
