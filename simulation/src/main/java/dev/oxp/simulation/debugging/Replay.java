package dev.oxp.simulation.debugging;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Sandbox;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.ExecutionListener;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.RhinoException;

/**
 * One playing of a target, on a thread of its own. It counts the moments, waits at the one that is
 * asked for, and there does what it is given. It is directed from one thread.
 */
final class Replay implements ExecutionListener {
  /** For what the sandbox's count misses, such as one call that never returns. */
  private static final int LONGEST_LOOK_SECONDS = 20;

  /** Where a playing has come to. */
  sealed interface Arrival {}

  record At(Moment moment) implements Arrival {}

  /** Nothing caught what was thrown at this position. The playing is over. */
  record Uncaught(long position, String text) implements Arrival {}

  record Ended(DebugTarget.Outcome outcome) implements Arrival {}

  private record Failed(Throwable bug) implements Arrival {}

  /**
   * How far to go.
   *
   * @param isAt is asked at each moment, on the run's thread
   * @param stopsIfUncaught is given the position and the stack of a throw that nothing caught
   * @param output takes the game's log and messages on the way
   */
  record Goal(
      Predicate<Moment> isAt,
      BiPredicate<Long, List<ScriptLine>> stopsIfUncaught,
      Consumer<Journal.Line> output) {
    static Goal silently(Predicate<Moment> isAt) {
      return new Goal(isAt, (position, stack) -> false, line -> {});
    }
  }

  /** What the user changed at a position. */
  record Change(long position, Function<Inspector, ShownVariable> make) {}

  /** Ends a playing. No script can catch an error, and none of their finally blocks runs. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1;
  }

  private record Line(long position, int depth) {}

  private final DebugTarget target;
  private final Deque<Change> changes;
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final BlockingQueue<Runnable> orders = new LinkedBlockingQueue<>();

  /** The last line at each depth that has not been returned from, the deepest first. */
  private final Deque<Line> trail = new ArrayDeque<>();

  private final Map<PackFile, Boolean> games = new HashMap<>();
  private volatile boolean isAbandoned;
  private Goal goal;
  private boolean isWaiting;
  private long position;
  private long lastUncaught;
  private @Nullable Session session;
  private @Nullable Inspector inspector;
  private @Nullable Throwable thrown;
  private @Nullable Moment thrownAt;

  private Replay(DebugTarget target, List<Change> changes, Goal goal) {
    this.target = target;
    this.changes = new ArrayDeque<>(changes);
    this.goal = goal;
  }

  static Replay start(DebugTarget target, List<Change> changes, Goal goal) {
    Replay replay = new Replay(target, changes, goal);
    Thread thread = new Thread(replay::play, "replay");
    thread.setDaemon(true);
    thread.start();
    return replay;
  }

  private void play() {
    try {
      arrivals.add(new Ended(target.play(this::attach)));
    } catch (InterruptedException | RuntimeException | Error bug) {
      arrivals.add(new Failed(bug));
    }
  }

  private void attach(Session next) {
    session = next;
    next.sandbox().execution().listen(this);
    next.journal()
        .watch(
            line -> {
              if (!isAbandoned) {
                goal.output.accept(line);
              }
            });
  }

  /** Waits until it has come to its goal or its end. */
  Arrival await() throws InterruptedException {
    Arrival arrival = arrivals.take();
    if (arrival instanceof Failed failed) {
      throw new IllegalStateException(failed.bug);
    }
    return arrival;
  }

  void resume(Goal next) {
    orders.add(
        () -> {
          goal = next;
          isWaiting = false;
        });
  }

  /** Leaves out the changes that are still to come. */
  void dropChanges() {
    orders.add(changes::clear);
  }

  void abandon() {
    isAbandoned = true;
    orders.add(() -> isWaiting = false);
  }

  /** Does something where the run waits. The game's output meanwhile goes to the consumer. */
  <T> T inspect(Function<Inspector, T> work, Consumer<Journal.Line> output)
      throws InterruptedException, TimeoutException {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              goal = new Goal(goal.isAt, goal.stopsIfUncaught, output);
              return work.apply(requireNonNull(inspector));
            });
    orders.add(task);
    try {
      return task.get(LONGEST_LOOK_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      Throwables.throwIfUnchecked(requireNonNull(failed.getCause()));
      throw new IllegalStateException(failed);
    }
  }

  /** What looking has done to the run where it waits. */
  Inspector.Disturbance disturbance() {
    return requireNonNull(inspector).disturbance();
  }

  /** The position of the last throw that nothing caught, or 0. */
  long lastUncaught() {
    return lastUncaught;
  }

  private boolean isTheGames(Frame frame) {
    return games.computeIfAbsent(
        frame.place().file(), file -> Game.isResources(target.workspace().layerOf(file)));
  }

  @Override
  public void entered(Frame frame) {
    if (inspector != null && frame.kind() != Frame.Kind.SCRIPT) {
      inspector.codeRan();
    }
  }

  @Override
  public void reached(Frame frame) {
    if (inspector != null) {
      inspector.codeRan();
    } else {
      pass(Moment.Kind.LINE, frame, "", "");
    }
  }

  @Override
  public void debuggerStatement(Frame frame) {
    pass(Moment.Kind.DEBUGGER_STATEMENT, frame, "", "");
  }

  @Override
  public void thrown(Frame frame, Throwable what) {
    if (inspector != null || frame.stack().filter(Frame::hasPlace).allMatch(this::isTheGames)) {
      return;
    }
    if (what instanceof RhinoException exception) {
      thrown = what;
      pass(Moment.Kind.THROW, frame, "", FaultAttribution.messageOf(exception));
    } else {
      pass(Moment.Kind.RUNAWAY, frame, "", String.valueOf(what.getMessage()));
    }
  }

  @Override
  public void escaped(Throwable what) {
    if (inspector == null && !isAbandoned && thrownAt != null && what.equals(thrown)) {
      lastUncaught = thrownAt.position();
      List<ScriptLine> stack = requireNonNull(session).sandbox().stackOf((RhinoException) what);
      if (goal.stopsIfUncaught.test(lastUncaught, stack)) {
        isAbandoned = true;
        arrivals.add(new Uncaught(lastUncaught, thrownAt.text()));
      }
    }
  }

  @Override
  public void variableChanged(
      Frame frame, String name, Optional<String> before, Optional<String> after) {
    pass(
        Moment.Kind.VARIABLE_CHANGE,
        frame,
        name,
        "missionVariables.%s changed from %s to %s"
            .formatted(name, before.orElse("null"), after.orElse("null")));
  }

  private void pass(Moment.Kind kind, Frame frame, String variable, String text) {
    if (isAbandoned) {
      throw new Abandoned();
    } else if (inspector != null) {
      return;
    }
    position++;
    boolean isStep = kind == Moment.Kind.LINE && !isTheGames(frame);
    Moment moment =
        new Moment(position, previous(frame, isStep), kind, isStep, frame, variable, text);
    if (kind == Moment.Kind.THROW) {
      thrownAt = moment;
    }
    try {
      makeChanges(moment);
      if (goal.isAt.test(moment)) {
        waitAt(moment);
      }
    } finally {
      inspector = null;
    }
  }

  private long previous(Frame frame, boolean isStep) {
    while (!trail.isEmpty() && trail.element().depth > frame.depth()) {
      trail.pop();
    }
    long previous = trail.isEmpty() ? 0 : trail.element().position;
    if (isStep) {
      if (!trail.isEmpty() && trail.element().depth == frame.depth()) {
        trail.pop();
      }
      trail.push(new Line(position, frame.depth()));
    }
    return previous;
  }

  private void makeChanges(Moment moment) {
    while (!changes.isEmpty() && changes.element().position == position) {
      var unused = changes.pop().make.apply(inspectorOf(moment));
    }
  }

  private Inspector inspectorOf(Moment moment) {
    if (inspector == null) {
      inspector = new Inspector(requireNonNull(session), moment);
    }
    return inspector;
  }

  private void waitAt(Moment moment) {
    inspectorOf(moment);
    isWaiting = true;
    arrivals.add(new At(moment));
    Sandbox sandbox = requireNonNull(session).sandbox();
    sandbox.setPaused(true);
    try {
      while (isWaiting) {
        orders.take().run();
      }
    } catch (InterruptedException ended) {
      isAbandoned = true;
    } finally {
      sandbox.setPaused(false);
    }
    if (isAbandoned) {
      throw new Abandoned();
    }
  }
}
