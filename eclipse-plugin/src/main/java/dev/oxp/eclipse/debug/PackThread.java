package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.jspecify.annotations.Nullable;

/** The one thread of a run, on which the game raises its events. */
final class PackThread extends PackElement implements IThread {
  private volatile int id = 1;
  private volatile Optional<StoppedEventArguments> stop = Optional.empty();
  private volatile List<PackFrame> frames = List.of();
  private volatile Move move = Move.RESUME;

  PackThread(PackTarget target) {
    super(target);
  }

  void stopped(StoppedEventArguments event) {
    id = Objects.requireNonNullElse(event.getThreadId(), id);
    StackTraceArguments arguments = new StackTraceArguments();
    arguments.setThreadId(id);
    var unused =
        target()
            .adapter()
            .ask(server -> server.stackTrace(arguments))
            .thenAccept(
                stack -> {
                  frames =
                      Stream.of(stack.getStackFrames())
                          .map(frame -> new PackFrame(target(), frame))
                          .toList();
                  stop = Optional.of(event);
                  // Only a breakpoint brings the Debug view forward.
                  fireSuspendEvent(
                      event.getReason().equals("step")
                          ? DebugEvent.STEP_END
                          : DebugEvent.BREAKPOINT);
                });
  }

  boolean isStopped() {
    return stop.isPresent();
  }

  boolean isInAStep() {
    return !isStopped() && !isTerminated() && move.detail != DebugEvent.CLIENT_REQUEST;
  }

  void move(Move how) {
    Optional<StoppedEventArguments> before = stop;
    if (before.isEmpty()) {
      return;
    }
    move = how;
    stop = Optional.empty();
    fireResumeEvent(how.detail);
    var unused =
        target()
            .adapter()
            .askOfThread(how.request, id)
            .exceptionally(
                refusal -> {
                  if (!isTerminated()) {
                    Ui.warn(Ui.reason(refusal));
                    stopped(before.get());
                  }
                  return null;
                });
  }

  void pause() {
    var unused = target().adapter().askOfThread("pause", id);
  }

  @Override
  public String getName() {
    return "Game ("
        + stop.map(
                event ->
                    "stopped: "
                        + Stream.of(event.getText(), event.getDescription(), event.getReason())
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow())
            .orElse("running")
        + ")";
  }

  @Override
  public IStackFrame[] getStackFrames() {
    return isSuspended() ? frames.toArray(IStackFrame[]::new) : new IStackFrame[0];
  }

  @Override
  public boolean hasStackFrames() {
    return getStackFrames().length > 0;
  }

  @Override
  public @Nullable IStackFrame getTopStackFrame() {
    return Stream.of(getStackFrames()).findFirst().orElse(null);
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    return new IBreakpoint[0];
  }
}
