package dev.oxp.simulation.host;

import dev.oxp.simulation.engine.GameContext;
import dev.oxp.simulation.journal.ScriptLine;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EcmaError;
import org.mozilla.javascript.JSDescriptor;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.debug.DebugFrame;
import org.mozilla.javascript.debug.DebuggableScript;
import org.mozilla.javascript.debug.Debugger;

/**
 * Follows which line is running, and whether it is strict. An exception of Rhino's carries its
 * place, but running out of memory or time does not.
 */
final class LineTracer implements Debugger {
  /** The game's engine gives up at 3,000 calls. This leaves room for those of a test. */
  private static final int DEEPEST = 4000;

  private static final String OVERFLOW = "too much recursion";

  private final CompiledScripts programs;
  private final Runnable onOverflow;

  /** How many calls are running. */
  private int depth;

  /**
   * Only the scripts' thread writes it, twice for each call. The watching thread needs no more than
   * a release, which spares the fence of a volatile write.
   */
  private final AtomicReference<@Nullable Activation> top = new AtomicReference<>();

  LineTracer(CompiledScripts programs, Runnable onOverflow) {
    this.programs = programs;
    this.onOverflow = onOverflow;
  }

  /** One call of a function. */
  final class Activation implements DebugFrame {
    private final JSDescriptor<?> code;
    private final @Nullable Activation caller = top.getPlain();
    private int callsBelow;
    private int line;

    private Activation(JSDescriptor<?> code) {
      this.code = code;
    }

    @Override
    public void onEnter(Context cx, Scriptable activation, Scriptable self, Object[] args) {
      callsBelow = depth;
      if (depth > DEEPEST) {
        onOverflow.run();
        throw ScriptRuntime.constructError("InternalError", OVERFLOW);
      }
      depth++;
      GameContext.setStrict(cx, code.isStrict());
    }

    @Override
    public void onLineChange(Context cx, int number) {
      line = number;
      if (!equals(top.getPlain())) {
        top.setRelease(this);
        GameContext.setStrict(cx, code.isStrict());
      }
    }

    @Override
    public void onExceptionThrown(Context cx, Throwable thrown) {}

    /** After a throw the place is kept, until a line of whoever catches it runs. */
    @Override
    public void onExit(Context cx, boolean byThrow, Object result) {
      depth = callsBelow;
      if (!byThrow) {
        top.setRelease(caller);
        GameContext.setStrict(cx, caller != null && caller.code.isStrict());
      }
    }

    @Override
    public void onDebuggerStatement(Context cx) {}
  }

  @Override
  public void handleCompilationDone(Context cx, DebuggableScript script, String source) {}

  @Override
  public DebugFrame getFrame(Context cx, DebuggableScript script) {
    return new Activation((JSDescriptor<?>) script);
  }

  /** Whether this is what a script was thrown for calling too deep. */
  static boolean isOverflow(RhinoException thrown) {
    return thrown instanceof EcmaError error && error.getErrorMessage().equals(OVERFLOW);
  }

  /** Sets the count of running calls, and gives the old one. */
  int swapDepth(int calls) {
    int old = depth;
    depth = calls;
    return old;
  }

  @Nullable Activation mark() {
    return top.get();
  }

  void unwindTo(@Nullable Activation mark) {
    top.setRelease(mark);
    GameContext.setStrict(Context.getCurrentContext(), isStrict());
  }

  /** Rhino's name for the script that is running. */
  Optional<String> source() {
    return Optional.ofNullable(top.getPlain()).map(running -> running.code.getSourceName());
  }

  boolean isStrict() {
    Activation running = top.getPlain();
    return running != null && running.code.isStrict();
  }

  /** The lines that are running, innermost first. Code from {@code eval} has none. */
  Stream<ScriptLine> stack() {
    return stackAbove(null);
  }

  /** The same, for the calls that were made since a mark. */
  Stream<ScriptLine> stackAbove(@Nullable Activation mark) {
    return Stream.iterate(
            top.get(), each -> each != null && !each.equals(mark), each -> each.caller)
        .flatMap(each -> programs.place(each.code.getSourceName(), each.line).stream());
  }
}
