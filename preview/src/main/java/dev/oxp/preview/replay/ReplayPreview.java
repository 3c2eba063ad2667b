package dev.oxp.preview.replay;

import static dev.oxp.preview.page.Tag.tag;

import com.google.common.collect.Streams;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The encounters of a test, or an AI's flight against a ready cast. It runs only when asked. */
public final class ReplayPreview {
  /** The default seed of {@code oxp test} and {@code oxp run}. */
  private static final long SEED = 1;

  private static final int MOST_REMARKS = 8;

  private static final Set<RunFinding.Kind> EXCEPTIONS =
      Set.of(
          RunFinding.Kind.SCRIPT_EXCEPTION,
          RunFinding.Kind.UNCONFIRMED_EXCEPTION,
          RunFinding.Kind.RUNAWAY_SCRIPT);

  /** What came of running a subject. */
  private record Result(
      List<EncounterOutcome> outcomes,
      Optional<TestResult.Failure> failure,
      List<RunFinding> findings) {}

  private interface Runner {
    Result run() throws InterruptedException;
  }

  /** The page's data. The page keeps its last run by id, and detects an edit by the stamp. */
  private record Showing(String id, String stamp, @Nullable Run run) {}

  private record Run(List<ReplayData> replays, List<String> warnings, List<Remark> remarks) {}

  /** A message about the run. Its source is the number of a source location, or -1. */
  private record Remark(boolean isError, String text, String place, int source) {}

  private ReplayPreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    PackFile own = file.file();
    if (own.isTest()) {
      return tests(file);
    }
    boolean flies = isAiScript(own) || (own.isAi() && !AiMachine.of(own).states().isEmpty());
    return AiTrials.CASTS.stream()
        .filter(unused -> flies)
        .map(
            cast ->
                subject(
                    file,
                    "replay:" + cast,
                    "Replay against the " + cast,
                    PreviewSubject.UNPLACED,
                    Optional.empty(),
                    () -> flight(file, cast)))
        .toList();
  }

  /** The tests that may run an encounter: all of them, if a shared function starts one. */
  private static List<PreviewSubject> tests(FileView file) {
    Script script = Script.of(file.file());
    List<Span> stagings =
        Stream.of("encounter", "odds")
            .flatMap(name -> script.accesses(name).stream())
            .map(Access::span)
            .toList();
    List<Map.Entry<TestCase, Span>> tests = TestCase.located(file.pack(), file.file());
    boolean isShared =
        stagings.stream()
            .anyMatch(
                staging -> tests.stream().noneMatch(test -> test.getValue().contains(staging)));
    return tests.stream()
        .filter(test -> isShared || stagings.stream().anyMatch(test.getValue()::contains))
        .map(
            test ->
                subject(
                    file,
                    test.getKey().name(),
                    test.getKey().name(),
                    test.getValue(),
                    Optional.of("Replay"),
                    () -> {
                      TestResult result = TestRunner.run(file.workspace(), test.getKey(), SEED);
                      return new Result(
                          result.journal().encounters(), result.failure(), result.notes());
                    }))
        .toList();
  }

  private static Result flight(FileView file, String cast) throws InterruptedException {
    AiTrials trials = AiTrials.of(file.workspace(), Stream.of(file.file()), SEED);
    return new Result(
        trials.trials().stream()
            .flatMap(trial -> Stream.ofNullable(trial.outcomes().get(cast)))
            .toList(),
        Optional.empty(),
        trials.journal().findings());
  }

  private static PreviewSubject subject(
      FileView file, String key, String title, Span span, Optional<String> lens, Runner runner) {
    return new PreviewSubject(
        "replay", key, title, span, lens, builder -> draw(file, key, builder, runner));
  }

  private static void draw(FileView file, String key, ViewBuilder builder, Runner runner) {
    Run run = null;
    if (builder.ask().mayRun()) {
      try {
        run = shown(file, builder, runner.run());
        if (!builder.ask().isLive()) {
          // A live page shows them itself, since it keeps a run for longer than this view.
          run.warnings.forEach(builder::note);
        }
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        builder.note("The run was stopped before its end.");
      }
    } else if (!builder.ask().isLive()) {
      builder.note("A replay runs the pack's scripts, so it needs `--run`.");
    }
    if (builder.ask().isLive()) {
      builder.add(
          tag(
              "div.controls",
              tag("button", "Run").set("id", "run").flag("data-run", true),
              tag("span.faint", "This runs the pack's scripts, in a sandbox."),
              tag("span.running", "Running…").set("aria-hidden", true)));
    }
    builder.add(tag("div").set("id", "replay"));
    builder.data(
        new Showing(
            file.pack().location() + "/" + file.file().path() + "#" + key,
            stamp(file.workspace()),
            run));
  }

  /** A value that changes whenever any file of any pack does. */
  private static String stamp(Workspace workspace) {
    LongSummaryStatistics versions =
        workspace.packs().stream()
            .flatMap(pack -> pack.files().stream())
            .mapToLong(PackFile::version)
            .summaryStatistics();
    return versions.getCount() + " " + versions.getSum();
  }

  private static Run shown(FileView file, ViewBuilder builder, Result result) {
    Stream<Remark> failure =
        result.failure.stream()
            .map(
                failed ->
                    remark(
                        file,
                        builder,
                        true,
                        "The test failed. " + failed.message(),
                        Optional.of(failed.place())));
    Stream<Remark> findings =
        result.findings.stream()
            .sorted(Comparator.comparing(finding -> !finding.isError()))
            .limit(MOST_REMARKS)
            .map(
                finding ->
                    remark(file, builder, finding.isError(), finding.message(), finding.place()));
    return new Run(
        result.outcomes.stream().map(ReplayData::of).toList(),
        warnings(file, result).stream().map(builder::worded).toList(),
        Stream.concat(failure, findings).toList());
  }

  /** A sentence for each AI that did not fly as written, which makes the replay misleading. */
  private static List<String> warnings(FileView file, Result result) {
    Stream<String> neverFlown =
        Stream.of(
                Wording.code(file.file().name())
                    + " could not run: it does not load, another file of its name is used instead,"
                    + " or no encounter could be set up.")
            .filter(unused -> !file.file().isTest() && result.outcomes.isEmpty());
    Stream<String> failed =
        result.outcomes.stream()
            .flatMap(outcome -> ReplayData.shown(outcome).stream())
            .flatMap(ship -> ship.aiFailures().stream());
    Stream<String> threw =
        result.findings.stream()
            .filter(finding -> EXCEPTIONS.contains(finding.kind()))
            .flatMap(finding -> finding.place().stream())
            .filter(place -> isAiScript(place.file()))
            .map(
                place ->
                    Wording.code(place.file().name())
                        + " could not run past line "
                        + place.line()
                        + ".");
    return Streams.concat(neverFlown, failed, threw).distinct().toList();
  }

  private static boolean isAiScript(PackFile file) {
    return file.isScript() && file.folder().equals(Optional.of("AIs"));
  }

  private static Remark remark(
      FileView file,
      ViewBuilder builder,
      boolean isError,
      String text,
      Optional<ScriptLine> place) {
    return new Remark(
        isError,
        builder.worded(text),
        place.map(at -> at.file().name() + ":" + at.line()).orElse(""),
        place.map(at -> builder.source(new Location(file.at(at.file()), at.span()))).orElse(-1));
  }
}
