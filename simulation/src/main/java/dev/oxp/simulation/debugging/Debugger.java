package dev.oxp.simulation.debugging;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.debugging.Breakpoints.Breakpoint;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Frame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moves through a run, forwards and backwards, and looks at it where it stops. One thread at a time
 * uses it, but any may call {@link #pause} and {@link #close}.
 */
public final class Debugger implements AutoCloseable {
  private static final Pattern IN_BRACES = Pattern.compile("\\{([^{}]+)}");

  /** A way to go on. */
  public enum Motion {
    CONTINUE,
    STEP_IN,
    STEP_OVER,
    STEP_OUT,
    STEP_BACK,
    CONTINUE_BACK
  }

  private final Timeline timeline;
  private final Breakpoints breakpoints;
  private final DebugOutput output;

  /** Where the latest steps began, for stepping back to undo them. */
  private final Deque<Long> stepsFrom = new ArrayDeque<>();

  private volatile boolean isPauseWanted;
  private volatile Optional<ScriptLine> awaited = Optional.empty();

  public Debugger(DebugTarget target, Breakpoints breakpoints, DebugOutput output) {
    timeline = new Timeline(target);
    this.breakpoints = breakpoints;
    this.output = output;
  }

  /** Plays to the first stop, or to the end. */
  public Halt start(boolean stopsAtOnce) throws InterruptedException {

    Halt halt = forwards(moment -> stopsAtOnce && moment.isStep());
    return halt instanceof Stop stop && stop.reason() == Stop.Reason.STEP
        ? new Stop(Stop.Reason.START, "")
        : halt;
  }

  /**
   * Has the run stop when a line throws what nothing catches, and at no other such throw before.
   */
  public void awaitExceptionAt(ScriptLine line) {
    awaited = Optional.of(line);
  }

  /** Goes on from a stop, and returns at the next or at the end. */
  public Halt move(Motion motion) throws InterruptedException {
    Moment from = timeline.moment().orElseThrow();
    int depth = from.frame().depth();
    switch (motion) {
      case CONTINUE, CONTINUE_BACK -> stepsFrom.clear();
      case STEP_IN, STEP_OVER, STEP_OUT -> stepsFrom.push(from.position());
      case STEP_BACK -> {}
    }
    try {
      return switch (motion) {
        case CONTINUE -> forwards(moment -> false);
        case STEP_IN -> forwards(Moment::isStep);
        case STEP_OVER -> forwards(moment -> moment.isStep() && moment.frame().depth() <= depth);
        case STEP_OUT -> forwards(moment -> moment.isStep() && hasLeft(depth, moment.frame()));
        case STEP_BACK -> stepBack(from);
        case CONTINUE_BACK -> backwards(from);
      };
    } finally {
      isPauseWanted = false;
      tellOfChanges(from.position());
    }
  }

  /** Where the game made the call there is no caller's line, so the next event's first will do. */
  private static boolean hasLeft(int depth, Frame now) {
    return now.depth() < depth || (now.depth() == 1 && now.isAtStart());
  }

  /** Stops a run that is going forwards, at its next line. */
  public void pause() {
    isPauseWanted = true;
  }

  private Halt forwards(Predicate<Moment> endsStep) throws InterruptedException {
    long start = timeline.position();
    Replay.Goal goal =
        new Replay.Goal(
            moment ->
                endsStep.test(moment)
                    || breakpoints.concern(moment)
                    || (isPauseWanted && moment.isStep()),
            (thrownAt, stack) ->
                thrownAt > start
                    && awaited.map(stack::contains).orElse(breakpoints.stopsAtUncaught()),
            this::write);
    try {
      while (true) {
        Replay.Arrival arrival = timeline.advance(goal);
        if (arrival instanceof Replay.Ended ended) {
          return ended.outcome();
        } else if (arrival instanceof Replay.Uncaught uncaught) {
          awaited = Optional.empty();
          timeline.goTo(uncaught.position());
          return new Stop(Stop.Reason.EXCEPTION, uncaught.text());
        }
        Moment moment = timeline.moment().orElseThrow();
        // A run that was stopped at the line of a `debugger;` does not stop there again.
        boolean isRepeat =
            moment.kind() == Moment.Kind.DEBUGGER_STATEMENT
                && start > 0
                && moment.previous() == start;
        Optional<Stop> stop = isRepeat ? Optional.empty() : stopAt(moment, true);
        if (stop.isPresent()) {
          return stop.get();
        } else if (endsStep.test(moment)) {
          return new Stop(Stop.Reason.STEP, "");
        } else if (isPauseWanted && moment.isStep()) {
          return new Stop(Stop.Reason.PAUSE, "");
        }
      }
    } finally {
      isPauseWanted = false;
    }
  }

  /** Undoes the last step, or else goes to the line before, passing over the calls between. */
  private Stop stepBack(Moment from) throws InterruptedException {
    if (stepsFrom.isEmpty()
        && from.kind() == Moment.Kind.DEBUGGER_STATEMENT
        && from.previous() > 0) {
      timeline.goTo(from.previous());
    }
    long position =
        stepsFrom.isEmpty() ? timeline.moment().orElseThrow().previous() : stepsFrom.pop();
    if (position == 0) {
      return toFirstLine();
    }
    timeline.goTo(position);
    return new Stop(Stop.Reason.STEP, "");
  }

  /** Plays from the start to find the last stop before this one, and then plays to it. */
  private Stop backwards(Moment from) throws InterruptedException {
    long end = from.position();
    long found = 0;
    Optional<Stop> last = Optional.empty();
    Replay.Goal goal = Replay.Goal.silently(at -> at.position() >= end || breakpoints.concern(at));
    timeline.rewind();
    while (timeline.advance(goal) instanceof Replay.At at && at.moment().position() < end) {
      Optional<Stop> stop = stopAt(at.moment(), false);
      if (stop.isPresent()) {
        found = at.moment().position();
        last = stop;
      }
    }
    long uncaught = breakpoints.stopsAtUncaught() ? timeline.replay().lastUncaught() : 0;
    if (uncaught > found) {
      timeline.goTo(uncaught);
      return new Stop(Stop.Reason.EXCEPTION, timeline.moment().orElseThrow().text());
    } else if (last.isEmpty()) {
      return toFirstLine();
    }
    timeline.goTo(found);
    return last.get();
  }

  private Stop toFirstLine() throws InterruptedException {
    long latest = timeline.position();
    timeline.rewind();
    timeline.advance(Replay.Goal.silently(at -> at.isStep() || at.position() == latest));
    return new Stop(Stop.Reason.START, "This is the start of the run");
  }

  private Optional<Stop> stopAt(Moment moment, boolean logs) throws InterruptedException {
    if (!breakpoints.concern(moment)) {
      return Optional.empty();
    }
    return switch (moment.kind()) {
      case THROW, RUNAWAY -> Optional.of(new Stop(Stop.Reason.EXCEPTION, moment.text()));
      case DEBUGGER_STATEMENT -> Optional.of(new Stop(Stop.Reason.BREAKPOINT, "debugger;"));
      case VARIABLE_CHANGE ->
          hit(breakpoints.atVariable(moment), Stop.Reason.VARIABLE, moment, logs);
      case LINE -> {
        List<Breakpoint> named = breakpoints.atName(moment);
        Optional<Stop> stop = hit(breakpoints.atLine(moment), Stop.Reason.BREAKPOINT, moment, logs);
        yield stop.isPresent() ? stop : hit(named, Stop.Reason.NAME, moment, logs);
      }
    };
  }

  private Optional<Stop> hit(List<Breakpoint> here, Stop.Reason reason, Moment moment, boolean logs)
      throws InterruptedException {
    List<Integer> hits = new ArrayList<>();
    for (Breakpoint breakpoint : here) {
      boolean isLogPoint = !breakpoint.message().isEmpty();
      if ((logs || !isLogPoint) && holds(breakpoint.condition(), logs)) {
        if (isLogPoint) {
          output.fromRun(filledIn(breakpoint.message()));
        } else {
          hits.add(breakpoint.id());
        }
      }
    }
    return hits.isEmpty() ? Optional.empty() : Optional.of(new Stop(reason, moment.text(), hits));
  }

  /** One that throws counts as true, since a breakpoint that never stops would hide the slip. */
  private boolean holds(String condition, boolean logs) throws InterruptedException {
    try {
      return condition.isBlank() || timeline.look(inspector -> inspector.holds(condition));
    } catch (DebuggerException failed) {
      if (logs) {
        output.note("The condition " + Wording.code(condition) + " failed: " + failed.getMessage());
      }
      return true;
    }
  }

  private String filledIn(String message) throws InterruptedException {
    StringBuilder text = new StringBuilder();
    Matcher braces = IN_BRACES.matcher(message);
    while (braces.find()) {
      String expression = braces.group(1);
      String value;
      try {
        value = timeline.look(inspector -> inspector.textOf(expression));
      } catch (DebuggerException failed) {
        value = "<" + failed.getMessage() + ">";
      }
      braces.appendReplacement(text, Matcher.quoteReplacement(value));
    }
    return braces.appendTail(text).toString();
  }

  private void write(Journal.Line line) {
    output.fromRun(
        (line.channel() == Journal.Channel.LOG ? "" : "[" + line.channel().label() + "] ")
            + line.text());
  }

  private void tellOfChanges(long from) {
    long now = timeline.position();
    if (now > 0
        && timeline.changes().stream()
            .anyMatch(it -> now < it.position() && it.position() <= from)) {
      output.note(
          "This is before a change that you made. It is kept, and is made again when the run"
              + " comes back to that point.");
    }
  }

  /** Innermost first. A frame is named by its index here. */
  public List<StackEntry> stack() throws InterruptedException {
    return timeline.look(Inspector::stack);
  }

  public List<ShownVariable> scopes(int frame) throws InterruptedException {
    return timeline.look(inspector -> inspector.scopes(frame));
  }

  public List<ShownVariable> partsOf(ValuePath path) throws InterruptedException {
    return timeline.look(inspector -> inspector.partsOf(path));
  }

  /** For a watch or a hover. Whatever the expression does is undone. */
  public ShownVariable watch(int frame, String expression) throws InterruptedException {
    return timeline.look(inspector -> inspector.watch(frame, expression));
  }

  /** For the console. What the code changes stays changed. */
  public ShownVariable execute(int frame, String code) throws InterruptedException {
    return Expressions.mayWrite(code)
        ? change(inspector -> inspector.execute(frame, code))
        : watch(frame, code);
  }

  /** Gives a part of a value that of an expression. */
  public ShownVariable assign(ValuePath path, String name, String expression)
      throws InterruptedException {
    return change(inspector -> inspector.assign(path, name, expression));
  }

  private ShownVariable change(Function<Inspector, ShownVariable> make)
      throws InterruptedException {
    int before = timeline.changes().size();
    ShownVariable result = timeline.change(make, this::write);
    if (timeline.changes().size() <= before) {
      output.note(
          "The changes that you made later in the run are dropped, as it may now go another way.");
    }
    return result;
  }

  @Override
  public void close() {
    timeline.close();
  }
}
