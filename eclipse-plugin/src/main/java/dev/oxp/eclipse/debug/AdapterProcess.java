package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.BundledCommand;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;

/** One run of {@code oxp dap}. */
final class AdapterProcess {
  private static final int ANSWER_SECONDS = 60;
  private static final int STOP_SECONDS = 3;

  private final Process process;
  private final ExecutorService threads = Executors.newCachedThreadPool(BundledCommand::daemon);
  private final Launcher<IDebugProtocolServer> launcher;

  AdapterProcess(IDebugProtocolClient client, Consumer<String> errors) throws IOException {
    process = BundledCommand.command(List.of("dap")).start();
    BundledCommand.read(process.getErrorStream(), errors);
    launcher =
        new DebugLauncher.Builder<IDebugProtocolServer>()
            .setLocalService(client)
            .setRemoteInterface(IDebugProtocolServer.class)
            .setClassLoader(AdapterProcess.class.getClassLoader())
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(threads)
            .create();

    var unused = launcher.startListening();
  }

  /** Sends a request. If the process ends first, the answer is a cancellation. */
  <T> CompletableFuture<T> ask(Function<IDebugProtocolServer, CompletableFuture<T>> request) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    var unused = process.onExit().thenRun(() -> answer.cancel(false));
    if (process.isAlive()) {
      var unusedToo =
          request
              .apply(launcher.getRemoteProxy())
              .whenComplete(
                  (value, failure) -> {
                    if (failure == null) {
                      answer.complete(value);
                    } else {
                      answer.completeExceptionally(failure);
                    }
                  });
    }
    return answer;
  }

  /** Sends one of the requests that only name a thread. */
  CompletableFuture<Object> askOfThread(String request, int thread) {
    return ask(server -> launcher.getRemoteEndpoint().request(request, Map.of("threadId", thread)));
  }

  /** Waits for the answer. Eclipse's debug views ask on threads of their own. */
  <T> T await(Function<IDebugProtocolServer, CompletableFuture<T>> request) throws DebugException {
    try {
      return ask(request).orTimeout(ANSWER_SECONDS, TimeUnit.SECONDS).join();
    } catch (CompletionException | CancellationException failure) {
      throw new DebugException(Status.error(Ui.reason(failure)));
    }
  }

  void whenEnded(Runnable action) {
    var unused = process.onExit().thenRun(action).thenRun(threads::shutdown);
  }

  boolean hasEnded() {
    return !process.isAlive();
  }

  void stop() {
    var unused =
        ask(adapter -> adapter.disconnect(new DisconnectArguments()))
            .orTimeout(STOP_SECONDS, TimeUnit.SECONDS)
            .whenComplete((nothing, failure) -> process.toHandle().destroyForcibly());
  }
}
