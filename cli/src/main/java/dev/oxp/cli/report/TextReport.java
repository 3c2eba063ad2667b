package dev.oxp.cli.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Diagnostics for people: each with its line, a caret and the suggestion, and then a summary. */
public final class TextReport {
  private static final int WIDEST_LINE = 110;
  private static final int LEAD = 60;
  private static final String BOLD = "1";
  private static final String GUTTER = "1;34";

  private final PrintWriter out;
  private final boolean coloured;

  public TextReport(PrintWriter out) {
    this(out, Terminal.takesColour());
  }

  TextReport(PrintWriter out, boolean coloured) {
    this.out = out;
    this.coloured = coloured;
  }

  /** Prints the problems and a summary of what was checked, such as "2 packs". */
  public void print(List<Problem> problems, String checked) {
    printEach(problems);

    out.println(paint(BOLD, "Checked " + checked + ": " + counts(problems) + "."));
    problems.stream()
        .min(Comparator.comparing(Problem::severity))
        .ifPresent(worst -> out.println("For more about a rule: oxp explain " + worst.rule()));
  }

  /** Such as "2 errors, 1 note". */
  public static String counts(List<Problem> problems) {
    String counts =
        Arrays.stream(Severity.values())
            .flatMap(severity -> count(problems, severity).stream())
            .collect(joining(", "));
    return counts.isEmpty() ? "no problems" : counts;
  }

  /** Prints the problems. Repeats of the same advice in one file are only counted. */
  public void printEach(List<Problem> problems) {
    Map<Object, List<Problem>> groups = new LinkedHashMap<>();
    for (Problem problem : problems) {
      Object key =
          problem.severity() == Severity.INFO
              ? List.of(problem.file(), problem.message())
              : problem;
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(problem);
    }
    groups
        .values()
        .forEach(
            group ->
                print(
                    group.get(0),
                    group.size() == 1
                        ? List.of()
                        : List.of("and " + (group.size() - 1) + " more like it in this file")));
  }

  /** Prints one problem, with some lines under it. */
  public void print(Problem problem, List<String> notes) {
    Source.Position start = problem.start();
    boolean hasText = !problem.source().text().isEmpty();
    String margin = " ".repeat(String.valueOf(start.line()).length());
    String label = problem.severity().label() + "[" + problem.rule() + "]";
    out.println(
        paint(colour(problem.severity()), label)
            + paint(BOLD, ": " + printable(problem.message())));
    out.println(
        margin
            + paint(GUTTER, "--> ")
            + printable(problem.file())
            + (hasText ? ":" + start.line() + ":" + start.column() : ""));
    if (hasText) {
      printExcerpt(problem, margin);
    }
    problem
        .fix()
        .ifPresent(
            fix ->
                out.println(
                    margin + paint(GUTTER, " = ") + paint(BOLD, "fix: ") + printable(fix.title())));
    notes.forEach(note -> out.println(margin + paint(GUTTER, " = ") + printable(note)));
    out.println();
  }

  private void printExcerpt(Problem problem, String margin) {
    Source source = problem.source();
    int start = problem.span().start();
    int lineStart = source.lineStart(start);
    int lineEnd = source.lineEnd(start);
    int from = lineEnd - lineStart > WIDEST_LINE ? Math.max(lineStart, start - LEAD) : lineStart;
    int to = Math.min(lineEnd, from + WIDEST_LINE);
    int end = Math.min(problem.span().end(), to);
    String before = (from > lineStart ? "..." : "") + printable(source.text(new Span(from, start)));
    String marked = printable(source.text(new Span(start, end)));
    String after = printable(source.text(new Span(end, to))) + (to < lineEnd ? "..." : "");
    out.println(margin + paint(GUTTER, " |"));
    out.println(
        paint(GUTTER, problem.start().line() + " | ") + (before + marked + after).stripTrailing());
    String carets = "^".repeat(Math.max(1, width(marked)));
    out.println(
        margin
            + paint(GUTTER, " | ")
            + " ".repeat(width(before))
            + paint(colour(problem.severity()), carets));
  }

  private static Optional<String> count(List<Problem> problems, Severity severity) {
    long count = problems.stream().filter(problem -> problem.severity() == severity).count();
    return Optional.of(Wording.count(count, severity == Severity.INFO ? "note" : severity.label()))
        .filter(unused -> count > 0);
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Replaces control characters, so that a pack's text cannot control the terminal. */
  public static String printable(String text) {
    return CharMatcher.javaIsoControl().replaceFrom(text.replace("\t", "    "), '?');
  }

  private static String colour(Severity severity) {
    return switch (severity) {
      case ERROR -> "1;31";
      case WARNING -> "1;33";
      case INFO -> "1;36";
    };
  }

  private String paint(String style, String text) {
    return coloured ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
  }
}
