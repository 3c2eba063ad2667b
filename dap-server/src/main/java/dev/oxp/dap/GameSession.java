package dev.oxp.dap;

import com.google.common.base.Strings;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.oxp.gamelink.console.GameConsole;
import dev.oxp.simulation.debugging.DebuggerException;
import dev.oxp.simulation.debugging.EditorWording;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.jspecify.annotations.Nullable;

/** Runs a launch in the real game on a thread of its own, and passes on what it prints. */
final class GameSession {

  private final ClientEvents events;
  private final GameLaunch launch;
  private final Thread runner;

  /** Requests are read on while the game thinks, so that Stop always works. */
  private final ExecutorService evaluator = Executors.newSingleThreadExecutor();

  GameSession(GameLaunch.Opener opener, LaunchRequest request, ClientEvents events)
      throws IOException {
    this.events = events;
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            if (!toString().isBlank()) {
              events.fromRun(EditorWording.of(toString()));
            }
            getBuffer().setLength(0);
          }
        };
    launch = opener.open(request, new PrintWriter(out));
    runner = new Thread(this::run, "game");
  }

  void start() {
    runner.start();
  }

  private void run() {
    try {
      events.ended("", launch.run());
    } catch (InterruptedException | ClosedByInterruptException stopped) {
      // The client asked for this, and has its answer.
    } catch (IOException | RuntimeException failure) {
      events.failed(failure);
    }
  }

  /** Only what is typed: a hover must not run code in the game. */
  CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
    if (EvaluateArgumentsContext.HOVER.equals(request.getContext())) {
      throw new DebuggerException("Type it in the debug console.");
    }
    return CompletableFuture.supplyAsync(() -> answer(request.getExpression()), evaluator);
  }

  private EvaluateResponse answer(@Nullable String code) {
    try {
      GameConsole.Answer answer = launch.evaluate(Strings.nullToEmpty(code));
      if (answer.isError()) {
        throw new DebuggerException(ClientEvents.plain(answer.text()));
      }
      EvaluateResponse response = new EvaluateResponse();
      response.setResult(ClientEvents.plain(answer.text()));
      return response;
    } catch (InterruptedException stopped) {
      throw new DebuggerException("The game has ended.");
    }
  }

  void close() {
    evaluator.shutdownNow();
    runner.interrupt();
    Uninterruptibles.joinUninterruptibly(runner);
  }
}
