package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.commands.CommandConsole;
import dev.oxp.eclipse.platform.Ui;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.ui.console.MessageConsoleStream;
import org.jspecify.annotations.Nullable;

/** One run under the debugger. */
final class PackTarget extends PackElement implements IDebugTarget {
  private final ILaunch launch;
  private final String name;
  private final PackThread thread = new PackThread(this);
  private final MessageConsoleStream console = CommandConsole.open();
  private final CompletableFuture<@Nullable Void> readyForBreakpoints = new CompletableFuture<>();
  private final AdapterProcess adapter;
  private final BreakpointSender breakpoints;

  PackTarget(ILaunch launch, String name) throws IOException {
    super(null);
    this.launch = launch;
    this.name = name;
    adapter = new AdapterProcess(new Events(), console::println);
    breakpoints = new BreakpointSender(adapter);
  }

  /** What the adapter says unasked. */
  private final class Events implements IDebugProtocolClient {
    @Override
    public void initialized() {
      readyForBreakpoints.complete(null);
    }

    @Override
    public void stopped(StoppedEventArguments event) {
      thread.stopped(event);
    }

    @Override
    public void output(OutputEventArguments event) {
      console.print(event.getOutput());
    }

    @Override
    public void terminated(TerminatedEventArguments event) {
      adapter.stop();
    }
  }

  void start(LaunchSettings settings) {
    fireCreationEvent();
    thread.fireCreationEvent();
    breakpoints.listen();
    adapter.whenEnded(
        () -> {
          breakpoints.stopListening();
          fireTerminateEvent();
        });
    InitializeRequestArguments greeting = new InitializeRequestArguments();
    greeting.setAdapterID("oxp");
    greeting.setPathFormat("path");
    greeting.setLinesStartAt1(true);
    greeting.setColumnsStartAt1(true);
    greeting.setSupportsVariableType(true);
    CompletableFuture<Capabilities> offer = adapter.ask(server -> server.initialize(greeting));
    endOnFailure(
        offer.thenCompose(any -> adapter.ask(server -> server.launch(settings.arguments()))));
    endOnFailure(
        readyForBreakpoints
            .thenCompose(ready -> offer)
            .thenCompose(breakpoints::sendAll)
            .thenCompose(
                sent ->
                    adapter.ask(
                        server -> server.configurationDone(new ConfigurationDoneArguments()))));
  }

  private void endOnFailure(CompletableFuture<?> step) {
    var unused =
        step.exceptionally(
            failure -> {
              if (!adapter.hasEnded()) {
                Ui.warn(Ui.reason(failure));
                adapter.stop();
              }
              return null;
            });
  }

  AdapterProcess adapter() {
    return adapter;
  }

  PackThread thread() {
    return thread;
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public IThread[] getThreads() {
    return hasThreads() ? new IThread[] {thread} : new IThread[0];
  }

  @Override
  public boolean hasThreads() {
    return !isTerminated();
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint instanceof PackBreakpoint;
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    breakpoints.breakpointAdded(breakpoint);
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.breakpointRemoved(breakpoint, delta);
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.breakpointChanged(breakpoint, delta);
  }

  // A simulated game has no process to leave running, and no memory to show.

  @Override
  public @Nullable IProcess getProcess() {
    return null;
  }

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public void disconnect() throws DebugException {
    notSupported("The run ends with its debugger.", null);
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public @Nullable IMemoryBlock getMemoryBlock(long start, long length) {
    return null;
  }
}
