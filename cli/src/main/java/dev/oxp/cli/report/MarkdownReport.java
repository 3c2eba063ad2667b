package dev.oxp.cli.report;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;

/** Diagnostics as a table, the worst first, for a job's summary or a comment. */
final class MarkdownReport {
  /** GitHub drops a summary of over 1 MiB. */
  private static final int MOST_ROWS = 1000;

  private MarkdownReport() {}

  static void print(List<Problem> problems, String checked, PrintWriter out) {
    out.println(
        "### Checked "
            + checked
            + ": "
            + (problems.isEmpty() ? "no problems" : TextReport.counts(problems)));
    out.println();
    if (problems.isEmpty()) {
      return;
    }
    out.println("| Severity | Place | Rule | Message |");
    out.println("|---|---|---|---|");
    problems.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .limit(MOST_ROWS)
        .forEach(
            problem ->
                out.printf(
                    "| %s | %s | %s | %s |%n",
                    problem.severity().label(),
                    escape(problem.place()),
                    problem.rule(),
                    escape(problem.message())));
    if (problems.size() > MOST_ROWS) {
      out.printf("%nAnd %s more.%n", problems.size() - MOST_ROWS);
    }
  }

  /** A pack's text stays text: it makes no link, image, tag or cell. */
  private static String escape(String text) {
    return TextReport.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&~$@#!]|:(?=//)", "\\\\$0");
  }
}
