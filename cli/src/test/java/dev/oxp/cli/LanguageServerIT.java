package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives {@code oxp lsp} in the packaged jar, as an editor does. */
@Timeout(120)
class LanguageServerIT implements LanguageClient {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private Process process;
  private Future<Void> listening;
  private LanguageServer server;

  @BeforeEach
  void start() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    process =
        new ProcessBuilder(java, "-jar", "target/oxp.jar", "lsp", "--stdio", "--game", "none")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    listening = launcher.startListening();
    server = launcher.getRemoteProxy();
    server.initialize(new InitializeParams()).get();
  }

  @AfterEach
  void stop() {
    listening.cancel(true);
    process.destroyForcibly();
  }

  private String open(Path file, String text) {
    String uri = file.toAbsolutePath().normalize().toUri().toString();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "plist", 1, text)));
    return uri;
  }

  private List<String> next(String uri) throws InterruptedException {
    PublishDiagnosticsParams params = published.take();
    return !params.getUri().equals(uri)
        ? next(uri)
        : params.getDiagnostics().stream()
            .map(
                d ->
                    "%s %d:%d %s"
                        .formatted(
                            d.getCode().getLeft(),
                            d.getRange().getStart().getLine() + 1,
                            d.getRange().getStart().getCharacter() + 1,
                            d.getMessage().get()))
            .toList();
  }

  @Test
  void publishesWhatCheckReportsAndFollowsUnsavedEdits() throws Exception {
    Path file = Path.of("../examples/broken-tug.oxp/AIs/brokenTugAI.plist");
    List<String> checked =
        Run.check("--format", "json", file).diagnostics().stream()
            .map(
                d ->
                    "%s %s:%s %s"
                        .formatted(
                            d.get("rule").getAsString(),
                            d.get("line"),
                            d.get("column"),
                            d.get("message").getAsString()))
            .toList();
    String text = Files.readString(file);

    String uri = open(file, text);
    assertEquals(2, checked.size());
    assertEquals(checked, next(uri));

    TextDocumentContentChangeEvent mended =
        new TextDocumentContentChangeEvent(text.replace("SERACH", "SEARCH"));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, 2), List.of(mended)));
    assertEquals(checked.subList(1, 2), next(uri));

    server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    assertEquals(List.of(), next(uri));

    server.shutdown().get();
    server.exit();
    assertEquals(0, process.waitFor());
  }

  @Test
  void aFileThatWasNeverSavedCountsForTheOthers(@TempDir Path folder) throws Exception {
    Path pack = Files.createDirectories(folder.resolve("my café.oxp"));
    String ships =
        open(
            pack.resolve("Config/shipdata.plist"),
            "{ tug = { like_ship = adder; ai_type = tugAI.plist; }; }");
    assertTrue(next(ships).get(0).startsWith("missing-file 1:40"));

    open(pack.resolve("AIs/tugAI.plist"), "{ GLOBAL = {}; }");
    assertEquals(List.of(), next(ships));
  }

  @Test
  void exitsWhenItsClientGoesAway() throws Exception {
    process.getOutputStream().close();
    assertEquals(1, process.waitFor());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void logMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
