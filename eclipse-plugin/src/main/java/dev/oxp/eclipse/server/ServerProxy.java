package dev.oxp.eclipse.server;

import com.google.gson.JsonElement;
import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * Stands for the language server across crashes and restarts. Only {@link #stop} blocks: one thread
 * sends all messages in order, and keeps the state that a new server must be sent.
 */
public final class ServerProxy {
  private static final String OFF =
      "The language server is not running. To start it, choose Oolite > Restart Language Server in"
          + " a pack's menu.";

  private final ExecutorService outbox = Executors.newSingleThreadExecutor(BundledCommand::daemon);
  private final AtomicReference<Connection> connection = new AtomicReference<>();
  private final Map<String, TextDocumentItem> unsent = new ConcurrentHashMap<>();
  private final Set<Runnable> listeners = new CopyOnWriteArraySet<>();
  private final CrashCounter crashes = new CrashCounter();
  private final Map<String, TextDocumentItem> open = new HashMap<>();
  private final ServerNotifications notifications;
  private final Runnable forgetFindings;
  private List<WorkspaceFolder> roots = List.of();
  private volatile boolean isOff;

  public ServerProxy(ServerNotifications notifications, Runnable forgetFindings) {
    this.notifications = notifications;
    this.forgetFindings = forgetFindings;
  }

  public <T> CompletableFuture<T> ask(Function<ServerApi, CompletableFuture<T>> request) {
    return send(to -> request.apply(to.api()));
  }

  public <T> CompletableFuture<T> askOfText(
      Function<TextDocumentService, CompletableFuture<T>> request) {
    return ask(api -> request.apply(api.getTextDocumentService()));
  }

  /** Forwards a request as JSON, without interpreting it. */
  public CompletableFuture<?> pass(String method, JsonElement params) {
    return send(to -> to.endpoint().request(method, params));
  }

  public List<String> tokenTypes() {
    return Optional.ofNullable(connection.get()).map(Connection::tokenTypes).orElse(List.of());
  }

  /** The listener is called, on any thread, after each change that is sent to the server. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void stopListening(Runnable listener) {
    listeners.remove(listener);
  }

  public void setRoots(List<Path> folders) {
    List<WorkspaceFolder> now =
        folders.stream()
            .map(root -> new WorkspaceFolder(EclipsePositions.uri(root), root.toString()))
            .toList();
    post(
        () -> {
          var change = new WorkspaceFoldersChangeEvent(without(now, roots), without(roots, now));
          if (!now.equals(roots)) {
            roots = now;
            tell(
                api ->
                    api.getWorkspaceService()
                        .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(change)));
            connected();
          }
        });
  }

  public void configure() {
    var params = new DidChangeConfigurationParams(Map.of("oxp", ServerSettings.read()));
    post(() -> tell(api -> api.getWorkspaceService().didChangeConfiguration(params)));
  }

  public void closeLog() {
    post(() -> tell(ServerApi::closeLog));
  }

  public void filesChanged(List<FileEvent> events) {
    var params = new DidChangeWatchedFilesParams(events);
    post(() -> tell(api -> api.getWorkspaceService().didChangeWatchedFiles(params)));
  }

  /** Sends a file's text. If texts come faster than they can be sent, only the latest is. */
  void show(String uri, int version, String text) {
    unsent.put(uri, new TextDocumentItem(uri, "", version, text));
    post(() -> Optional.ofNullable(unsent.remove(uri)).ifPresent(this::update));
  }

  void hide(String uri) {
    var params = new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri));
    post(
        () -> {
          open.remove(uri);
          tell(api -> api.getTextDocumentService().didClose(params));
        });
  }

  /** The old server is closed on a new thread, since it may have blocked the sending thread. */
  public void restart() {
    Connection old = connection.getAndSet(null);
    crashes.forget();
    isOff = false;
    BundledCommand.daemon(
            () -> {
              Optional.ofNullable(old).ifPresent(Connection::close);
              post(this::connected);
            })
        .start();
  }

  public void stop() {
    isOff = true;
    outbox.shutdownNow();
    Optional.ofNullable(connection.getAndSet(null)).ifPresent(Connection::close);
  }

  private void update(TextDocumentItem item) {
    if (open.put(item.getUri(), item) == null) {
      tell(api -> api.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item)));
    } else {
      var params =
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(item.getUri(), item.getVersion()),
              List.of(new TextDocumentContentChangeEvent(item.getText())));
      tell(api -> api.getTextDocumentService().didChange(params));
    }
    connected();
  }

  private <T> CompletableFuture<T> send(Function<Connection, CompletableFuture<T>> request) {
    if (isOff) {
      return CompletableFuture.failedFuture(new IOException(OFF));
    }
    return CompletableFuture.completedFuture(request)
        .thenComposeAsync(
            question ->
                connected()
                    .map(to -> to.watched(question.apply(to)))
                    .orElseGet(() -> CompletableFuture.failedFuture(new IOException(OFF))),
            this::post);
  }

  private void post(Runnable work) {
    try {
      outbox.execute(work);
    } catch (RejectedExecutionException stopped) {
      // The workbench is closing.
    }
  }

  private void tell(Consumer<ServerApi> message) {
    Optional.ofNullable(connection.get()).map(Connection::api).ifPresent(message);
    listeners.forEach(Runnable::run);
  }

  private Optional<Connection> connected() {
    if (connection.get() == null && !isOff) {
      try {
        connect();
      } catch (IOException failure) {
        isOff = true;
        Ui.warn("The language server could not start: " + failure.getMessage());
      }
    }
    return Optional.ofNullable(connection.get());
  }

  private void connect() throws IOException {
    forgetFindings.run();
    Connection fresh = new Connection(notifications);
    connection.set(fresh);
    fresh.onExit(words -> exited(fresh, words));
    fresh.initialize(roots);
    tell(
        api ->
            open.values()
                .forEach(
                    item ->
                        api.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item))));
  }

  private void exited(Connection ended, String words) {
    if (!ended.equals(connection.get())) {
      return;
    }
    if (!crashes.mayRestartAfter(Instant.now())) {
      isOff = true;
      forgetFindings.run();
      Ui.warn("It crashed %d times. %s\n\n%s".formatted(CrashCounter.MOST, OFF, words.strip()));
    }
    Plugin.log().info("The language server stopped unasked. " + words);
    connection.compareAndSet(ended, null);
    post(this::connected);
  }

  private static <T> List<T> without(List<T> all, List<T> others) {
    return all.stream().filter(item -> !others.contains(item)).toList();
  }
}
