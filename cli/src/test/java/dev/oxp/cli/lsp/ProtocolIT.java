package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the protocol asks of a server whose client is early, late or has few capabilities. */
@Timeout(180)
class ProtocolIT {
  @TempDir Path folder;

  private static int refusal(Future<?> request) {
    Throwable cause = assertThrows(ExecutionException.class, request::get).getCause();
    return ((ResponseErrorException) cause).getResponseError().getCode();
  }

  @Test
  void answersOnlyBetweenInitializeAndShutdown() throws Exception {
    try (Connection connection = new Connection()) {
      WorkspaceService workspace = connection.server.getWorkspaceService();
      WorkspaceSymbolParams all = new WorkspaceSymbolParams("");
      assertEquals(
          ResponseErrorCode.ServerNotInitialized.getValue(), refusal(workspace.symbol(all)));
      connection.started();
      workspace.symbol(all).get();
      int invalid = ResponseErrorCode.InvalidRequest.getValue();
      assertEquals(invalid, refusal(connection.server.initialize(new InitializeParams())));
      connection.server.shutdown().get();
      assertEquals(invalid, refusal(workspace.symbol(all)));
      connection.server.exit();
      assertEquals(0, connection.process.waitFor());
    }
  }

  @Test
  void asksForItsSettingsAtTheStart() throws Exception {
    try (Connection connection = new Connection()) {
      connection.settings = Map.of("dependencies", List.of(folder.resolve("gone.oxp").toString()));
      connection.initialize("{\"capabilities\": {\"workspace\": {\"configuration\": true}}}");
      connection.await(
          true,
          () -> connection.messages.stream().anyMatch(message -> message.contains("gone.oxp")));
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void anOldClientGetsCommandsAndAFlatOutline() throws Exception {
    try (Connection connection = new Connection()) {
      Editor editor =
          new Editor(connection, folder)
              .write(
                  "//- Config/shipdata.plist\n{ tug = { like_ship = adder; max_en§regy = 5; }; }");
      connection.initialize("{\"capabilities\": {\"workspace\": {\"applyEdit\": true}}}");
      editor.open(editor.path, editor.text());
      assertEquals(
          List.of("null/tug", "tug/like_ship", "tug/max_enregy"),
          editor.service.documentSymbol(new DocumentSymbolParams(editor.id())).get().stream()
              .map(Either::getLeft)
              .map(symbol -> symbol.getContainerName() + "/" + symbol.getName())
              .toList());
      Command fix =
          editor
              .service
              .codeAction(
                  new CodeActionParams(
                      editor.id(),
                      new Range(editor.position(), editor.position()),
                      new CodeActionContext(List.of())))
              .get()
              .get(0)
              .getLeft();
      connection
          .server
          .getWorkspaceService()
          .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments()))
          .get();
      editor.apply(
          editor.path, connection.applied.get(0).getChanges().get(editor.uri(editor.path)));
      assertEquals("{ tug = { like_ship = adder; max_energy = 5; }; }", editor.text().strip());
    }
  }
}
