package dev.oxp.lsp;

import dev.oxp.workspace.game.Game;
import dev.oxp.workspace.packs.Pack;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: it starts, serves documents, and stops with its client. */
public final class Server implements LanguageServer {
  private final Documents documents;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server(Documents documents) {
    this.documents = documents;
  }

  /**
   * Serves until the client says exit or goes away, and gives the exit code that the protocol asks
   * for.
   */
  public static int serve(InputStream in, OutputStream out, Game game, List<Pack> dependencies) {
    Publisher publisher = new Publisher(game, dependencies);
    Server server = new Server(new Documents(publisher));
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, threads, UnaryOperator.identity());
      publisher.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      threads.execute(() -> server.exitAfter(listening));
      return server.exitCode.join();
    } finally {
      publisher.stop();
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
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("OXP Workbench")));
  }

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
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        documents.recheck();
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.recheck();
      }
    };
  }
}
