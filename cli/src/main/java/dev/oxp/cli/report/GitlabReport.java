package dev.oxp.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import com.google.gson.Gson;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Diagnostics as a Code Quality report, which GitLab shows in a merge request. */
final class GitlabReport {
  private GitlabReport() {}

  static void print(List<Problem> problems, PrintWriter out) {
    Multiset<String> seen = HashMultiset.create();
    List<Object> issues = new ArrayList<>();
    for (Problem problem : problems) {
      // GitLab tells old from new by the fingerprint, so it must not change when a line moves.
      Source source = problem.source();
      int start = problem.span().start();
      String line = source.text().substring(source.lineStart(start), source.lineEnd(start));
      String identity = String.join("\n", problem.rule(), problem.plainFile(), line.strip());
      identity += "\n" + seen.add(identity, 1);
      issues.add(
          ImmutableMap.of(
              "description", problem.message(),
              "check_name", problem.rule(),
              "fingerprint", Hashing.sha256().hashString(identity, UTF_8).toString(),
              "severity", severity(problem.severity()),
              "location",
                  ImmutableMap.of(
                      "path",
                      problem.plainFile(),
                      "lines",
                      ImmutableMap.of(
                          "begin", problem.start().line(), "end", problem.end().line()))));
    }
    FormatOption.print(new Gson().toJsonTree(issues), out);
  }

  private static String severity(Severity severity) {
    return switch (severity) {
      case ERROR -> "major";
      case WARNING -> "minor";
      case INFO -> "info";
    };
  }
}
