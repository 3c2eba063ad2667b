package dev.oxp.dap;

import static java.util.Objects.requireNonNullElse;

import dev.oxp.simulation.debugging.Debugger;
import dev.oxp.simulation.debugging.DebuggerException;
import dev.oxp.simulation.debugging.ShownVariable;
import dev.oxp.simulation.debugging.StackEntry;
import dev.oxp.simulation.debugging.Stop;
import dev.oxp.simulation.debugging.ValuePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackFramePresentationHint;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/** The requests about one stop. The numbers that it gives out last until the run moves. */
final class InspectionRequests {
  private final Debugger debugger;
  private final Sources sources;
  private final Stop stop;
  private final List<ValuePath> paths = new ArrayList<>();

  InspectionRequests(Debugger debugger, Sources sources, Stop stop) {
    this.debugger = debugger;
    this.sources = sources;
    this.stop = stop;
  }

  StackTraceResponse stackTrace(StackTraceArguments request) throws InterruptedException {
    List<StackEntry> stack = debugger.stack();
    int levels = requireNonNullElse(request.getLevels(), 0);
    StackTraceResponse response = new StackTraceResponse();
    response.setTotalFrames(stack.size());
    response.setStackFrames(
        IntStream.range(Math.max(0, requireNonNullElse(request.getStartFrame(), 0)), stack.size())
            .limit(levels > 0 ? levels : stack.size())
            .mapToObj(index -> frame(index, stack.get(index)))
            .toArray(StackFrame[]::new));
    return response;
  }

  private StackFrame frame(int index, StackEntry entry) {
    StackFrame frame = new StackFrame();
    frame.setId(index + 1);
    frame.setName(entry.title());
    frame.setPresentationHint(
        entry.isSuspended()
            ? StackFramePresentationHint.SUBTLE
            : entry.place().isPresent()
                ? StackFramePresentationHint.NORMAL
                : StackFramePresentationHint.LABEL);
    entry
        .place()
        .ifPresent(
            place -> {
              frame.setSource(sources.sourceOf(place.file()));
              frame.setLine(sources.lineForClient(place.line()));
              frame.setColumn(sources.columnForClient(entry.column()));
            });
    return frame;
  }

  private static int indexOf(@Nullable Integer frameId) {
    return frameId == null ? 0 : Math.max(0, frameId - 1);
  }

  ScopesResponse scopes(ScopesArguments request) throws InterruptedException {
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        debugger.scopes(indexOf(request.getFrameId())).stream()
            .map(this::scope)
            .toArray(Scope[]::new));
    return response;
  }

  private Scope scope(ShownVariable group) {
    Scope scope = new Scope();
    scope.setName(group.name());
    scope.setVariablesReference(referenceTo(group));
    return scope;
  }

  VariablesResponse variables(VariablesArguments request) throws InterruptedException {
    VariablesResponse response = new VariablesResponse();
    response.setVariables(
        debugger.partsOf(pathOf(request.getVariablesReference())).stream()
            .map(this::variable)
            .toArray(Variable[]::new));
    return response;
  }

  private Variable variable(ShownVariable part) {
    var variable = new Variable();
    variable.setName(part.name());
    variable.setValue(part.value());
    variable.setType(part.type());
    variable.setVariablesReference(referenceTo(part));
    return variable;
  }

  SetVariableResponse setVariable(SetVariableArguments request) throws InterruptedException {
    ShownVariable result =
        debugger.assign(
            pathOf(request.getVariablesReference()), request.getName(), request.getValue());
    SetVariableResponse response = new SetVariableResponse();
    response.setValue(result.value());
    response.setType(result.type());
    response.setVariablesReference(referenceTo(result));
    return response;
  }

  EvaluateResponse evaluate(EvaluateArguments request) throws InterruptedException {
    int frame = indexOf(request.getFrameId());
    ShownVariable result =
        EvaluateArgumentsContext.REPL.equals(request.getContext())
            ? debugger.execute(frame, request.getExpression())
            : debugger.watch(frame, request.getExpression());
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(result.value());
    response.setType(result.type());
    response.setVariablesReference(referenceTo(result));
    return response;
  }

  DataBreakpointInfoResponse dataBreakpointInfo(DataBreakpointInfoArguments request) {
    return BreakpointRequests.variableInfo(
        request.getName(),
        Optional.ofNullable(request.getVariablesReference())
            .filter(number -> number > 0)
            .map(this::pathOf));
  }

  ExceptionInfoResponse exceptionInfo() {
    if (stop.reason() != Stop.Reason.EXCEPTION) {
      throw new DebuggerException("The run did not stop at an exception.");
    }
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(
        stop.text().matches("(?s)\\w*Error: .*") ? stop.text().split(":", 2)[0] : "Exception");
    response.setDescription(stop.text());
    response.setBreakMode(ExceptionBreakMode.ALWAYS);
    return response;
  }

  private int referenceTo(ShownVariable value) {
    value.parts().ifPresent(paths::add);
    return value.parts().isPresent() ? paths.size() : 0;
  }

  private ValuePath pathOf(int reference) {
    if (reference < 1 || reference > paths.size()) {
      throw new DebuggerException("That value is gone, as the run has moved on.");
    }
    return paths.get(reference - 1);
  }
}
