package dev.oxp.cli.lsp;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsIT extends WithServer {
  private static CodeAction action(Editor editor, String title) {
    List<CodeAction> actions = editor.actions();
    return actions.stream()
        .filter(action -> action.getTitle().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError(actions.stream().map(CodeAction::getTitle).toList()));
  }

  private Editor taking(String title, String files) throws IOException {
    Editor editor = open(files);
    editor.apply(action(editor, title).getEdit());
    return editor;
  }

  @Test
  void theNearestNameComesFirst() throws IOException {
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
  void oneSeparatorOrAll() throws IOException {
    String files = "//- Config/descriptions.plist\n{\na = \"1\"§\nb = \"2\"\nc = \"3\";\n}";
    assertEquals("{\na = \"1\";\nb = \"2\"\nc = \"3\";\n}\n", taking("`;`", files).text());
    Editor editor = open(files);
    editor.replace(editor.path, 0, 0, "// Not saved.\n");
    editor.apply(editor.actions("source.fixAll").get(0).getEdit());
    assertEquals("// Not saved.\n{\na = \"1\";\nb = \"2\";\nc = \"3\";\n}\n", editor.text());
  }

  @Test
  void createsAStateInTheFilesOwnLayout() throws IOException {
    assertEquals(
        """
        {\r
          GLOBAL = { ENTER = ("setStateTo: TOW"); }; // Start.\r
          TOW = {\r
            ENTER = ();\r
          };\r
        }
        """,
        taking(
                "Create the state `TOW`",
                """
                //- AIs/aAI.plist
                {\r
                  GLOBAL = { ENTER = ("setStateTo: T§OW"); } // Start.\r
                }\
                """)
            .text());
    Editor xml =
        taking(
            "Create the state",
            "//- AIs/aAI.plist\n"
                + xml(
                    "<dict><key>GLOBAL</key><dict><key>ENTER</key><array><string>setStateTo:"
                        + " T§OW</string></array></dict></dict>"));
    xml.settle(xml.path);
    assertEquals(List.of(), xml.diagnostics().stream().filter(d -> d.contains(" error ")).toList());
  }

  @Test
  void createsATextKeyAndItsFile() throws IOException {
    String script = "//- Config/script.js\nthis.name = 'a'; expandDescription('[tug§_hail]');\n";
    assertEquals(
        "{\n\ttug_hail = \"\";\n}\n",
        taking("Create `tug_hail`", script).text("Config/descriptions.plist"));
    assertEquals(
        "{\n\tb = c;\n\ttug_hail = \"\";\n}\n",
        taking("Create `tug_hail`", script + "//- Config/descriptions.plist\n{\n\tb = c;\n}")
            .text("Config/descriptions.plist"));
  }

  @Test
  void createsARequiredKey() throws IOException {
    assertEquals(
        """
        {
        \tidentifier = a;
        \tversion = 1;
        \trequired_oolite_version = 1.90;
        \ttitle = "";
        }
        """,
        taking(
                "Add `title`",
                """
                //- manifest.plist
                §{
                \tidentifier = a;
                \tversion = 1;
                \trequired_oolite_version = 1.90;
                }\
                """)
            .text());
  }

  @Test
  void createsACallback() throws IOException {
    Editor editor =
        taking(
            "Create `$paid` in script.js",
            """
            //- Config/script.js
            this.name = 'Tug';
            //- Missions/a.mission
            mission a { worldScript: Tug
            failedCallback: $p§aid }\
            """);
    assertEquals(
        "this.name = 'Tug';\n\nthis.$paid = function () {\n};\n", editor.text("Config/script.js"));
  }

  @ParameterizedTest
  @CsvSource({"on this line,false", "in this file,false", "on this line,true", "in this file,true"})
  void aSuppressionHidesTheFinding(String where, boolean inXml) throws IOException {
    Editor editor =
        open(
            "//- Config/characters.plist\n"
                + (inXml
                    ? xml("<dict><key>a</key><dict>\n<key>b§lah</key><true/></dict></dict>")
                    : "{ a = {\n\tb§lah = 1; }; }"));
    editor.awaitRules(editor.path, "unknown-key");
    editor.apply(action(editor, where).getEdit());
    editor.awaitRules(editor.path);
  }

  @Test
  void noCommentIsPutInsideAString() {
    Editor editor = open("//- Config/descriptions.plist\n{ a = \"One\n[tug_§nothing]\"; }");
    assertEquals(
        List.of("Hide `undefined-text-key` in this file"),
        editor.actions().stream()
            .map(CodeAction::getTitle)
            .filter(title -> title.startsWith("Hide"))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void reencodesWhatIsSavedAndRefusesWhatIsNot(String charset) throws IOException {
    String name = "Config/descriptions.plist";
    String text = "{ a = \"café\"; }";
    Editor editor = open("//- " + name + "\n§" + text);
    editor.close(name);
    editor.save(name, text.getBytes(charset));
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
