package dev.oxp.cli.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.net.UrlEscapers;
import com.google.gson.Gson;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.ToolVersion;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.RulePage;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** Diagnostics as SARIF 2.1.0, which code scanning services read. */
final class SarifReport {
  private SarifReport() {}

  static void print(List<Problem> problems, PrintWriter out) {
    List<String> rules = problems.stream().map(Problem::rule).distinct().sorted().toList();
    Object driver =
        ImmutableMap.of(
            "name",
            "OXP Workbench",
            "version",
            ToolVersion.get(),
            "rules",
            rules.stream().map(SarifReport::rule).toList());
    Object run =
        ImmutableMap.of(
            "tool", Map.of("driver", driver),
            "columnKind", "utf16CodeUnits",
            "results", problems.stream().map(problem -> result(problem, rules)).toList());
    FormatOption.print(
        new Gson()
            .toJsonTree(
                ImmutableMap.of(
                    "$schema",
                    "https://json.schemastore.org/sarif-2.1.0.json",
                    "version",
                    "2.1.0",
                    "runs",
                    List.of(run))),
        out);
  }

  private static Object rule(String name) {
    RulePage page = Rules.named(name).orElseThrow().getClass().getAnnotation(RulePage.class);
    return ImmutableMap.of(
        "id",
        name,
        "shortDescription",
        Map.of("text", page.summary()),
        "fullDescription",
        Map.of("text", page.why().strip()),
        "help",
        Map.of("text", page.why().strip()));
  }

  private static Object result(Problem problem, List<String> rules) {
    Object region =
        ImmutableMap.of(
            "startLine",
            problem.start().line(),
            "startColumn",
            problem.start().column(),
            "endLine",
            problem.end().line(),
            "endColumn",
            problem.end().column());
    Object place =
        ImmutableMap.of(
            "artifactLocation", Map.of("uri", uri(problem.plainFile())), "region", region);
    // SARIF reads braces as placeholders, and square brackets as links.
    String text =
        problem.message().replace("{", "{{").replace("}", "}}").replaceAll("[\\[\\]]", "\\\\$0");
    return ImmutableMap.of(
        "ruleId", problem.rule(),
        "ruleIndex", rules.indexOf(problem.rule()),
        "level", problem.severity() == Severity.INFO ? "note" : problem.severity().label(),
        "message", Map.of("text", text),
        "locations", List.of(Map.of("physicalLocation", place)));
  }

  private static String uri(String file) {
    String escaped = UrlEscapers.urlPathSegmentEscaper().escape(file).replace("%2F", "/");
    if (file.matches("[A-Za-z]:/.*")) {
      return "file:///" + escaped;
    }
    return file.startsWith("/") ? "file://" + escaped : escaped.replace(":", "%3A");
  }
}
