package dev.oxp.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.cli.options.OutputFiles;
import dev.oxp.dsl.text.Severity;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The --report option, with which one check serves a log, a summary and a service at once. */
public final class ReportFiles {
  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      description = "Also write the results to a file, in any format of --format. May be repeated.")
  private Map<ReportFormat, Path> files = new LinkedHashMap<>();

  public boolean isGiven() {
    return !files.isEmpty();
  }

  public void write(List<Problem> problems, String checked, Severity failOn) throws IOException {
    for (Map.Entry<ReportFormat, Path> each : files.entrySet()) {
      StringWriter text = new StringWriter();
      each.getKey().print(problems, checked, failOn, new PrintWriter(text), false);
      // In place, since a CI service may give a device or a file that it holds open.
      OutputFiles.write(
          each.getValue(), () -> Files.write(each.getValue(), text.toString().getBytes(UTF_8)));
    }
  }
}
