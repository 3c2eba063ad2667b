package dev.oxp.simulation.testing;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptableObject;

/** Runs one test, in a new game of its own. */
public final class TestRunner {
  private final TestCase test;
  private final List<Object> bodies = new ArrayList<>();
  private Optional<TestResult.Failure> failure = Optional.empty();

  private TestRunner(TestCase test) {
    this.test = test;
  }

  public static TestResult run(Workspace workspace, TestCase test, long seed)
      throws InterruptedException {
    TestRunner runner = new TestRunner(test);
    Journal journal = Session.play(new Session.Setting(workspace, seed, 0), runner::play);
    // An exception in the pack comes first, since it is likely to be why an expectation failed.
    Optional<TestResult.Failure> thrown =
        journal.findings().stream()
            .filter(RunFinding::isError)
            .findFirst()
            .map(
                finding ->
                    new TestResult.Failure(
                        finding.message(), finding.place().orElse(test.place())));
    return new TestResult(test, thrown.or(() -> runner.failure), journal);
  }

  private void play(Session session) {
    ScriptHost host = session.world().host;
    // It inherits the game's globals, and a reload points it at the new ones.
    ScriptableObject scope = new NativeObject();
    scope.setPrototype(host.global());
    scope.put("game", scope, new GameSteps(session, scope).object());
    scope.put("expect", scope, host.function("expect", args -> Expectation.of(host, args.raw(0))));
    scope.put("test", scope, host.function("test", args -> register(args)));
    ScriptObject self = host.standIn(test.place().file().name());
    if (!host.execute(test.place().file(), scope, self) || bodies.size() != 1) {
      fail(
          bodies.size() > 1
              ? "Two tests of this file have this name."
              : "The file did not get as far as this test.",
          test.place());
      return;
    }
    boolean ended =
        host.call(
                Optional.of(self),
                "the test",
                host.function(
                    "test",
                    args -> {
                      try {
                        host.invoke(bodies.get(0), self);
                      } catch (RhinoException thrown) {
                        fail(
                            FaultAttribution.messageOf(thrown).replaceFirst("^Error: ", "") + ".",
                            session.sandbox().stack().findFirst().orElse(test.place()));
                      }
                      return true;
                    }),
                self)
            .isPresent();
    if (!ended) {
      fail("The simulation failed, which is a bug in OXP Workbench.", test.place());
    }
  }

  private Object register(Args args) {
    if (TestCase.in(test.pack(), test.place().file()).stream()
        .noneMatch(listed -> listed.name().equals(args.string(0)))) {
      throw Js.error(
          "a test must stand at the top level of its file, with its name written out in quotes");
    }
    if (args.string(0).equals(test.name())) {
      bodies.add(args.function(1));
    }
    return Js.UNDEFINED;
  }

  private void fail(String message, ScriptLine place) {
    failure = Optional.of(new TestResult.Failure(message, place));
  }
}
