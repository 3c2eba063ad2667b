package dev.oxp.cli.report;

import com.google.common.xml.XmlEscapers;
import dev.oxp.dsl.text.Severity;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Diagnostics as JUnit's XML: a test case each, failed if it fails the check and else skipped. */
final class JunitReport {
  private JunitReport() {}

  static void print(List<Problem> problems, Severity failOn, PrintWriter out) {
    long failures = problems.stream().filter(problem -> problem.reaches(failOn)).count();
    out.println("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.println("<testsuites>");
    out.printf(
        Locale.ROOT,
        "  <testsuite name=\"oxp check\" tests=\"%d\" failures=\"%d\" errors=\"0\""
            + " skipped=\"%d\">%n",
        Math.max(1, problems.size()),
        failures,
        problems.size() - failures);
    if (problems.isEmpty()) {
      // Some CI servers take a report without a test for a failure.
      out.println("    <testcase classname=\"oxp\" name=\"no problems\"/>");
    }
    for (Problem problem : problems) {
      out.printf(
          Locale.ROOT,
          "    <testcase classname=\"%1$s\" file=\"%1$s\" name=\"%2$s at %3$d:%4$d\">%n",
          escape(problem.plainFile()),
          problem.rule(),
          problem.start().line(),
          problem.start().column());
      String message = escape(problem.message());
      out.println(
          problem.reaches(failOn)
              ? "      <failure type=\"%s\" message=\"%2$s\">%2$s</failure>"
                  .formatted(problem.severity().label(), message)
              : "      <skipped message=\"%s\"/>".formatted(message));
      out.println("    </testcase>");
    }
    out.println("  </testsuite>");
    out.println("</testsuites>");
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
