package dev.oxp.dap;

import com.google.common.primitives.Ints;
import dev.oxp.simulation.debugging.Breakpoints;
import dev.oxp.simulation.debugging.DebugTarget;
import dev.oxp.simulation.debugging.Debugger;
import dev.oxp.simulation.debugging.Halt;
import dev.oxp.simulation.debugging.Stop;
import dev.oxp.simulation.journal.ScriptLine;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;

/** One launch: moves its run on a thread of its own, and tells the client where it comes to. */
final class DebugSession {

  private final Debugger debugger;
  private final LaunchRequest launch;
  private final Sources sources;
  private final ClientEvents events;
  private final ExecutorService mover = Executors.newSingleThreadExecutor();

  /** Null while the run moves, and after its end. */
  private volatile @Nullable InspectionRequests stop;

  DebugSession(
      DebugTarget target,
      LaunchRequest launch,
      Breakpoints breakpoints,
      Sources sources,
      ClientEvents events) {
    debugger = new Debugger(target, launch.noDebug() ? new Breakpoints() : breakpoints, events);
    this.launch = launch;
    this.sources = sources;
    this.events = events;
    launch.exceptionAt().map(this::lineAt).ifPresent(debugger::awaitExceptionAt);
  }

  private ScriptLine lineAt(String place) {
    int colon = place.lastIndexOf(':');
    Source source = new Source();
    source.setPath(place.substring(0, Math.max(0, colon)));
    return Optional.ofNullable(Ints.tryParse(place.substring(colon + 1)))
        .flatMap(line -> sources.fileOf(source).map(file -> new ScriptLine(file, line)))
        .orElseThrow(
            () -> LaunchRequest.wrong("exceptionAt", "a script's path, a colon and a line"));
  }

  void start() {
    go(() -> debugger.start(launch.stopOnEntry()));
  }

  void move(Debugger.Motion motion) {
    go(() -> debugger.move(motion));
  }

  void pause() {
    if (stop == null) {
      debugger.pause();
    }
  }

  Optional<InspectionRequests> stop() {
    return Optional.ofNullable(stop);
  }

  private void go(Callable<Halt> way) {
    stop = null;
    mover.execute(
        () -> {
          try {
            Halt halt = way.call();
            while (launch.noDebug() && halt instanceof Stop) {
              halt = debugger.move(Debugger.Motion.CONTINUE);
            }
            arrive(halt);
          } catch (Exception bug) {
            if (!mover.isShutdown()) {
              events.failed(bug);
            }
          }
        });
  }

  private void arrive(Halt halt) {
    if (mover.isShutdown()) {
      debugger.close();
    } else if (halt instanceof Stop reached) {
      stop = new InspectionRequests(debugger, sources, reached);
      events.stopped(reached);
    } else if (halt instanceof DebugTarget.Outcome outcome) {
      events.ended(outcome.report(), outcome.exitCode());
    }
  }

  void close() {
    stop = null;
    mover.shutdown();
    debugger.close();
  }
}
