package dev.oxp.simulation.host;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.oxp.simulation.engine.GameContext;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.simulation.trace.Routine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ConsString;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.RhinoException;

/** Runs scripts on a thread of their own, with no way to Java, and within budgets. */
public final class Sandbox {
  /** For one event. The count is the same on every machine, so the same seed gives the same run. */
  private static final long MOST_INSTRUCTIONS = 400_000_000;

  /** For an expression that a debugger's user waits for. */
  private static final long MOST_INSTRUCTIONS_ASIDE = 50_000_000;

  private static final int INSTRUCTIONS_BETWEEN_CHECKS = 10_000;

  /** In instructions. It soon ends code that catches each {@code InternalError} and goes on. */
  private static final int COST_OF_AN_OVERFLOW = 4_000_000;

  private static final long MOST_BYTES = 512L << 20;
  private static final long STACK_BYTES = 256L << 20;

  /** For what the count misses, such as one call of Array.indexOf on billions of holes. */
  private static final int MOST_SECONDS = 30;

  private static final String ENDLESS =
      "This code runs on and on without returning to the game, which would hang or stop it.";
  static final String RECURSIVE = "This code calls itself without end.";
  static final String GREEDY =
      "This code takes more memory than the game gives to all scripts together.";

  final CompiledScripts programs;
  final LineTracer tracer;
  private final Journal journal;
  private final long mostBytes =
      Math.min(usedBytes() + MOST_BYTES, Runtime.getRuntime().maxMemory() / 10 * 8);
  private long instructions;
  private long spent;
  private int depth;
  private final AtomicLong events = new AtomicLong();
  private volatile boolean abandoned;
  private volatile boolean isPaused;
  private final Execution execution = new Execution();

  /** Present while a debugger runs code of its own. */
  @Nullable Aside aside;

  public Sandbox(Workspace workspace, Journal journal) {
    this.journal = journal;
    programs = new CompiledScripts(workspace);
    tracer = new LineTracer(programs, () -> spend(COST_OF_AN_OVERFLOW));
  }

  private final class Factory extends ContextFactory {
    @Override
    protected Context makeContext() {
      Context cx = new GameContext(this, programs.dialect());
      cx.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
      cx.setClassShutter(name -> false);
      cx.setDebugger(
          execution.isFollowed() ? new ScriptFollower(tracer, programs, execution) : tracer, null);

      return cx;
    }

    @Override
    protected boolean hasFeature(Context cx, int feature) {
      return feature == Context.FEATURE_PARENT_PROTO_PROPERTIES
          || feature == Context.FEATURE_LOCATION_INFORMATION_IN_ERROR
          || super.hasFeature(cx, feature);
    }

    @Override
    protected void observeInstructionCount(Context cx, int count) {
      spend(count);
      if (!execution.isFollowed()) {
        // A script that has been sped up reports no lines.
        tracer.source().ifPresent(programs::sample);
      }
      if (usedBytes() > mostBytes) {
        System.gc();
        if (usedBytes() > mostBytes) {
          throw new RunawayError(GREEDY);
        }
      }
    }
  }

  /** Does the work, and says whether it came to its end. If not, the journal has the reason. */
  public boolean run(Runnable work) throws InterruptedException {
    FutureTask<Boolean> task = new FutureTask<>(() -> guarded(work));
    Thread thread = new Thread(null, task, "scripts", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    int secondsInEvent = 0;
    while (true) {
      long before = events.get();
      try {
        return task.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException slow) {
        secondsInEvent =
            events.get() == before && tracer.mark() != null && !isPaused ? secondsInEvent + 1 : 0;
        if (secondsInEvent >= MOST_SECONDS) {
          abandoned = true;
          return stop(ENDLESS);
        }
      } catch (ExecutionException failed) {
        Throwables.throwIfUnchecked(requireNonNull(failed.getCause()));
        throw new IllegalStateException(failed);
      }
    }
  }

  private boolean guarded(Runnable work) {
    try (Context unused = new Factory().enterContext()) {
      work.run();
      return true;
    } catch (RunawayError runaway) {
      return !abandoned && stop(String.valueOf(runaway.getMessage()));
    } catch (OutOfMemoryError | NegativeArraySizeException huge) {
      return stop(GREEDY);
    } catch (StackOverflowError deep) {
      return stop(RECURSIVE);
    }
  }

  /** Rhino joins strings lazily, and finds that the length has overflowed only when it is read. */
  static void endIfTooLong(RuntimeException failure) {
    if (failure instanceof NegativeArraySizeException
        || Arrays.stream(failure.getStackTrace())
            .anyMatch(
                frame ->
                    frame.getMethodName().equals("flatten")
                        && frame.getClassName().equals(ConsString.class.getName()))) {
      throw new RunawayError(GREEDY);
    }
  }

  private boolean stop(String reason) {
    List<ScriptLine> stack = tracer.stack().toList();
    journal.report(
        RunFinding.Kind.RUNAWAY_SCRIPT,
        reason + " The run ends here.",
        programs.firstOfSubject(stack).or(() -> stack.stream().findFirst()),
        stack);
    return false;
  }

  /** Charges the running event for work done on its behalf. */
  public void spend(long count) {
    instructions += count;
    spent += count;
    if (instructions > MOST_INSTRUCTIONS || abandoned) {
      throw new RunawayError(ENDLESS);
    }
  }

  /** All that the scripts have spent, in instructions. */
  public long spent() {
    return spent;
  }

  /** Begins an event, or a call from within one. */
  void enter() {
    if (depth == 0) {
      instructions = 0;
      events.incrementAndGet();
    }
    depth++;
  }

  void leave() {
    depth--;
  }

  /** Lets a test's step raise events, each with a budget of its own. */
  public <T> T outsideEvent(Supplier<T> step) {
    int outerDepth = depth;
    long outerInstructions = instructions;
    LineTracer.Activation mark = tracer.mark();
    depth = 0;
    tracer.unwindTo(null);
    try {
      T result = step.get();
      tracer.unwindTo(mark);
      return result;
    } catch (RuntimeException refused) {
      // A RunawayError is not caught here, and keeps the line where it happened.
      tracer.unwindTo(mark);
      throw refused;
    } finally {
      depth = outerDepth;
      instructions = outerInstructions;
    }
  }

  public Execution execution() {
    return execution;
  }

  /** While a debugger holds the run, no time counts against the event. */
  public void setPaused(boolean paused) {
    isPaused = paused;
    events.incrementAndGet();
  }

  /** Runs a debugger's code in the middle of an event, on a budget and dice of its own. */
  public <T> T aside(Aside own, Supplier<T> work) {
    Context cx = Context.getCurrentContext();
    int outerDepth = depth;
    long outerInstructions = instructions;
    long outerSpent = spent;
    int unreported = GameContext.swapInstructionCount(cx, 0);
    LineTracer.Activation mark = tracer.mark();
    int calls = tracer.swapDepth(0);
    Frame top = execution.top();
    aside = own;
    tracer.unwindTo(null);
    depth++;
    instructions = MOST_INSTRUCTIONS - MOST_INSTRUCTIONS_ASIDE;
    try {
      return work.get();
    } finally {
      aside = null;
      depth = outerDepth;
      instructions = outerInstructions;
      spent = outerSpent;
      GameContext.swapInstructionCount(cx, unreported);
      tracer.swapDepth(calls);
      tracer.unwindTo(mark);
      execution.returnTo(top);
    }
  }

  /** The lines at which a script's statements start. It is compiled, and not run. */
  public Stream<ScriptLine> statementsOf(PackFile file) {
    return programs.functionsOf(file).flatMap(function -> function.places().values().stream());
  }

  /** Likewise its functions. */
  public Stream<Routine> routinesOf(PackFile file) {
    return programs.functionsOf(file).flatMap(function -> function.routine().stream());
  }

  /** The lines that are running, innermost first. */
  public Stream<ScriptLine> stack() {
    return tracer.stack();
  }

  /** The lines that were running when something was thrown, innermost first. */
  public List<ScriptLine> stackOf(RhinoException thrown) {
    return programs.stackOf(thrown);
  }

  private static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
