package dev.oxp.simulation.host;

import dev.oxp.simulation.journal.Place;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.debug.DebugFrame;
import org.mozilla.javascript.debug.DebuggableScript;
import org.mozilla.javascript.debug.Debugger;

/**
 * Follows which line is running. An exception of Rhino's carries its place, but running out of
 * memory or time does not.
 */
final class Tracer implements Debugger {
  /** The game's engine gives up at 3,000 calls. */
  private static final int DEEPEST = 4000;

  private final Programs programs;
  private volatile @Nullable Activation top;

  Tracer(Programs programs) {
    this.programs = programs;
  }

  /** One call of a function. */
  final class Activation implements DebugFrame {
    private final String source;
    private final @Nullable Activation caller = top;
    private final int depth = caller == null ? 0 : caller.depth + 1;
    private int line;

    private Activation(String source) {
      this.source = source;
    }

    @Override
    public void onEnter(Context cx, Scriptable activation, Scriptable self, Object[] args) {
      if (depth > DEEPEST) {
        throw new Runaway("This code calls itself without end.");
      }
    }

    @Override
    public void onLineChange(Context cx, int number) {
      line = number;
      if (!equals(top)) {
        top = this;
      }
    }

    @Override
    public void onExceptionThrown(Context cx, Throwable thrown) {}

    /** After a throw the place is kept, until a line of whoever catches it runs. */
    @Override
    public void onExit(Context cx, boolean byThrow, Object result) {
      if (!byThrow) {
        top = caller;
      }
    }

    @Override
    public void onDebuggerStatement(Context cx) {}
  }

  @Override
  public void handleCompilationDone(Context cx, DebuggableScript script, String source) {}

  @Override
  public DebugFrame getFrame(Context cx, DebuggableScript script) {
    return new Activation(script.getSourceName());
  }

  @Nullable Activation mark() {
    return top;
  }

  void unwindTo(@Nullable Activation mark) {
    top = mark;
  }

  /** The lines that are running, innermost first. Code from {@code eval} has none. */
  Stream<Place> stack() {
    return Stream.iterate(top, Objects::nonNull, each -> each.caller)
        .flatMap(each -> programs.place(each.source, each.line).stream());
  }
}
