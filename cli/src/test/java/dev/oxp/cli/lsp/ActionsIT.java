package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.junit.jupiter.api.Test;

class ActionsIT extends WithServer {
  private static CodeAction action(Editor editor, String title) {
    List<CodeAction> actions = editor.actions();
    return actions.stream()
        .filter(action -> action.getTitle().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError(actions.stream().map(CodeAction::getTitle).toList()));
  }

  @Test
  void aFixIsPreferredAndItsRangeCountsInUtf16() throws IOException {
    Editor editor =
        open(
            "//- Config/shipdata.plist\n"
                + "{ tug = { name = \"🚀\"; like_ship = ad§dre; roles = a; }; }");
    CodeAction first = editor.actions().get(0);
    assertTrue(first.getIsPreferred());
    editor.apply(first.getEdit());
    assertEquals("{ tug = { name = \"🚀\"; like_ship = adder; roles = a; }; }\n", editor.text());
  }

  @Test
  void fixingAllIsAskedForByItsKind() throws IOException {
    String files = "//- Config/descriptions.plist\n{\na = \"1\"§\nb = \"2\"\nc = \"3\";\n}";
    Editor editor = open(files);
    editor.replace(editor.path, 0, 0, "// Not saved.\n");
    editor.apply(editor.actions("source.fixAll").get(0).getEdit());
    assertEquals("// Not saved.\n{\na = \"1\";\nb = \"2\";\nc = \"3\";\n}\n", editor.text());
  }

  @Test
  void anEditMayCreateAFile() throws IOException {
    Editor editor =
        open("//- Config/script.js\nthis.name = 'a'; expandDescription('[tug§_hail]');");

    editor.apply(action(editor, "Create `tug_hail`").getEdit());

    assertEquals("{\n\ttug_hail = \"\";\n}\n", editor.text("Config/descriptions.plist"));
  }

  @Test
  void reencodingIsACommandThatKnowsWhatIsUnsaved() throws IOException {
    String name = "Config/descriptions.plist";
    String text = "{ a = \"café\"; }";
    Editor editor = open("//- " + name + "\n§" + text);
    editor.close(name);
    editor.save(name, text.getBytes(UTF_16));
    editor.open(name, text);
    editor.awaitRules(name, "wrong-encoding");
    assertEquals(1, editor.actions().size());
    Command command = action(editor, "UTF-8").getCommand();
    ExecuteCommandParams params =
        new ExecuteCommandParams(command.getCommand(), command.getArguments());

    editor.replace(name, 0, 0, " ");
    assertHas(
        assertThrows(
                CompletionException.class,
                () -> connection.server.getWorkspaceService().executeCommand(params).join())
            .getMessage(),
        "Save descriptions.plist first");
    editor.replace(name, 0, 1, "");
    connection.server.getWorkspaceService().executeCommand(params).join();
    assertEquals(text, Files.readString(editor.file(name)));
    editor.awaitRules(name);
  }
}
