package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are past a limit, or gone. A request that fails, or a logged fault, fails a test. */
class BadInputIT extends WithServer {
  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String AI = "AIs/tugAI.plist";
  private static final String PACK =
      """
      //- Config/shipdata.plist
      { tug = { like_ship = adder; ai_type = tugAI.plist; §thrustt = 1; }; }
      //- AIs/tugAI.plist
      { GLOBAL = { ENTER = (performIdel); }; }
      """;

  /** What an editor asks about any file that is open. */
  private static void askAll(Editor editor, String name) {
    TextDocumentService service = editor.service;
    TextDocumentIdentifier id = new TextDocumentIdentifier(editor.uri(name));
    Position at = new Position(0, 12);
    Range range = new Range(at, new Position(3, 0));
    CompletableFuture.allOf(
            service.hover(new HoverParams(id, at)),
            service.completion(new CompletionParams(id, at)),
            service.signatureHelp(new SignatureHelpParams(id, at)),
            service.references(new ReferenceParams(id, at, new ReferenceContext(true))),
            service.codeAction(new CodeActionParams(id, range, new CodeActionContext(List.of()))),
            service.codeLens(new CodeLensParams(id)),
            service.documentSymbol(new DocumentSymbolParams(id)),
            service.documentLink(new DocumentLinkParams(id)),
            service.documentColor(new DocumentColorParams(id)),
            service.foldingRange(new FoldingRangeRequestParams(id)),
            service.selectionRange(new SelectionRangeParams(id, List.of(at))),
            service.semanticTokensFull(new SemanticTokensParams(id)),
            service.inlayHint(new InlayHintParams(id, range)),
            service.formatting(new DocumentFormattingParams(id, new FormattingOptions(4, false))),
            connection.server.previewPage(id))
        .join();
  }

  private static void awaitFinding(Editor editor, String name, String part) {
    connection.await(
        true,
        () ->
            editor.diagnostics().stream()
                .anyMatch(d -> d.startsWith(name + " ") && d.contains(part)));
  }

  private static void assertCheckedAndCompleted(Editor editor) {
    editor.awaitRules(SHIPDATA, "unknown-key");
    editor.awaitRules(AI, "unknown-ai-method");
    assertTrue(
        editor.at(SHIPDATA, "thrustt").complete().stream()
            .anyMatch(item -> item.getLabel().equals("thrust")));
  }

  @Test
  void eachLimitIsNamedAndTheRestIsServed() throws IOException {
    String large = "Config/descriptions.plist";
    String deep = "Config/missiontext.plist";
    String wordy = "Config/script.js";
    Editor editor = open(PACK);
    try (RandomAccessFile file = new RandomAccessFile(editor.file(large).toFile(), "rw")) {
      file.setLength(33 << 20);
    }
    editor.open(deep, "{ a = " + "(".repeat(20_000) + ")".repeat(20_000) + "; }");
    editor.open(wordy, "a;".repeat(500_001));
    awaitFinding(editor, large, "limit of 32 MB");
    awaitFinding(editor, deep, "200");
    awaitFinding(editor, wordy, "limit of 1,000,000");

    List.of(large, deep, wordy).forEach(name -> askAll(editor, name));
    assertCheckedAndCompleted(editor);

    editor.replace(wordy, 0, editor.text(wordy).length(), "'use strict'; this.name = 'Tug';");
    editor.awaitRules(wordy);
  }

  @Test
  void aFileThatWasNotReadIsNotChangedUnseen() throws IOException {
    String wordy = "Config/script.js";
    String text = "ship.setAI('tugAI.plist');" + "a;".repeat(500_001);
    Editor editor = open(PACK + "//- " + wordy + "\n" + text);
    awaitFinding(editor, wordy, "limit of 1,000,000");

    assertEquals(List.of(), editor.at(wordy, "ship").actions());
    ExecuteCommandParams reencode =
        new ExecuteCommandParams("oxp.reencode", List.of(editor.uri(wordy)));
    assertHas(
        assertThrows(
                CompletionException.class,
                () -> connection.server.getWorkspaceService().executeCommand(reencode).join())
            .getMessage(),
        "limit of 1,000,000");
    assertEquals(text.length() + 1, Files.size(editor.file(wordy)));

    editor.at(SHIPDATA, "tugAI");
    editor.service.rename(new RenameParams(editor.id(), editor.position(), "towAI")).join();
    assertHas(message(), "not looked for", wordy);
  }

  @Test
  void anOpenFileOutlivesItsCopyOnDisk() throws IOException {
    Editor editor = open(PACK);
    editor.open(AI, editor.text(AI));
    editor.awaitRules(SHIPDATA, "unknown-key");
    Files.delete(editor.file(AI));
    editor.tellOfDisk();
    askAll(editor, AI);
    assertCheckedAndCompleted(editor);

    editor.close(AI);
    editor.awaitRules(SHIPDATA, "missing-file", "unknown-key");
    editor.awaitRules(AI);
    askAll(editor, AI);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack.oxp/", "./"})
  void aFolderThatGoesTakesItsFindingsAndBringsThemBack(String name) throws IOException {
    Editor editor = open(PACK);
    assertCheckedAndCompleted(editor);
    Path aside = Files.move(editor.file(name), folder.resolve("aside"));
    editor.tellOfDisk();
    editor.replace(SHIPDATA, 0, 0, " ");
    connection.await(List.of(), editor::diagnostics);
    askAll(editor, SHIPDATA);
    assertNull(connection.server.pack(editor.id()).join());

    Files.move(aside, editor.file(name));
    editor.tellOfDisk();
    assertCheckedAndCompleted(editor);
  }
}
