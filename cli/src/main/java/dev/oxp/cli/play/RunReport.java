package dev.oxp.cli.play;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.play.Playthrough;
import dev.oxp.workspace.schema.GameData;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code oxp run} prints. docs/playing.md describes the JSON. */
record RunReport(CheckTarget subject, List<Problem> notLoaded, Playthrough run, long seed) {
  private static final int STEPS_SHOWN = 6;
  private static final int LINES_SHOWN = 40;
  private static final int LONGEST_FRAME = 80;

  /** The findings, most severe first, and then in the order that they happened. */
  private List<RunFinding> findings() {
    return run.findings().stream().sorted(Comparator.comparing(RunFinding::severity)).toList();
  }

  /** By file, and then by event: how often each of the pack's handlers ran. */
  private Map<String, Map<String, Integer>> handlers() {
    Map<String, Map<String, Integer>> byFile = new TreeMap<>();
    run.reached()
        .handlers()
        .forEach(
            (handler, runs) ->
                byFile
                    .computeIfAbsent(
                        PlayOptions.nameOf(subject, handler.file()), unused -> new TreeMap<>())
                    .put(handler.event(), runs));
    return byFile;
  }

  private List<String> scriptsThatNeverRan() {
    return run.reached().neverRan().stream()
        .map(file -> PlayOptions.nameOf(subject, file))
        .sorted()
        .toList();
  }

  JsonObject json() {
    Gson gson = new Gson();
    Journal journal = run.journal();
    List<RunFinding> findings = findings();
    JsonObject report =
        JsonReport.of(
            findings.stream().map(finding -> PlayOptions.problem(subject, finding)).toList());
    for (int i = 0; i < findings.size(); i++) {
      JsonObject diagnostic = report.getAsJsonArray("diagnostics").get(i).getAsJsonObject();
      diagnostic.add("steps", gson.toJsonTree(findings.get(i).steps()));
      diagnostic.add(
          "stack",
          gson.toJsonTree(
              findings.get(i).stack().stream()
                  .map(
                      frame ->
                          GameData.with("file", PlayOptions.nameOf(subject, frame.file()))
                              .and("line", frame.line())
                              .values())
                  .toList()));
    }
    for (JsonElement each : JsonReport.of(notLoaded).getAsJsonArray("diagnostics")) {
      each.getAsJsonObject().add("steps", new JsonArray());
      each.getAsJsonObject().add("stack", new JsonArray());
      report.getAsJsonArray("diagnostics").add(each);
    }
    report.addProperty("seed", seed);
    report.add("ais", FlightReport.json(subject, run.trials()));
    report.add("endings", new StoryReport(run.stories()).endingsJson());
    report.add("missions", new StoryReport(run.stories()).missionsJson());
    report.add("steps", gson.toJsonTree(journal.steps()));
    report.add("log", logJson(journal));
    report.add(
        "handlers",
        gson.toJsonTree(
            handlers().entrySet().stream()
                .flatMap(
                    file ->
                        file.getValue().entrySet().stream()
                            .map(
                                event ->
                                    GameData.with("file", file.getKey())
                                        .and("name", event.getKey())
                                        .and("runs", event.getValue())
                                        .values()))
                .toList()));
    report.add("scriptsNeverRan", gson.toJsonTree(scriptsThatNeverRan()));
    report.add(
        "apiCalls",
        gson.toJsonTree(
            GameData.with("all", journal.calls())
                .and("notModelled", journal.callsNotModelled())
                .values()));
    return report;
  }

  static JsonElement logJson(Journal journal) {
    return new Gson()
        .toJsonTree(
            journal.lines().stream()
                .map(
                    line ->
                        GameData.with("channel", line.channel().label())
                            .and("text", line.text())
                            .values())
                .toList());
  }

  void print(PrintWriter out) {
    new TextReport(out).printEach(notLoaded);
    List<RunFinding> findings = findings();
    for (RunFinding finding : findings) {
      if (finding.kind() != RunFinding.Kind.NOT_MODELLED) {
        List<String> steps = finding.steps();
        new TextReport(out).printEach(List.of(PlayOptions.problem(subject, finding)));
        if (finding.stack().size() > 1) {
          section(
              out,
              "  Stack, innermost first",
              finding.stack().stream()
                  .map(
                      frame ->
                          "  "
                              + frame.file().name()
                              + ":"
                              + frame.line()
                              + "  "
                              + Ascii.truncate(frame.text(), LONGEST_FRAME, "..."))
                  .toList());
        }
        out.println(
            TextReport.printable(
                "  At step "
                    + steps.size()
                    + " with --seed "
                    + seed
                    + ": "
                    + (steps.size() > STEPS_SHOWN ? "..., " : "")
                    + String.join(
                        ", ",
                        steps.subList(Math.max(0, steps.size() - STEPS_SHOWN), steps.size()))));
        out.println();
      }
    }
    section(
        out,
        "Not modelled",
        findings.stream()
            .filter(finding -> finding.kind() == RunFinding.Kind.NOT_MODELLED)
            .map(
                finding ->
                    finding.message().replaceFirst("^Not modelled: (.*)\\.$", "$1")
                        + finding
                            .place()
                            .map(place -> ", at " + place.file().name() + ":" + place.line())
                            .orElse(""))
            .toList());
    section(out, "Log", log());
    section(out, "AIs in flight", FlightReport.lines(run.trials()));
    if (subject.workspace().scenario().filter(start -> start.pack().isEmpty()).isPresent()) {
      section(out, "Missions in the saved game", new StoryReport(run.stories()).missionLines());
    }
    section(out, "Endings", new StoryReport(run.stories()).endingLines());
    section(out, "Handlers that ran", handlerLines(true));
    section(out, "Handlers that never ran", handlerLines(false));
    section(out, "Scripts that never ran", scriptsThatNeverRan());
    long errors =
        findings.stream().filter(RunFinding::isError).count()
            + notLoaded.stream().filter(Problem::isError).count();
    out.println(
        "Played "
            + Wording.count(run.journal().steps().size(), "step")
            + " with seed "
            + seed
            + ": "
            + (run.hasFailed()
                ? "the simulation failed, so this report is incomplete"
                : errors == 0 ? "no errors" : Wording.count(errors, "error"))
            + ". Of "
            + Wording.count(run.journal().calls(), "API call")
            + ", "
            + run.journal().callsNotModelled()
            + " not modelled.");
  }

  private List<String> log() {
    Map<String, Long> counts =
        run.journal().lines().stream()
            .filter(
                line ->
                    line.channel() != Journal.Channel.SCREEN
                        && line.channel() != Journal.Channel.SOUND)
            .collect(
                Collectors.groupingBy(
                    line ->
                        (line.channel() == Journal.Channel.LOG ? "" : line.channel().label() + ": ")
                            + line.text().strip().replace('\n', ' '),
                    LinkedHashMap::new,
                    Collectors.counting()));
    Stream<String> rest =
        Stream.of("... and " + (counts.size() - LINES_SHOWN) + " more, which --format json gives")
            .filter(unused -> counts.size() > LINES_SHOWN);
    return Stream.concat(
            counts.entrySet().stream()
                .limit(LINES_SHOWN)
                .map(
                    line ->
                        line.getKey()
                            + (line.getValue() > 1 ? " (" + line.getValue() + " times)" : "")),
            rest)
        .toList();
  }

  private List<String> handlerLines(boolean ran) {
    List<String> lines = new ArrayList<>();
    handlers()
        .forEach(
            (file, events) -> {
              String names =
                  events.entrySet().stream()
                      .filter(event -> (event.getValue() > 0) == ran)
                      .map(Map.Entry::getKey)
                      .collect(joining(", "));
              if (!names.isEmpty()) {
                lines.add(file.substring(file.lastIndexOf('/') + 1) + ": " + names);
              }
            });
    return lines;
  }

  private static void section(PrintWriter out, String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(title + ":");
      lines.forEach(line -> out.println("  " + TextReport.printable(line)));
      out.println();
    }
  }
}
