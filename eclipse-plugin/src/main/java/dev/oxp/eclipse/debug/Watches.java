package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.jspecify.annotations.Nullable;

/** Evaluates the rows of the Expressions view in the selected frame. */
public final class Watches implements IWatchExpressionDelegate {
  private record Result(String expression, @Nullable IValue value, Optional<String> error)
      implements IWatchExpressionResult {
    @Override
    public String getExpressionText() {
      return expression;
    }

    @Override
    public @Nullable IValue getValue() {
      return value;
    }

    @Override
    public boolean hasErrors() {
      return error.isPresent();
    }

    @Override
    public String[] getErrorMessages() {
      return error.stream().toArray(String[]::new);
    }

    @Override
    public @Nullable DebugException getException() {
      return null;
    }
  }

  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    PackTarget target = (PackTarget) context.getDebugTarget();
    Object chosen = context instanceof PackFrame ? context : target.thread().getTopStackFrame();
    if (!(chosen instanceof PackFrame frame) || !target.isSuspended()) {
      listener.watchEvaluationFinished(new Result(expression, null, Optional.empty()));
      return;
    }
    EvaluateArguments arguments = new EvaluateArguments();
    arguments.setExpression(expression);
    arguments.setFrameId(frame.id());
    arguments.setContext("watch");
    var unused =
        target
            .adapter()
            .ask(server -> server.evaluate(arguments))
            .thenApply(
                answer ->
                    new PackValue(
                        target,
                        answer.getResult(),
                        answer.getType(),
                        answer.getVariablesReference()))
            .handle(
                (value, failure) ->
                    new Result(expression, value, Optional.ofNullable(failure).map(Ui::reason)))
            .thenAcceptAsync(listener::watchEvaluationFinished);
  }
}
