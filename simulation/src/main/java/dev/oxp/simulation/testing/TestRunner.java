package dev.oxp.simulation.testing;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptableObject;

/** Runs one test, in a new game of its own. */
public final class TestRunner {
  private final TestCase test;
  private final SaveSteps saves;
  private Optional<TestResult.Failure> failure = Optional.empty();

  private TestRunner(TestCase test) {
    this.test = test;
    saves = new SaveSteps(test);
  }

  public static TestResult run(Workspace workspace, TestCase test, long seed)
      throws InterruptedException {
    return run(workspace, test, seed, session -> {});
  }

  /** The same, handing over the session before it starts. */
  public static TestResult run(
      Workspace workspace, TestCase test, long seed, Consumer<Session> attach)
      throws InterruptedException {
    return run(workspace, test, seed, attach, false);
  }

  /** Runs a test, and saves the game at its end. If it passes, that is the last of its saves. */
  public static TestResult runAndSave(Workspace workspace, TestCase test, long seed)
      throws InterruptedException {
    return run(workspace, test, seed, session -> {}, true);
  }

  private static TestResult run(
      Workspace workspace, TestCase test, long seed, Consumer<Session> attach, boolean savesAtEnd)
      throws InterruptedException {
    TestRunner runner = new TestRunner(test);
    Journal journal =
        Session.play(
            new Session.Setting(workspace, seed, 0, attach),
            session -> {
              runner.play(session);
              if (savesAtEnd && runner.failure.isEmpty()) {
                runner.saveAtEnd(session);
              }
            });
    // An exception in the pack comes first, since it is likely to be why an expectation failed.
    Optional<TestResult.Failure> thrown =
        journal.findings().stream()
            .filter(RunFinding::isError)
            .findFirst()
            .map(
                finding ->
                    new TestResult.Failure(
                        finding.message(), finding.place().orElse(test.place()), finding.stack()));
    return new TestResult(test, thrown.or(() -> runner.failure), journal, runner.saves.saves());
  }

  private void saveAtEnd(Session session) {
    if (session.world().ship().isDead()) {
      fail("The player is dead at the end of the test, so there is no game to save.", List.of());
    } else {
      saves.saveAsItIs(session);
    }
  }

  private void play(Session session) {
    ScriptHost host = session.world().host;
    // It inherits the game's globals, and a reload points it at the new ones.
    ScriptableObject scope = new NativeObject();
    scope.setPrototype(host.global());
    scope.put("game", scope, new GameSteps(session, scope, saves).object());
    scope.put("expect", scope, host.function("expect", args -> Expectation.of(host, args.raw(0))));
    ScriptObject self = host.standIn(test.place().file().name());
    TestFile file = new TestFile(test, host, scope, self);
    if (!file.load() || file.namesakes() != 1) {
      fail(
          file.namesakes() > 1
              ? "Two tests of this file have this name."
              : "The file did not get as far as this test.",
          List.of());
      return;
    }
    Object whole =
        host.function(
            "test",
            args -> {
              try {
                file.functions().forEach(function -> host.invoke(function, self));
              } catch (RhinoException thrown) {
                fail(
                    FaultAttribution.messageOf(thrown).replaceFirst("^Error: ", "") + ".",
                    session.sandbox().stackOf(thrown));
              }
              return true;
            });
    if (host.call(Optional.of(self), "the test", whole, self).isEmpty()) {
      fail("The simulation failed, which is a bug in OXP Workbench.", List.of());
    }
  }

  private void fail(String message, List<ScriptLine> stack) {
    failure =
        Optional.of(
            new TestResult.Failure(
                message,
                stack.stream().findFirst().orElse(test.place()),
                stack.stream().limit(Journal.MOST_FRAMES).toList()));
  }
}
