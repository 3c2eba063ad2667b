package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.junit.jupiter.api.Test;

class MigrationIT extends WithServer {
  private static final String SHIPS =
      """
      //- Config/shipdata.plist
      {
        tug = { like_ship = adder; roles = tug;
          weapon_§offset_x = 1;
          scanClass = CLASS_NEUTRAL; };
      }
      """;

  private static CodeAction action(Editor editor, String title) {
    return editor.actions().stream()
        .filter(action -> action.getTitle().contains(title))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRewriteIsAQuickFix() throws IOException {
    Editor editor = open(SHIPS);
    CodeAction action = action(editor, "Remove `weapon_offset_x`");
    assertEquals("obsolete-key", action.getDiagnostics().get(0).getCode().getLeft());
    editor.apply(action.getEdit());
    assertHas(editor.text(), "roles = tug;\n    scanClass");
  }

  @Test
  void aRulesOwnFixIsNotOfferedTwice() {
    Editor editor = open(SHIPS.replace("§", "").replace("scan", "§scan"));
    assertEquals(
        1,
        editor.actions().stream()
            .filter(action -> action.getTitle().contains("scan_class"))
            .count());
  }

  @Test
  void aQuickFixMayReplaceAFile() throws IOException {
    Editor editor = open("//- Config/demoships.plist\n§(adder)");
    editor.apply(action(editor, "shiplibrary.plist").getEdit());
    assertEquals("({ ship = \"adder\"; })\n", editor.text("Config/shiplibrary.plist"));
    assertFalse(Files.exists(editor.file("Config/demoships.plist")));
  }

  @Test
  void migratePackWritesAllOnceAllIsSaved() throws IOException {
    Editor editor = open(SHIPS);
    Command command = action(editor, "Migrate Pack").getCommand();
    ExecuteCommandParams params =
        new ExecuteCommandParams(command.getCommand(), command.getArguments());
    Runnable execute = () -> connection.server.getWorkspaceService().executeCommand(params).join();
    editor.replace(editor.path, 0, 0, " ");
    assertHas(
        assertThrows(CompletionException.class, execute::run).getMessage(),
        "Save shipdata.plist first");
    editor.replace(editor.path, 0, 1, "");
    execute.run();
    assertHas(message(), "Made 2 rewrites in 1 file.", ".oxp-backup");
    assertHas(Files.readString(editor.file(editor.path)), "roles = tug;\n    scan_class");
  }
}
