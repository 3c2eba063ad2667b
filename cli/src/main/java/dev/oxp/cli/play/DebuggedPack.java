package dev.oxp.cli.play;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.Problem;
import dev.oxp.dap.LaunchRequest;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.debugging.DebugTarget;
import dev.oxp.simulation.play.Playthrough;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a launch names, opened and reported on as {@code oxp test} and {@code oxp run} do it.
 *
 * @param test none for a whole run
 */
public record DebuggedPack(LoadedPacks loaded, Optional<TestCase> test, long seed)
    implements DebugTarget {
  /** Throws, with a message for the user, if there is nothing that can be played. */
  public static DebugTarget open(LaunchRequest request, PrintWriter notices) throws IOException {
    GameOptions gameOptions = gameOptions(request);
    List<Path> with = gameOptions.with();
    PlayOptions options = PlayOptions.of(request.pack());
    CheckTarget given = options.open(gameOptions, notices);
    LoadedPacks loaded =
        request.save().isPresent()
            ? LoadedPacks.of(given, with, request.save().get())
            : LoadedPacks.of(given, with);
    refuse(loaded.isEmpty() ? loaded.problems() : PlayOptions.missionErrors(loaded.played()));
    Optional<TestCase> test =
        request.test().isPresent()
            ? Optional.of(find(request.test().get(), loaded.played(), options))
            : Optional.empty();
    return new DebuggedPack(loaded, test, request.seed());
  }

  static GameOptions gameOptions(LaunchRequest request) throws IOException {
    List<Path> with = new ArrayList<>();
    for (String path : request.with()) {
      with.add(PathNames.parse(path));
    }
    return GameOptions.of(request.game(), with);
  }

  private static void refuse(List<Problem> obstacles) throws IOException {
    if (!obstacles.isEmpty()) {
      Problem first = obstacles.get(0);
      throw new IOException(
          "%s:%d: %s"
              .formatted(first.file(), first.source().line(first.span().start()), first.message()));
    }
  }

  static TestCase find(String name, CheckTarget subject, PlayOptions options) throws IOException {
    List<TestCase> all = new ArrayList<>();
    List<Problem> unreadable = new ArrayList<>();
    for (Pack pack : subject.workspace().subjects()) {
      for (PackFile file : options.testFiles(pack)) {
        all.addAll(TestCase.in(pack, file));
        TestCommand.unreadable(subject, file).ifPresent(unreadable::add);
      }
    }
    List<TestCase> named = TestCase.named(name, all);
    if (named.size() > 1) {
      throw new IOException(
          "Several tests are named "
              + Wording.code(name)
              + ". Give the test's file as `pack`, or rename one.");
    } else if (named.isEmpty()) {
      refuse(unreadable);
      throw new IOException(
          "No test is named "
              + Wording.code(name)
              + (all.isEmpty()
                  ? ": " + subject.path() + " has none."
                  : ". There "
                      + (all.size() == 1 ? "is " : "are ")
                      + Wording.series(all.stream().map(TestCase::name).toList(), "and")
                      + "."));
    }
    return named.get(0);
  }

  @Override
  public Workspace workspace() {
    return loaded.played().workspace();
  }

  @Override
  public Outcome play(Consumer<Session> attach) throws InterruptedException {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    if (test.isPresent()) {
      TestResult result = TestRunner.run(workspace(), test.get(), seed, attach);
      new TestReport(loaded.played(), loaded.problems(), false, out)
          .print(List.of(result), TestCommand.Format.TEXT);
      return new Outcome(
          result.failure().isPresent() ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN, report.toString());
    }
    Playthrough run = Playthrough.of(workspace(), seed, 0, attach);
    new RunReport(loaded.played(), loaded.withAssumptions(), run, seed).print(out);
    return new Outcome(RunCommand.exitCode(run, loaded), report.toString());
  }
}
