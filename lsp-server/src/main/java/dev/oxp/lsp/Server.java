package dev.oxp.lsp;

import com.google.gson.JsonObject;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life cycle: it starts, serves, and stops with its client. */
public final class Server implements LanguageServer {
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final ServerSession session;

  /** Nothing may be sent until the client has the answer to {@code initialize}. */
  private final AtomicReference<Runnable> start = new AtomicReference<>(() -> {});

  private volatile ClientFeatures features = ClientFeatures.NONE;
  private volatile boolean shutDown;

  private Server(ServerSession session) {
    this.session = session;
  }

  /** Serves until the client says exit or goes away, and gives the protocol's exit code. */
  public static int serve(
      InputStream in,
      OutputStream out,
      Game game,
      Optional<GameInstall> install,
      List<Pack> dependencies) {
    CompletableFuture<Client> client = new CompletableFuture<>();
    Server server =
        new Server(new ServerSession(client::join, new Configuration(game, install, dependencies)));
    ExecutorService threads = Executors.newCachedThreadPool();
    Runtime.getRuntime().addShutdownHook(new Thread(server.session::stop));
    try {
      Launcher<Client> launcher =
          new Launcher.Builder<Client>()
              .setLocalServices(
                  List.of(
                      server, new PreviewRequests(server.session), new LogRequests(server.session)))
              .setClassLoader(Server.class.getClassLoader())
              .setRemoteInterface(Client.class)
              .configureGson(
                  gson -> gson.registerTypeAdapter(TextEdit.class, new AnnotatedEditWriter()))
              .wrapMessages(new LifeCycleGate()::wrap)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(threads)
              .create();
      client.complete(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      threads.execute(() -> server.exitAfter(listening));
      return server.exitCode.join();
    } finally {
      server.session.stop();
      threads.shutdownNow();
    }
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
      exit();
    } catch (InterruptedException | ExecutionException broken) {
      exitCode.complete(1);
    }
  }

  @Override
  @SuppressWarnings("deprecation") // A client without workspace folders has only a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    features = ClientFeatures.of(params.getCapabilities());
    // In a container the client's process cannot be seen, so only the end of the input stops us.
    Optional.ofNullable(params.getProcessId())
        .flatMap(id -> ProcessHandle.of(id))
        .ifPresent(
            editor -> {
              var unused = editor.onExit().thenRun(this::exit);
            });
    List<Path> roots =
        params.getWorkspaceFolders() != null
            ? WorkspaceRequests.paths(params.getWorkspaceFolders())
            : Optional.ofNullable(params.getRootUri()).flatMap(Uris::pathOf).stream().toList();
    JsonObject settings =
        params.getInitializationOptions() instanceof JsonObject given ? given : new JsonObject();
    start.set(
        () -> {
          session.start(features, roots, settings);
          if (settings.isEmpty()) {
            new WorkspaceRequests(session, () -> features).askForSettings();
          }
        });
    return CompletableFuture.completedFuture(
        new InitializeResult(
            ServerFeatures.of(features),
            new ServerInfo("OXP Workbench", Server.class.getPackage().getImplementationVersion())));
  }

  @Override
  public void initialized(InitializedParams params) {
    start.getAndSet(() -> {}).run();
    List<Registration> registrations = ServerFeatures.later(features);
    if (!registrations.isEmpty()) {
      var unused = session.client().registerCapability(new RegistrationParams(registrations));
    }
  }

  /** The pack that a file or folder is part of; null if it is no part of one. */
  @JsonRequest("oxp/pack")
  public CompletableFuture<Client.PackInfo> pack(TextDocumentIdentifier file) {
    return Uris.pathOf(file.getUri())
        .map(session::homeOf)
        .orElse(CompletableFuture.completedFuture(Optional.empty()))
        .thenApply(home -> home.map(Client.PackInfo::of).orElse(null));
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentRequests(session);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceRequests(session, () -> features);
  }
}
