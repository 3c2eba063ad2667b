package dev.oxp.eclipse.debug;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointListener;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;

/** Keeps the adapter's breakpoints the same as the workbench's. */
final class BreakpointSender implements IBreakpointListener, IBreakpointManagerListener {
  private final AdapterProcess adapter;

  /** The files that the adapter has been told of. Empty until it is ready for any. */
  private final Set<Path> told = new HashSet<>();

  private boolean isReady;

  BreakpointSender(AdapterProcess adapter) {
    this.adapter = adapter;
  }

  void listen() {
    DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
    DebugPlugin.getDefault().getBreakpointManager().addBreakpointManagerListener(this);
  }

  void stopListening() {
    DebugPlugin plugin = DebugPlugin.getDefault();
    // It is null once the workbench is closing.
    if (plugin != null) {
      plugin.getBreakpointManager().removeBreakpointListener(this);
      plugin.getBreakpointManager().removeBreakpointManagerListener(this);
    }
  }

  /** The first sending, with the kinds of exception that the adapter stops at by default. */
  synchronized CompletableFuture<Void> sendAll(Capabilities offer) {
    isReady = true;
    SetExceptionBreakpointsArguments exceptions = new SetExceptionBreakpointsArguments();
    exceptions.setFilters(
        Stream.ofNullable(offer.getExceptionBreakpointFilters())
            .flatMap(Stream::of)
            .filter(kind -> Boolean.TRUE.equals(kind.getDefault_()))
            .map(ExceptionBreakpointsFilter::getFilter)
            .toArray(String[]::new));
    return CompletableFuture.allOf(
        send(), adapter.ask(server -> server.setExceptionBreakpoints(exceptions)));
  }

  private synchronized CompletableFuture<Void> send() {
    List<PackBreakpoint> all = isReady ? PackBreakpoint.active() : List.of();
    all.forEach(breakpoint -> breakpoint.file().ifPresent(told::add));
    return CompletableFuture.allOf(
        told.stream().map(file -> send(file, all)).toArray(CompletableFuture<?>[]::new));
  }

  private CompletableFuture<?> send(Path file, List<PackBreakpoint> all) {
    Source source = new Source();
    source.setPath(file.toString());
    SetBreakpointsArguments arguments = new SetBreakpointsArguments();
    arguments.setSource(source);
    arguments.setBreakpoints(
        all.stream()
            .filter(breakpoint -> breakpoint.file().equals(Optional.of(file)))
            .map(PackBreakpoint::forAdapter)
            .toArray(SourceBreakpoint[]::new));
    return adapter.ask(server -> server.setBreakpoints(arguments));
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    var unused = send();
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    var unused = send();
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    var unused = send();
  }

  @Override
  public void breakpointManagerEnablementChanged(boolean isEnabled) {
    var unused = send();
  }
}
