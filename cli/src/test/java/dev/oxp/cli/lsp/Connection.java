package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonStreamParser;
import dev.oxp.lsp.Client;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** A real server process, and all that it has sent. */
final class Connection implements Client, AutoCloseable {
  static final String EVERYTHING =
      """
      {"workspace": {"workspaceEdit": {"documentChanges": true, "resourceOperations": ["create", "rename", "delete"]}},
       "window": {"workDoneProgress": true},
       "textDocument": {"completion": {"completionItem": {"snippetSupport": true}},
                        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}}},
                        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
                        "hover": {"contentFormat": ["markdown"]}, "rename": {"prepareSupport": true}}}
      """;

  interface Remote extends LanguageServer {
    @JsonRequest("oxp/pack")
    CompletableFuture<PackInfo> pack(TextDocumentIdentifier file);

    @JsonRequest("oxp/previewPage")
    CompletableFuture<Map<String, String>> previewPage(TextDocumentIdentifier file);
  }

  final Process process;
  final Remote server;
  final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  final List<String> progress = new CopyOnWriteArrayList<>();
  final List<String> registered = new CopyOnWriteArrayList<>();
  final AtomicReference<Status> status = new AtomicReference<>();
  final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();
  volatile Object settings = Map.of();
  final AtomicBoolean hasNewsOfFiles = new AtomicBoolean();
  private final Endpoint endpoint;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private volatile boolean isRecording;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Connection() throws IOException {
    this(java("-XX:TieredStopAtLevel=1", "dev.oxp.cli.Oxp", "lsp", "--stdio", "--game", "none"));
  }

  Connection(ProcessBuilder builder) throws IOException {
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Launcher<Remote> launcher =
        new Launcher.Builder<Remote>()
            .setLocalService(this)
            .setRemoteInterface(Remote.class)
            .setInput(recorded(process.getInputStream()))
            .setOutput(process.getOutputStream())
            .setExecutorService(threads)
            .create();
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    endpoint = launcher.getRemoteEndpoint();
  }

  /** Keeps the bodies of messages, which are read in blocks; a header is read byte by byte. */
  private InputStream recorded(InputStream input) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (isRecording && count > 0) {
          received.write(bytes, offset, count);
        }
        return count;
      }
    };
  }

  static ProcessBuilder java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(java, "-cp", System.getProperty("java.class.path")), Stream.of(arguments))
            .toList());
  }

  /** Given the parameters of {@code initialize}, in JSON. */
  ServerCapabilities initialize(String parameters) {
    InitializeResult result =
        server
            .initialize(
                new org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler(Map.of())
                    .getGson()
                    .fromJson(parameters, InitializeParams.class))
            .join();
    server.initialized(new InitializedParams());
    return result.getCapabilities();
  }

  /** The result of a request, as it came over the wire. */
  JsonObject json(String method, Object parameters) {
    received.reset();
    isRecording = true;
    try {
      endpoint.request(method, parameters).join();
    } finally {
      isRecording = false;
    }
    Iterator<JsonElement> all = new JsonStreamParser(received.toString(UTF_8));
    return Streams.stream(all)
        .map(JsonElement::getAsJsonObject)
        .filter(message -> message.has("result"))
        .findFirst()
        .orElseThrow()
        .getAsJsonObject("result");
  }

  void notify(String method) {
    endpoint.notify(method, null);
  }

  Connection started() {
    initialize("{\"capabilities\": " + EVERYTHING + "}");
    return this;
  }

  /** Waits until something that the server sends makes the value the expected one. */
  synchronized <T> void await(T expected, Supplier<T> actual) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!expected.equals(actual.get())) {
      try {
        wait(1000);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      if (System.nanoTime() > deadline && !expected.equals(actual.get())) {
        throw new AssertionError(
            "Expected " + expected + " but got " + actual.get() + " " + messages);
      }
    }
  }

  private synchronized void got(Runnable keep) {
    keep.run();
    notifyAll();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    got(() -> published.put(params.getUri(), params));
  }

  @Override
  public void status(Status now) {
    got(() -> status.set(now));
  }

  @Override
  public void filesChanged() {
    got(() -> hasNewsOfFiles.set(true));
  }

  @Override
  public void logMessage(MessageParams message) {
    got(() -> messages.add(message.getMessage()));
  }

  @Override
  public void showMessage(MessageParams message) {
    logMessage(message);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    got(() -> progress.add(params.getValue().getLeft().getKind().name()));
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    got(
        () ->
            params
                .getRegistrations()
                .forEach(registration -> registered.add(registration.getMethod())));
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<List<Object>> configuration(ConfigurationParams params) {
    return CompletableFuture.completedFuture(List.of(settings));
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    got(() -> applied.add(params.getEdit()));
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() {
    process.toHandle().destroy();
    // Until it has ended, Windows will not delete what it was reading.
    process.toHandle().onExit().join();
    threads.shutdownNow();
  }
}
