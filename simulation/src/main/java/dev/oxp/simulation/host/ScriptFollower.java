package dev.oxp.simulation.host;

import dev.oxp.simulation.engine.GameContext;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.trace.Frame;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.JSDescriptor;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.debug.DebugFrame;
import org.mozilla.javascript.debug.DebuggableScript;
import org.mozilla.javascript.debug.Debugger;

/** Tells an {@link Execution} what scripts do. It is put around the tracer only for a listener. */
final class ScriptFollower implements Debugger {
  private final LineTracer tracer;
  private final CompiledScripts programs;
  private final Execution execution;
  private final IdentityHashMap<JSDescriptor<?>, FunctionLines> functions = new IdentityHashMap<>();

  ScriptFollower(LineTracer tracer, CompiledScripts programs, Execution execution) {
    this.tracer = tracer;
    this.programs = programs;
    this.execution = execution;
  }

  @Override
  public void handleCompilationDone(Context cx, DebuggableScript script, String source) {}

  @Override
  public DebugFrame getFrame(Context cx, DebuggableScript script) {
    JSDescriptor<?> code = (JSDescriptor<?>) script;
    return new Call(
        code, functions.computeIfAbsent(code, programs::linesOf), tracer.getFrame(cx, script));
  }

  private final class Call extends Frame implements DebugFrame {
    private final JSDescriptor<?> code;
    private final FunctionLines lines;
    private final DebugFrame traced;
    private @Nullable Scriptable variables;
    private @Nullable Scriptable self;
    private @Nullable Object interpreterFrame;

    Call(JSDescriptor<?> code, FunctionLines lines, DebugFrame traced) {
      super(Kind.SCRIPT, lines.name());
      this.code = code;
      this.lines = lines;
      this.traced = traced;
    }

    @Override
    public void onEnter(Context cx, Scriptable activation, Scriptable receiver, Object[] args) {
      variables = activation;
      self = receiver;
      execution.enter(calling(lines.routine()));
      traced.onEnter(cx, activation, receiver, args);
    }

    @Override
    public void onLineChange(Context cx, int number) {
      traced.onLineChange(cx, number);
      execution.returnTo(this);
      interpreterFrame = GameContext.interpreterFrame(cx);
      ScriptLine line = lines.places().get(number);
      // One line of a mission file stands for several of its script.
      if (line != null && !(hasPlace() && line.file().isMission() && line.equals(place()))) {
        execution.reach(line);
      }
    }

    @Override
    public void onExceptionThrown(Context cx, Throwable thrown) {
      if (thrown instanceof RhinoException) {
        execution.returnTo(this);
        execution.thrown(thrown);
      }
    }

    @Override
    public void onExit(Context cx, boolean byThrow, Object result) {
      traced.onExit(cx, byThrow, result);
      if (result instanceof RunawayError) {
        // The stack is kept for the listener, which hears of this once it has reached the event.
        return;
      }
      Frame caller = caller();
      execution.returnTo(caller);
      if (byThrow
          && result instanceof RhinoException thrown
          && caller != null
          && caller.kind() == Kind.EVENT) {
        execution.escaped(thrown);
      }
    }

    @Override
    public void onDebuggerStatement(Context cx) {
      execution.debuggerStatement();
    }

    /** Where variables are kept in objects, each {@code let} block and {@code catch} adds one. */
    @Override
    public Optional<Scriptable> scope() {
      return interpreterFrame != null && (code.isScript() || code.requiresActivationFrame())
          ? Optional.of(GameContext.scopeOf(interpreterFrame))
          : Optional.ofNullable(variables);
    }

    @Override
    public Optional<Object> self() {
      return Optional.ofNullable(self);
    }
  }
}
