package dev.oxp.cli.report;

import dev.oxp.dsl.text.Severity;
import java.io.PrintWriter;
import java.util.List;

/** The ways to print the problems of a check. */
public enum ReportFormat {
  TEXT,
  JSON,
  SARIF,
  GITHUB,
  JUNIT,
  GITLAB,
  MARKDOWN;

  /** Prints the problems of what was checked, such as "2 packs". */
  public void print(List<Problem> problems, String checked, Severity failOn, PrintWriter out) {
    print(problems, checked, failOn, out, Terminal.takesColour());
  }

  void print(
      List<Problem> problems, String checked, Severity failOn, PrintWriter out, boolean coloured) {
    switch (this) {
      case TEXT -> new TextReport(out, coloured).print(problems, checked);
      case JSON -> JsonReport.print(problems, out);
      case SARIF -> SarifReport.print(problems, out);
      case GITHUB -> GithubReport.print(problems, out);
      case GITLAB -> GitlabReport.print(problems, out);
      case MARKDOWN -> MarkdownReport.print(problems, checked, out);
      case JUNIT -> JunitReport.print(problems, failOn, out);
    }
    out.flush();
  }
}
