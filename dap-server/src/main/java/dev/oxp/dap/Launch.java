package dev.oxp.dap;

import dev.oxp.simulation.debugging.Breakpoints;
import dev.oxp.simulation.debugging.DebugTarget;
import dev.oxp.simulation.debugging.DebuggerException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An adapter's one launch, in the simulation or in the real game. It starts once it is open and the
 * client has set its breakpoints, which may happen in either order.
 */
final class Launch {
  private final LaunchRequest.Opener opener;
  private final GameLaunch.Opener gameOpener;
  private final Sources sources;
  private final Breakpoints breakpoints;
  private volatile @Nullable DebugSession session;
  private volatile @Nullable GameSession game;
  private boolean isConfigured;

  Launch(
      LaunchRequest.Opener opener,
      GameLaunch.Opener gameOpener,
      Sources sources,
      Breakpoints breakpoints) {
    this.opener = opener;
    this.gameOpener = gameOpener;
    this.sources = sources;
    this.breakpoints = breakpoints;
  }

  void open(LaunchRequest request, ClientEvents events) throws IOException {
    if (session != null || game != null) {
      throw new DebuggerException("An adapter debugs one launch. Start another for the next.");
    } else if (request.inOolite()) {
      game = new GameSession(gameOpener, request, events);
      return;
    }
    StringWriter notices = new StringWriter();
    DebugTarget target = opener.open(request, new PrintWriter(notices));
    notices.toString().lines().forEach(events::note);
    sources.open(target.workspace());
    session = new DebugSession(target, request, breakpoints, sources, events);
  }

  /** The client has set its breakpoints. Only the first call counts. */
  void configured() {
    if (!isConfigured) {
      isConfigured = true;
      startIfReady();
    }
  }

  void startIfReady() {
    if (isConfigured && session != null) {
      session.start();
    } else if (isConfigured && game != null) {
      game.start();
    }
  }

  /** Refuses, unless the launch is in the simulation. */
  DebugSession session() {
    if (game != null) {
      throw new DebuggerException("The real game cannot be stopped at a line, or stepped.");
    }
    return Optional.ofNullable(session)
        .orElseThrow(() -> new DebuggerException("Nothing has been launched."));
  }

  Optional<InspectionRequests> stop() {
    return Optional.ofNullable(session).flatMap(DebugSession::stop);
  }

  Optional<GameSession> game() {
    return Optional.ofNullable(game);
  }

  void close() {
    Optional.ofNullable(session).ifPresent(DebugSession::close);
    game().ifPresent(GameSession::close);
  }
}
