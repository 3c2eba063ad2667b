package dev.oxp.cli.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.dsl.text.Source;
import java.io.PrintWriter;
import java.util.List;

/** Diagnostics for programs. docs/command-line.md describes the fields. */
public final class JsonReport {
  private JsonReport() {}

  public static void print(List<Problem> problems, PrintWriter out) {
    FormatOption.print(of(problems), out);
  }

  public static JsonObject of(List<Problem> problems) {
    JsonArray diagnostics = new JsonArray();
    problems.forEach(problem -> diagnostics.add(json(problem)));
    JsonObject report = FormatOption.document();
    report.add("diagnostics", diagnostics);
    return report;
  }

  public static JsonObject json(Problem problem) {
    JsonObject json = new JsonObject();
    json.addProperty("rule", problem.rule());
    json.addProperty("severity", problem.severity().label());
    json.addProperty("message", problem.message());
    json.addProperty("file", problem.file());
    Source.Position end = problem.end();
    json.addProperty("line", problem.start().line());
    json.addProperty("column", problem.start().column());
    json.addProperty("endLine", end.line());
    json.addProperty("endColumn", end.column());
    problem.fix().ifPresent(fix -> json.addProperty("suggestion", fix.title()));
    return json;
  }
}
