package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class NamesIT extends WithServer {
  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String PACK =
      """
      //- Config/shipdata.plist
      { base_tug = { like_ship = adder; ai_type = tugAI.plist; model = "tug.dat"; };
        big_tug = { like_ship = "base_tug"; }; }
      //- AIs/tugAI.plist
      { GLOBAL = { ENTER = ("setStateTo: TOWING"); }; TOWING = {}; }
      //- Models/tug.dat
      //- Config/script.js
      this.name = "Tug";
      player.ship.target.switchAI("tugAI.plist");
      """;

  private static WorkspaceEdit rename(Editor editor, String name) {
    return editor.service.rename(new RenameParams(editor.id(), editor.position(), name)).join();
  }

  private static String refusal(Editor editor, String name) {
    return assertThrows(CompletionException.class, () -> rename(editor, name))
        .getCause()
        .getMessage();
  }

  private static List<String> places(Editor editor, List<? extends Location> found) {
    return found.stream()
        .map(
            place ->
                editor.name(place.getUri()) + ":" + (place.getRange().getStart().getLine() + 1))
        .toList();
  }

  @Test
  void definitionAndReferences() {
    Editor editor = open(PACK).at("Config/script.js", "tugAI");

    assertEquals(
        List.of("AIs/tugAI.plist:1"),
        places(
            editor,
            editor
                .service
                .definition(new DefinitionParams(editor.id(), editor.position()))
                .join()
                .getLeft()));
    assertEquals(
        List.of("Config/script.js:2", "Config/shipdata.plist:1"),
        places(
            editor,
            editor
                .service
                .references(
                    new ReferenceParams(editor.id(), editor.position(), new ReferenceContext(true)))
                .join()));
  }

  @Test
  void aRenameEditsTextsAndMovesAFile() throws IOException {
    Editor editor = open(PACK).at(SHIPDATA, "tugAI");
    assertEquals(
        "tugAI.plist",
        editor
            .service
            .prepareRename(new PrepareRenameParams(editor.id(), editor.position()))
            .join()
            .getSecond()
            .getPlaceholder());

    editor.apply(rename(editor, "towAI"));

    assertHas(editor.text(), "ai_type = towAI.plist;");
    assertHas(editor.text("Config/script.js"), "\"towAI.plist\"");
    assertTrue(Files.exists(editor.file("AIs/towAI.plist")));
  }

  /** The protocol's classes drop an edit's annotation as they read it, so this reads plain JSON. */
  @Test
  void anEqualStringNeedsConfirmationWhereTheClientCanAskForIt() throws IOException {
    String files =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; roles = tug§boat; }; }
        //- Config/script.js
        var role = "tugboat"; system.addShips(role, 1);
        """
            + "log('tugboat');\n".repeat(7);
    try (Connection asking = new Connection()) {
      asking.initialize(
          """
          {"capabilities": {"workspace": {"workspaceEdit": {"documentChanges": true, "changeAnnotationSupport": {}}}}}
          """);
      Editor editor = new Editor(asking, folder.resolve("asking")).write(files);
      editor.changeRoots(List.of(editor.root), List.of());

      JsonObject edit =
          asking.json(
              "textDocument/rename", new RenameParams(editor.id(), editor.position(), "hauler"));

      List<String> marks =
          edit.getAsJsonArray("documentChanges").asList().stream()
              .flatMap(file -> file.getAsJsonObject().getAsJsonArray("edits").asList().stream())
              .map(each -> each.getAsJsonObject().get("annotationId"))
              .map(
                  id ->
                      id == null
                          ? "sure"
                          : "confirm "
                              + edit.getAsJsonObject("changeAnnotations")
                                  .getAsJsonObject(id.getAsString())
                                  .get("needsConfirmation"))
              .toList();
      assertEquals(2, Collections.frequency(marks, "sure"), marks.toString());
      assertEquals(7, Collections.frequency(marks, "confirm true"), marks.toString());
      assertEquals(List.of(), asking.messages);
    }

    assertNull(rename(open(files), "hauler").getChangeAnnotations());
    assertHas(message(), "may mean something else: Config/script.js:2, ", "Config/script.js:8.");
  }

  @Test
  void aNameOfTheApiLeadsToItsPage() throws IOException {
    Editor editor = open(PACK).at("Config/script.js", "switchAI");
    Location page =
        editor
            .service
            .definition(new DefinitionParams(editor.id(), editor.position()))
            .join()
            .getLeft()
            .get(0);

    assertHas(Files.readString(Path.of(URI.create(page.getUri()))), "switchAI(", "Versions: ");
  }

  @Test
  void highlightsTellADefinitionFromAUse() {
    Editor editor = open(PACK).at("AIs/tugAI.plist", "TOWING");
    assertEquals(
        List.of("Read TOWING", "Write TOWING"),
        editor
            .service
            .documentHighlight(new DocumentHighlightParams(editor.id(), editor.position()))
            .join()
            .stream()
            .map(mark -> mark.getKind() + " " + editor.text(editor.path, mark.getRange()))
            .toList());
  }

  @Test
  void anArchiveOpensAsACopyAndARenameTellsWhatItLeaves() throws IOException {
    Path archive = folder.resolve("dep.oxz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry(SHIPDATA));
      zip.write("{\ntheirs = { escort_ship = mine; }; }".getBytes(UTF_8));
    }
    Editor editor =
        open(
            """
            //- oxp.json
            {"with": ["../../dep.oxz"]}
            //- Config/shipdata.plist
            { mine = { like_ship = the§irs; }; }\
            """);
    Location home =
        editor
            .service
            .definition(new DefinitionParams(editor.id(), editor.position()))
            .join()
            .getLeft()
            .get(0);

    assertHas(
        Files.readAllLines(Path.of(URI.create(home.getUri())))
            .get(home.getRange().getStart().getLine()),
        "theirs = {");
    assertHas(refusal(editor, "x"), "belongs to dep.oxz", "never changes");
    assertEquals(1, rename(editor.at(SHIPDATA, "mine"), "ours").getDocumentChanges().size());
    assertHas(
        message(),
        "still used in packs that a rename never changes: dep.oxz/Config/shipdata.plist:2");
  }

  @Test
  void renamingAFileInTheEditorChangesWhatNamesIt() throws IOException {
    Editor editor = open(PACK);
    editor.apply(
        connection
            .server
            .getWorkspaceService()
            .willRenameFiles(
                new RenameFilesParams(
                    List.of(
                        new FileRename(
                            editor.uri("Models/tug.dat"), editor.uri("Models/tow.dat")))))
            .join());
    assertHas(editor.text(SHIPDATA), "model = \"tow.dat\"");
  }

  @Test
  void filesAreLinksAndDefinitionsCanBeSearched() {
    Editor editor = open(PACK).at(SHIPDATA, "{");
    assertEquals(
        List.of("AIs/tugAI.plist", "Models/tug.dat"),
        editor.service.documentLink(new DocumentLinkParams(editor.id())).join().stream()
            .map(link -> editor.name(link.getTarget()))
            .toList());
    Either<?, ?> found =
        connection.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("bgtug")).join();
    assertHas(found.get().toString(), "big_tug", "shipdata.plist");
    assertFalse(found.get().toString().contains("base_tug"));
  }

  @Test
  void aRenameFitsAClosedFileThatHasJustChanged() throws IOException {
    Editor editor = open(PACK).at(SHIPDATA, "tugAI");
    rename(editor, "towAI");
    String script = "Config/script.js";
    editor.save(script, ("// A new line.\n" + editor.text(script)).getBytes(UTF_8));

    editor.apply(rename(editor, "towAI"));

    assertHas(editor.text(script), "switchAI(\"towAI.plist\");");
  }

  @Test
  void aClosedFileThatTheEditorWouldMisreadIsNotEdited() throws IOException {
    Editor editor = open(PACK).at(SHIPDATA, "tugAI");
    String script = "Config/script.js";
    editor.save(script, ("// By Zoë.\n" + editor.text(script)).getBytes(ISO_8859_1));

    assertHas(refusal(editor, "towAI"), "Config/script.js is not saved as UTF-8");

    editor.open(script, editor.text(script));
    editor.apply(rename(editor, "towAI"));
    assertHas(editor.text(script), "Zoë", "towAI.plist");
  }
}
