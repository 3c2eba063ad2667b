package dev.oxp.cli.migrate;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.cli.report.UnifiedDiff;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.migration.Outcome;
import dev.oxp.migration.writing.ChangedFile;
import dev.oxp.workspace.packs.PackFile;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Says what a migration did or would do, and what it leaves. */
record MigrationReport(Outcome outcome, CheckTarget source, String destination) {
  /** A file's name in the migrated pack. */
  private String nameOf(Optional<PackFile> file) {
    return destination + file.map(found -> "/" + found.path()).orElse("");
  }

  private List<Problem> left() {
    return outcome.left().stream()
        .map(
            each ->
                new Problem(
                    each.kind(),
                    Severity.INFO,
                    each.leftover().reason(),
                    nameOf(each.leftover().file()),
                    each.leftover().file().map(PackFile::source).orElse(Source.EMPTY),
                    each.leftover().span(),
                    Optional.empty()))
        .toList();
  }

  /** Like rewrites of one file share a line. */
  void printRewrites(PrintWriter out) {
    Map<String, Map<String, Integer>> byFile = new TreeMap<>();
    for (Outcome.Made made : outcome.made()) {
      byFile
          .computeIfAbsent(
              made.rewrite().file().map(PackFile::path).orElse("The pack"),
              unused -> new LinkedHashMap<>())
          .merge(made.rewrite().title(), 1, Integer::sum);
    }
    byFile.forEach(
        (path, titles) -> {
          out.println(TextReport.printable(path));
          titles.forEach(
              (title, count) ->
                  out.println(
                      TextReport.printable(
                          "  " + title + (count > 1 ? " (" + count + " times)" : ""))));
        });
  }

  void printLeftovers(PrintWriter out) {
    if (!outcome.left().isEmpty()) {
      out.println((outcome.made().isEmpty() ? "" : System.lineSeparator()) + "Left for you:");
    }
    for (Problem each : left()) {
      out.println(
          TextReport.printable(
              "  "
                  + each.file()
                  + ":"
                  + each.source().line(each.span().start())
                  + ": "
                  + each.message()));
    }
  }

  String diff() {
    return outcome.files().stream().map(this::diff).collect(joining());
  }

  private String diff(ChangedFile file) {
    return UnifiedDiff.of(
        PathNames.shown(source.path()).replaceFirst("/+$", "") + "/" + file.path(),
        file.before().map(MigrationReport::text),
        file.after().map(MigrationReport::text));
  }

  private static String text(byte[] bytes) {
    return DecodedText.of(bytes).text();
  }

  JsonObject json() {
    JsonObject document = JsonReport.of(left());
    JsonArray rewrites = new JsonArray();
    for (Outcome.Made made : outcome.made()) {
      JsonObject rewrite = new JsonObject();
      rewrite.addProperty("kind", made.kind());
      rewrite.addProperty("title", made.rewrite().title());
      rewrite.addProperty("file", nameOf(made.rewrite().file()));
      rewrites.add(rewrite);
    }
    document.add("rewrites", rewrites);
    JsonArray files = new JsonArray();
    for (ChangedFile changed : outcome.files()) {
      JsonObject file = new JsonObject();
      file.addProperty("path", changed.path());
      file.addProperty(
          "change",
          changed.before().isEmpty() ? "added" : changed.after().isEmpty() ? "removed" : "edited");
      files.add(file);
    }
    document.add("files", files);
    return document;
  }
}
