package dev.oxp.cli.report;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import java.io.PrintWriter;
import java.util.List;

/** Diagnostics as the workflow commands that GitHub shows beside a pull request's lines. */
final class GithubReport {
  private GithubReport() {}

  static void print(List<Problem> problems, PrintWriter out) {
    for (Problem problem : problems) {
      Source.Position start = problem.start();
      Source.Position end = problem.end();
      // GitHub takes columns only within one line.
      String columns =
          start.line() == end.line() ? ",col=" + start.column() + ",endColumn=" + end.column() : "";
      out.println(
          "::"
              + (problem.severity() == Severity.INFO ? "notice" : problem.severity().label())
              + " file="
              + property(problem.plainFile())
              + ",line="
              + start.line()
              + ",endLine="
              + end.line()
              + columns
              + ",title="
              + problem.rule()
              + "::"
              + data(problem.place() + ": " + problem.message()));
    }
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
