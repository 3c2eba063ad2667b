package dev.oxp.eclipse.server;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** One run of the server's process. */
final class Connection {
  private static final String CAPABILITIES =
      """
      {
        "workspace": {
          "workspaceFolders": true,
          "workspaceEdit": {
            "documentChanges": true,
            "resourceOperations": ["create", "rename"],
            "changeAnnotationSupport": {}
          }
        },
        "textDocument": {
          "completion": {
            "completionItem": {"snippetSupport": true, "documentationFormat": ["markdown"]}
          },
          "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}}},
          "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
          "hover": {"contentFormat": ["markdown"]},
          "signatureHelp": {
            "signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}
          },
          "rename": {"prepareSupport": true, "honorsChangeAnnotations": true}
        },
        "experimental": {"oxpPreview": true}
      }
      """;
  private static final int START_SECONDS = 120;
  private static final int STOP_SECONDS = 3;
  private static final int LINES_KEPT = 20;

  private final ExecutorService threads = Executors.newCachedThreadPool(BundledCommand::daemon);
  private final Set<Runnable> aborts = ConcurrentHashMap.newKeySet();
  private final Deque<String> lastErrors = new ConcurrentLinkedDeque<>();
  private final Process process;
  private final Launcher<ServerApi> launcher;
  private volatile List<String> tokenTypes = List.of();

  Connection(ServerNotifications notifications) throws IOException {
    process = BundledCommand.command(BundledCommand.SERVE).start();
    BundledCommand.read(process.getErrorStream(), this::remember);
    launcher =
        new LauncherBuilder()
            .setLocalService(notifications)
            .setRemoteInterface(ServerApi.class)
            .setClassLoader(ServerApi.class.getClassLoader())
            .setInput(process.getInputStream())
            .setOutput(process.getOutputStream())
            .setExecutorService(threads)
            .create();
    var unused = launcher.startListening();
  }

  /** Initialises the server and waits. If that fails it is killed, which counts as a crash. */
  void initialize(List<WorkspaceFolder> roots) {
    InitializeParams params = new InitializeParams();
    params.setProcessId((int) ProcessHandle.current().pid());
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(CAPABILITIES, ClientCapabilities.class));
    params.setWorkspaceFolders(roots);
    params.setInitializationOptions(ServerSettings.read());
    try {
      InitializeResult result =
          watched(api().initialize(params)).orTimeout(START_SECONDS, TimeUnit.SECONDS).join();
      tokenTypes = result.getCapabilities().getSemanticTokensProvider().getLegend().getTokenTypes();
      api().initialized(new InitializedParams());
    } catch (CompletionException failure) {
      process.destroyForcibly();
    }
  }

  ServerApi api() {
    return launcher.getRemoteProxy();
  }

  Endpoint endpoint() {
    return launcher.getRemoteEndpoint();
  }

  List<String> tokenTypes() {
    return tokenTypes;
  }

  /** Makes a request fail if the server stops. LSP4J would let it wait for ever. */
  <T> CompletableFuture<T> watched(CompletableFuture<T> answer) {
    Runnable abort =
        () -> answer.completeExceptionally(new IOException("The language server stopped."));
    aborts.add(abort);
    if (!process.isAlive()) {
      abort.run();
    }
    return answer.whenComplete((value, failure) -> aborts.remove(abort));
  }

  /** The listener gets the exit code and the end of the standard error. */
  void onExit(Consumer<String> listener) {
    var unused =
        process
            .onExit()
            .thenRun(
                () -> {
                  listener.accept(
                      "Exit code " + process.exitValue() + ".\n" + String.join("\n", lastErrors));
                  aborts.forEach(Runnable::run);
                  threads.shutdown();
                });
  }

  /** Asks the server to shut down, so that it removes its temporary files, or else kills it. */
  void close() {
    BundledCommand.daemon(
            () -> {
              var unused = api().shutdown().thenRun(api()::exit);
            })
        .start();
    if (process
        .onExit()
        .completeOnTimeout(process, STOP_SECONDS, TimeUnit.SECONDS)
        .join()
        .isAlive()) {
      // Process.destroyForcibly would block on the lock of a full pipe.
      process.toHandle().destroyForcibly();
    }
  }

  /** LSP4J would drop the result of a method that it does not know, such as a preview's. */
  private static final class LauncherBuilder extends Launcher.Builder<ServerApi> {
    @Override
    protected MessageJsonHandler createJsonHandler() {
      return new MessageJsonHandler(
          getSupportedMethods(),
          gson -> gson.registerTypeAdapter(TextEdit.class, new AnnotatedEdits())) {
        @Override
        public JsonRpcMethod getJsonRpcMethod(String name) {
          return Objects.requireNonNullElseGet(
              super.getJsonRpcMethod(name),
              () -> JsonRpcMethod.request(name, JsonElement.class, JsonElement.class));
        }
      };
    }
  }

  private void remember(String line) {
    lastErrors.add(line);
    if (lastErrors.size() > LINES_KEPT) {
      lastErrors.remove();
    }
  }
}
