package dev.oxp.ide.actions;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static dev.oxp.validators.FixtureFiles.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.Change;
import dev.oxp.ide.EditorFixture;
import dev.oxp.ide.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditorActionTest {

  private static List<EditorAction> actions(EditorFixture editor) {
    return EditorAction.at(editor.view(), Span.at(editor.cursor()));
  }

  private static EditorAction action(EditorFixture editor, String title) {
    List<EditorAction> actions = actions(editor);
    return actions.stream()
        .filter(action -> action.title().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError(actions.stream().map(EditorAction::title).toList()));
  }

  private static EditorFixture taking(String title, String files) {
    EditorFixture editor = open(files);
    return editor.apply(action(editor, title).change());
  }

  @Test
  void theNearestNameComesFirst() {
    EditorFixture editor =
        open("//- Config/shipdata.plist\n{ tug = { like_ship = ad§dre; roles = a; }; }");
    EditorAction first = actions(editor).get(0);

    assertTrue(first.isPreferred());
    assertEquals(
        "{ tug = { like_ship = adder; roles = a; }; }\n", editor.apply(first.change()).text());
  }

  @Test
  void oneSeparatorOrAll() {
    String files = "//- Config/descriptions.plist\n{\na = \"1\"§\nb = \"2\"\nc = \"3\";\n}";
    assertEquals("{\na = \"1\";\nb = \"2\"\nc = \"3\";\n}\n", taking("`;`", files).text());

    EditorFixture editor = open(files).apply(Edit.insert(0, "// Not saved.\n"));
    editor.apply(EditorAction.fixAll(editor.view()).orElseThrow().change());
    assertEquals("// Not saved.\n{\na = \"1\";\nb = \"2\";\nc = \"3\";\n}\n", editor.text());
  }

  @Test
  void createsAStateInTheFilesOwnLayout() {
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
    EditorFixture xml =
        taking(
            "Create the state",
            "//- AIs/aAI.plist\n"
                + xml(
                    "<dict><key>GLOBAL</key><dict><key>ENTER</key><array><string>setStateTo:"
                        + " T§OW</string></array></dict></dict>"));
    assertEquals(
        List.of(),
        xml.findings().stream().filter(finding -> finding.startsWith("error ")).toList());
  }

  @Test
  void createsATextKeyAndItsFile() {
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
  void createsARequiredKey() {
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
  void createsACallback() {
    EditorFixture editor =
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
  void aSuppressionHidesTheFinding(String where, boolean inXml) {
    EditorFixture editor =
        open(
            "//- Config/characters.plist\n"
                + (inXml
                    ? xml("<dict><key>a</key><dict>\n<key>b§lah</key><true/></dict></dict>")
                    : "{ a = {\n\tb§lah = 1; }; }"));
    assertEquals(List.of("warning unknown-key"), editor.findings());
    editor.apply(action(editor, where).change());
    assertEquals(List.of(), editor.findings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Config/descriptions.plist\n{ a = \"One\n[tug_§nothing]\"; }",
        """
        Missions/a.mission
        story a {
          title: "A"
          galaxy: first
          offered at: Lave
          briefing: \"""
            One
            {noth§ing}
            \"""
          stage b { end with c }
          ending c {}
        }
        """,
        """
        Config/characters.plist
        <?xml version="1.0"?>
        <plist><dict><key>a</key><dict><!-- One
        two --><key>b§lah</key><true/></dict></dict></plist>
        """
      })
  void noCommentIsPutInsideATextOrAComment(String file) {
    assertEquals(
        List.of("in this file"),
        actions(open("//- " + file)).stream()
            .map(EditorAction::title)
            .filter(title -> title.startsWith("Hide"))
            .map(title -> title.replaceFirst(".*` ", ""))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Config/characters.plist\n{ a = { name = x§ bounty = 1; }; }",
        "Config/script.js\nvar = §1;"
      })
  void anErrorThatNoCommentGetsPastABuildCannotBeHidden(String file) {
    EditorFixture editor = open("//- " + file);

    assertTrue(editor.findings().stream().anyMatch(finding -> finding.startsWith("error")));
    assertEquals(
        List.of(),
        actions(editor).stream()
            .filter(action -> action.title().startsWith("Hide"))
            .filter(action -> action.about().orElseThrow().rule().contains("syntax"))
            .toList());
  }

  @Test
  void hidingComesLastEvenWhereActionsAboutAFindingGoFirst() {
    List<EditorAction> actions =
        actions(
            open(
                "//- Config/characters.plist\n"
                    + "{ a = { nmae§ = x; name = y bounty = 1 insurance = 2; }; }"));

    assertTrue(actions.stream().anyMatch(action -> action.title().startsWith("Make all")));
    assertTrue(actions.stream().allMatch(action -> action.about().isPresent()));
    assertEquals(
        List.of("Hide `unknown-key` on this line", "Hide `unknown-key` in this file"),
        actions.stream()
            .map(EditorAction::title)
            .dropWhile(title -> !title.startsWith("Hide"))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void reencodesWhatIsSavedAndRefusesWhatIsNot(String charset) throws IOException {
    String name = "Config/descriptions.plist";
    String text = "{ a = \"café\"; }";
    EditorFixture editor = open("//- " + name + "\n§");
    Files.write(editor.file(name), text.getBytes(charset));
    editor.projects().rescan();
    assertEquals(
        List.of(new Change.Reencode(editor.file(name))),
        actions(editor).stream().map(EditorAction::change).toList());

    assertHas(
        assertThrows(
                RefusedException.class,
                () -> Reencoding.apply(editor.view(), Optional.of(" " + text)))
            .getMessage(),
        "Save descriptions.plist first");
    Reencoding.apply(editor.view(), Optional.of(text));
    editor.projects().rescan();

    assertEquals(text, Files.readString(editor.file(name)));
    assertEquals(List.of(), editor.findings());
  }
}
