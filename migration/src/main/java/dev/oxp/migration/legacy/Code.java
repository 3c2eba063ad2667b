package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import com.google.common.base.Splitter;
import dev.oxp.workspace.tables.TableFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pieces of JavaScript, as lists of lines that are indented with tabs. */
final class Code {
  private static final int WIDTH = 90;

  private static final Pattern GUARDED = Pattern.compile("if \\(([\\w.]+)\\) \\{ (.*) }");

  private Code() {}

  static List<String> indented(List<String> lines) {
    return lines.stream().map(line -> line.isEmpty() ? line : "\t" + line).toList();
  }

  static List<String> block(String opening, List<String> body, String closing) {
    List<String> lines = new ArrayList<>(List.of(opening));
    lines.addAll(indented(body));
    lines.add(closing);
    return lines;
  }

  static List<String> function(String name, String parameters, List<String> body) {
    return block("this.%s = function (%s) {".formatted(name, parameters), body, "};");
  }

  /** A statement from a table, where a guard stands on one line with what it guards. */
  static List<String> statement(String line) {
    Matcher guarded = GUARDED.matcher(line);
    return guarded.matches()
        ? block("if (" + guarded.group(1) + ") {", List.of(guarded.group(2)), "}")
        : List.of(line);
  }

  /** Tests that must all hold, on one line if they fit. */
  static List<String> allOf(String before, List<String> tests, String after) {
    String whole = before + String.join(" && ", tests) + after;
    if (whole.length() <= WIDTH) {
      return List.of(whole);
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < tests.size(); i++) {
      lines.add((i == 0 ? before : "\t\t") + tests.get(i) + (i < tests.size() - 1 ? " &&" : after));
    }
    return lines;
  }

  static List<String> comment(String text) {
    return Splitter.onPattern("\\R")
        .splitToStream(text.strip())
        .map(line -> ("// " + line.strip()).strip())
        .toList();
  }

  /** {@code trumble_offer} and {@code TRUMBLE-OFFER} both give {@code TrumbleOffer}. */
  static String capitalised(String words) {
    return Splitter.onPattern("[^A-Za-z0-9]+")
        .omitEmptyStrings()
        .splitToStream(words)
        .map(
            word ->
                word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word)
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  /** One of this package's tables, by its first column. */
  static Map<String, List<String>> table(String name) {
    return TableFiles.rows("/dev/oxp/migration/legacy/" + name).stream()
        .collect(toMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }
}
