package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an editor needs around a preview. The page itself is tested in a browser. */
class PreviewIT {
  @TempDir Path root;

  @Test
  void aClientWithPreviewsGetsLensesAndNewsOfTheDisk() throws IOException {
    try (Connection connection = new Connection()) {
      connection.initialize("{\"capabilities\": {\"experimental\": {\"oxpPreview\": true}}}");
      Editor editor =
          new Editor(connection, root.toRealPath()).write("//- AIs/aAI.plist\n{ GLOBAL = {§}; }");
      editor.changeRoots(List.of(editor.root), List.of());
      Command lens =
          editor.service.codeLens(new CodeLensParams(editor.id())).join().get(0).getCommand();
      assertEquals("oxp.preview", lens.getCommand());
      assertEquals(
          List.of(new JsonPrimitive(editor.id().getUri()), new JsonPrimitive("diagram")),
          lens.getArguments());

      editor.save("AIs/aAI.plist", "{ GLOBAL = {}; LATER = {}; }".getBytes(UTF_8));
      connection.await(true, connection.hasNewsOfFiles::get);
      Map<String, String> page = connection.server.previewPage(editor.id()).join();
      assertTrue(page.get("html").contains("data-state=\"LATER\""));
      assertNull(
          connection
              .server
              .previewPage(new TextDocumentIdentifier(editor.uri("./none.txt")))
              .join());
    }
  }

  @Test
  void aPageNamesTheEditorsSettingAndLeavesThePacksTextAlone() throws IOException {
    try (Connection connection = new Connection().started()) {
      Editor editor =
          new Editor(connection, root.toRealPath())
              .write("//- Config/descriptions.plist\n{ §a = \"Try --game. [thargoid_curses]\"; }");
      editor.changeRoots(List.of(editor.root), List.of());

      String page = connection.server.previewPage(editor.id()).join().get("html");

      assertTrue(page.contains("Try --game."));
      assertTrue(page.contains("own texts need the editor&#39;s setting for the game"));
    }
  }

  @Test
  void anotherClientGetsNoLensThatItCouldNotFollow() throws IOException {
    try (Connection connection = new Connection()) {
      assertNull(connection.initialize("{\"capabilities\": {}}").getCodeLensProvider());
    }
  }
}
