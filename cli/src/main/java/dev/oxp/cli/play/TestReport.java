package dev.oxp.cli.play;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.xml.XmlEscapers;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code oxp test} prints. docs/playing.md describes the JSON.
 *
 * @param obstacles errors that keep tests from being found or run
 * @param verbose whether every test shows its whole log
 */
record TestReport(CheckTarget subject, List<Problem> obstacles, boolean verbose, PrintWriter out) {
  private static final int LINES_SHOWN = 30;
  private static final int LONGEST_FRAME = 80;

  void list(List<TestCase> tests, TestCommand.Format format) {
    if (format == TestCommand.Format.JSON) {
      printJson(tests.stream().map(this::json).toList());
    } else {
      new TextReport(out).printEach(obstacles);
      tests.forEach(test -> line(where(test.place()) + ": " + test.name()));
    }
  }

  void print(List<TestResult> results, TestCommand.Format format) {
    switch (format) {
      case TEXT -> printText(results);
      case JSON -> printJson(results.stream().map(this::json).toList());
      case JUNIT -> printJunit(results);
    }
  }

  private String where(ScriptLine place) {
    return PlayOptions.nameOf(subject, place.file()) + ":" + place.line();
  }

  private void line(String text) {
    out.println(TextReport.printable(text));
  }

  private List<Problem> errors() {
    return obstacles.stream().filter(Problem::isError).toList();
  }

  private static long failures(List<TestResult> results) {
    return results.stream().filter(result -> result.failure().isPresent()).count();
  }

  private List<String> stackOf(TestResult.Failure failure) {
    return failure.stack().stream()
        .map(
            frame ->
                "at "
                    + where(frame)
                    + "  "
                    + Ascii.truncate(frame.text().strip(), LONGEST_FRAME, "..."))
        .toList();
  }

  private boolean showsLog(TestResult result) {
    return verbose || result.failure().isPresent();
  }

  /** The end of a log is what led up to the failure. */
  private List<String> logOf(TestResult result) {
    List<Journal.Line> lines = showsLog(result) ? result.journal().lines() : List.of();
    int hidden = verbose ? 0 : Math.max(0, lines.size() - LINES_SHOWN);
    return Stream.concat(
            Stream.of("(" + Wording.count(hidden, "earlier line") + ", which --verbose shows)")
                .filter(unused -> hidden > 0),
            lines.stream()
                .skip(hidden)
                .map(
                    line -> line.channel().label() + ": " + line.text().strip().replace('\n', ' ')))
        .toList();
  }

  private void printText(List<TestResult> results) {
    new TextReport(out).printEach(obstacles);
    for (TestResult result : results) {
      line((result.failure().isEmpty() ? "pass  " : "FAIL  ") + result.test().name());
      result
          .failure()
          .ifPresent(
              failure -> {
                line("      " + failure.message());
                stackOf(failure).forEach(frame -> line("      " + frame));
                FlightReport.lastOf(result.journal()).forEach(text -> line("      " + text));
              });
      logOf(result).forEach(text -> line("      " + text));
      result.notes().forEach(note -> line("      note: " + note.message()));
    }
    line(
        Wording.count(results.size(), "test")
            + ": "
            + (results.size() - failures(results))
            + " passed, "
            + failures(results)
            + " failed"
            + (errors().isEmpty()
                ? "."
                : ", and "
                    + Wording.count(errors().size(), "error")
                    + " that kept others from running."));
  }

  private JsonObject json(ScriptLine place) {
    JsonObject json = new JsonObject();
    json.addProperty("file", PlayOptions.nameOf(subject, place.file()));
    json.addProperty("line", place.line());
    return json;
  }

  private JsonObject json(TestCase test) {
    JsonObject json = json(test.place());
    json.addProperty("name", test.name());
    return json;
  }

  private JsonObject json(TestResult result) {
    JsonObject json = json(result.test());
    json.add("encounters", FlightReport.json(result.journal()));
    json.addProperty("outcome", result.failure().isEmpty() ? "passed" : "failed");
    result
        .failure()
        .ifPresent(
            failure -> {
              json.addProperty("message", failure.message());
              json.add("failure", json(failure.place()));
              json.add(
                  "stack",
                  new Gson().toJsonTree(failure.stack().stream().map(this::json).toList()));
            });
    if (showsLog(result)) {
      json.add("log", RunReport.logJson(result.journal()));
    }
    json.add(
        "notes", new Gson().toJsonTree(result.notes().stream().map(RunFinding::message).toList()));
    return json;
  }

  private void printJson(List<JsonObject> tests) {
    JsonObject report = JsonReport.of(obstacles);
    report.add("tests", new Gson().toJsonTree(tests));
    FormatOption.print(report, out);
  }

  private void printJunit(List<TestResult> results) {
    out.println("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    out.println("<testsuites>");
    out.println(
        "  <testsuite name=\"oxp test\" tests=\""
            + (results.size() + errors().size())
            + "\" failures=\""
            + failures(results)
            + "\" errors=\""
            + errors().size()
            + "\">");
    errors()
        .forEach(
            problem ->
                testCase(
                    problem.file(),
                    problem.source().line(problem.span().start()),
                    problem.rule(),
                    List.of("<error message=\"" + escape(problem.message()) + "\"/>")));
    for (TestResult result : results) {
      List<String> parts = new ArrayList<>();
      result
          .failure()
          .ifPresent(
              failure ->
                  parts.add(
                      "<failure message=\""
                          + escape(failure.message())
                          + "\">"
                          + escape(String.join("\n", stackOf(failure)))
                          + "</failure>"));
      String output =
          Stream.concat(logOf(result).stream(), result.notes().stream().map(RunFinding::message))
              .collect(joining("\n"));
      if (!output.isEmpty()) {
        parts.add("<system-out>" + escape(output) + "</system-out>");
      }
      testCase(
          PlayOptions.nameOf(subject, result.test().place().file()),
          result.test().place().line(),
          result.test().name(),
          parts);
    }
    out.println("  </testsuite>");
    out.println("</testsuites>");
  }

  private void testCase(String file, int line, String name, List<String> parts) {
    out.println(
        "    <testcase classname=\""
            + escape(file)
            + "\" file=\""
            + escape(file)
            + "\" line=\""
            + line
            + "\" name=\""
            + escape(name)
            + "\">");
    parts.forEach(part -> out.println("      " + part));
    out.println("    </testcase>");
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
