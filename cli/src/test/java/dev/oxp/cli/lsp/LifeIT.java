package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class LifeIT {
  @TempDir Path folder;

  @Test
  void loadsWithProgressAndExitsWhenAsked() throws Exception {
    try (Connection connection = new Connection()) {
      Editor editor = new Editor(connection, folder).write("//- Config/shipdata.plist\n§{}");
      connection.initialize(
          """
          {"rootUri": "%s", "capabilities": {"window": {"workDoneProgress": true},
           "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}}}
          """
              .formatted(folder.toUri()));
      connection.await(true, () -> connection.status.get() != null);

      connection.await(List.of("begin", "report", "end"), () -> connection.progress);
      connection.await(List.of("workspace/didChangeWatchedFiles"), () -> connection.registered);
      assertEquals("pack.oxp", connection.status.get().packs().get(0).name());
      assertEquals("pack.oxp", connection.server.pack(editor.id()).join().name());
      connection.server.shutdown().join();
      connection.server.exit();
      assertEquals(0, connection.process.waitFor());
    }
  }

  @Test
  void aClientThatCanDoLittleGetsPlainText() throws Exception {
    try (Connection connection = new Connection()) {
      Editor editor =
          new Editor(connection, folder).write("//- Config/shipdata.plist\n{ tug = { §}; }");
      assertTrue(
          connection
              .initialize("{\"capabilities\": {}}")
              .getDocumentFormattingProvider()
              .getLeft());
      editor.open(editor.path, editor.text());

      assertTrue(
          editor.complete().stream()
              .anyMatch(item -> item.getTextEdit().getLeft().getNewText().equals("model = \"\";")));
      WorkspaceEdit edit =
          editor.service.rename(new RenameParams(editor.id(), new Position(0, 3), "tow")).join();
      assertEquals(Set.of(editor.uri(editor.path)), edit.getChanges().keySet());
    }
  }

  /**
   * All four messages are waiting before the server has started, so the cancellation is in time.
   */
  @Test
  void aCancelledRequestSaysSoAndOutputIsAllProtocol() throws Exception {
    Process process = Connection.java("dev.oxp.cli.Oxp", "lsp", "--game", "none").start();
    StringBuilder input = new StringBuilder();
    for (String message :
        List.of(
            "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{},\"rootUri\":\""
                + Path.of("../examples").toRealPath().toUri()
                + "\"}",
            "\"method\":\"initialized\",\"params\":{}",
            "\"id\":2,\"method\":\"workspace/symbol\",\"params\":{\"query\":\"\"}",
            "\"method\":\"$/cancelRequest\",\"params\":{\"id\":2}")) {
      String json = "{\"jsonrpc\":\"2.0\"," + message + "}";
      input
          .append("Content-Length: ")
          .append(json.getBytes(UTF_8).length)
          .append("\r\n\r\n")
          .append(json);
    }
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.toString().getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertTrue(output.startsWith("Content-Length: "), output);
    assertTrue(output.contains("\"id\":2,\"error\":{\"code\":-32800"), output);
    assertEquals(1, process.waitFor());
  }

  @Test
  void exitsWhenItsEditorDiesWithThePipeStillOpen() throws Exception {
    try (Connection editor = new Connection();
        Connection connection = new Connection()) {
      connection.initialize("{\"capabilities\": {}, \"processId\": " + editor.process.pid() + "}");
      editor.process.toHandle().destroy();
      assertEquals(1, connection.process.waitFor());
    }
  }
}
