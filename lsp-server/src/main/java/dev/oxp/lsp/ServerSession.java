package dev.oxp.lsp;

import com.google.common.base.Throwables;
import com.google.gson.JsonObject;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.ide.Projects;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The server's state. One thread changes it, in the order of the client's messages; each request is
 * answered on another, from the snapshot that held when it came.
 */
final class ServerSession {
  private static final long SHORTEST_POLL_MILLIS = 1000;
  private static final int IDLE_PER_SCAN = 50;

  /** The work of one request. {@code checkCancelled} throws once it is cancelled. */
  interface RequestHandler<T> {
    @Nullable T answer(Snapshot snapshot, Runnable checkCancelled);
  }

  private final ScheduledExecutorService changes = Executors.newSingleThreadScheduledExecutor();
  private final ExecutorService answers = Executors.newCachedThreadPool();
  private final AtomicBoolean isRescanDue = new AtomicBoolean();
  private final ReadOnlyCopies copies = new ReadOnlyCopies();
  private final Projects projects = new Projects();
  private final Map<Path, Document> open = new HashMap<>();
  private final List<Path> roots = new ArrayList<>();
  private final Supplier<Client> client;
  private final Publisher publisher;
  private final Configuration given;
  private volatile Configuration configuration;
  private JsonObject settings = new JsonObject();
  private ClientFeatures features = ClientFeatures.NONE;

  ServerSession(Supplier<Client> client, Configuration given) {
    this.client = client;
    this.given = given;
    this.configuration = given;
    this.publisher = new Publisher(client);
  }

  Client client() {
    return client.get();
  }

  void start(ClientFeatures newFeatures, List<Path> firstRoots, JsonObject firstSettings) {
    change(
        () -> {
          features = newFeatures;
          roots.addAll(firstRoots);
          load(firstSettings);
          pollAfter(SHORTEST_POLL_MILLIS);
        });
  }

  void configure(JsonObject newSettings) {
    change(
        () -> {
          if (!newSettings.equals(settings)) {
            load(newSettings);
          }
        });
  }

  void changeRoots(List<Path> added, List<Path> removed) {
    change(
        () -> {
          roots.removeAll(removed);
          roots.addAll(added);
          projects.configure(roots, configuration.game(), configuration.dependencies());
        });
  }

  void open(Document document) {
    change(document.uri(), path -> put(path, document));
  }

  void edit(String uri, UnaryOperator<Document> edit) {
    change(
        uri,
        path ->
            Optional.ofNullable(open.get(path))
                .map(edit)
                .ifPresent(document -> put(path, document)));
  }

  void close(String uri) {
    change(
        uri,
        path -> {
          open.remove(path);
          projects.close(path);
        });
  }

  Optional<GameInstall> install() {
    return configuration.install();
  }

  /** Shows the faults of a log, or of none. */
  void show(Optional<OpenLog> log) {
    change(() -> publisher.show(log));
  }

  /**
   * Looks at the disk again, before any later request is answered. A burst of calls causes one
   * scan.
   */
  void rescan() {
    if (!isRescanDue.getAndSet(true)) {
      changes.execute(guarded(this::scan));
    }
  }

  CompletableFuture<Optional<Path>> homeOf(Path path) {
    return CompletableFuture.supplyAsync(
        () -> copies.holds(path) ? Optional.empty() : projects.homeOf(path), changes);
  }

  <T> CompletableFuture<T> ask(RequestHandler<T> handler) {
    CompletableFuture<T> result = new CompletableFuture<>();
    changes.execute(
        () -> {
          Snapshot snapshot = snapshot();
          answers.execute(() -> answer(handler, snapshot, result));
        });
    return result;
  }

  void stop() {
    changes.shutdownNow();
    answers.shutdownNow();
    publisher.stop();
    copies.delete();
  }

  private static <T> void answer(
      RequestHandler<T> handler, Snapshot snapshot, CompletableFuture<T> result) {
    Runnable checkCancelled =
        () -> {
          if (result.isCancelled()) {
            throw new CancellationException();
          }
        };
    try {
      checkCancelled.run();
      result.complete(handler.answer(snapshot, checkCancelled));
    } catch (RefusedException refusal) {
      result.completeExceptionally(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null)));
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      result.completeExceptionally(failure);
    }
  }

  private void load(JsonObject newSettings) {
    settings = newSettings;
    configuration =
        given.with(
            settings,
            roots.isEmpty() ? Path.of("").toAbsolutePath() : roots.get(0),
            complaint -> client().showMessage(new MessageParams(MessageType.Warning, complaint)));
    projects.configure(roots, configuration.game(), configuration.dependencies());
  }

  private void put(Path path, Document document) {
    open.put(path, document);
    projects.edit(path, document.text());
  }

  /** Polls the disk, since no client watches dependencies or lone files, and some watch nothing. */
  private void pollAfter(long millis) {
    var unused =
        changes.schedule(
            () -> {
              long start = System.nanoTime();
              guarded(this::scan).run();
              pollAfter(
                  Math.max(
                      SHORTEST_POLL_MILLIS,
                      IDLE_PER_SCAN * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
            },
            millis,
            TimeUnit.MILLISECONDS);
  }

  private void scan() {
    isRescanDue.set(false);
    List<Workspace> before = projects.workspaces();
    projects.rescan();
    if (!projects.workspaces().equals(before)) {
      publisher.request(snapshot());
      if (features.has(ServerFeatures.PREVIEWS)) {
        client().filesChanged();
      }
      if (features.has("workspace.inlayHint.refreshSupport")) {
        var unused = client().refreshInlayHints();
      }
      if (features.has("workspace.semanticTokens.refreshSupport")) {
        var unused = client().refreshSemanticTokens();
      }
    }
  }

  private void change(String uri, Consumer<Path> change) {
    Uris.pathOf(uri)
        .filter(path -> !copies.holds(path))
        .ifPresent(path -> change(() -> change.accept(path)));
  }

  private void change(Runnable change) {
    changes.execute(
        guarded(
            () -> {
              change.run();
              publisher.request(snapshot());
            }));
  }

  private Runnable guarded(Runnable work) {
    return () -> {
      try {
        work.run();
      } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
        client()
            .logMessage(
                new MessageParams(MessageType.Error, Throwables.getStackTraceAsString(failure)));
      }
    };
  }

  private Snapshot snapshot() {
    return new Snapshot(
        projects.workspaces(), Map.copyOf(open), configuration.game(), features, copies);
  }
}
