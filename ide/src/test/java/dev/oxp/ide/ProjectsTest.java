package dev.oxp.ide;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.oxp.validators.FixtureFiles;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectsTest {

  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String AI = "AIs/tugAI.plist";
  private static final String NEEDS_AI =
      "//- Config/shipdata.plist\n§{ tug = { like_ship = adder; ai_type = tugAI.plist; }; }\n";
  private static final String OTHER_PACK =
      "//- b.oxp/manifest.plist\n"
          + FixtureFiles.MANIFEST.replace("test", "b")
          + "\n//- b.oxp/AIs/tugAI.plist\n{ GLOBAL = {}; }";
  private static final List<String> MISSING = List.of("error missing-file");

  private static void setRoots(EditorFixture editor, String... names) {
    editor
        .projects()
        .configure(Stream.of(names).map(editor::file).toList(), Game.BUILT_IN, List.of());
  }

  private static List<Path> targets(EditorFixture editor) {
    return editor.projects().workspaces().stream().map(Workspace::target).toList();
  }

  @Test
  void anUnsavedFileCountsWhileItIsOpen() {
    EditorFixture editor = open(NEEDS_AI);
    assertEquals(MISSING, editor.findings());

    editor.projects().edit(editor.file(AI), "{ GLOBAL = {}; }");
    assertEquals(List.of(), editor.findings());

    editor.projects().close(editor.file(AI));
    assertEquals(MISSING, editor.findings());
  }

  @Test
  void aWorkspaceStaysTheSameUntilSomethingChanges() throws IOException {
    EditorFixture editor = open(NEEDS_AI);
    Workspace before = editor.view().workspace();

    editor.projects().rescan();
    assertSame(before, editor.view().workspace());

    Files.writeString(editor.file(SHIPDATA), "{}");
    editor.projects().rescan();
    assertEquals("{}", editor.text());
  }

  @Test
  void packsInOneRootSeeEachOtherAndRootsDoNot() {
    EditorFixture editor = open(NEEDS_AI + OTHER_PACK);
    assertEquals(List.of(), editor.findings());

    setRoots(editor, "pack.oxp/", "b.oxp/");
    assertEquals(MISSING, editor.findings());
  }

  @Test
  void withNoRootAnOpenFileBringsItsPack() {
    EditorFixture editor = open(NEEDS_AI + "//- Config/script.js\nthis.name = 'a';");
    setRoots(editor);

    editor.projects().edit(editor.file("Config/script.js"), "this.name = 'a';");
    assertEquals(MISSING, editor.findings());

    editor.projects().close(editor.file("Config/script.js"));
    assertEquals(List.of(), targets(editor));
  }

  @Test
  void aLoneAiIsCheckedAndAnotherProgramsProjectIsNot() {
    EditorFixture editor =
        open(
            """
            //- ./Models/User.swift
            //- ./Scripts/build.js
            let f = () => 1;
            //- ./Config/Debug.plist
            { a }
            //- ./Info.plist
            { a = b c }
            //- ./manifest.plist
            """
                + xml("<dict><key>items</key><array/></dict>"));
    editor.projects().edit(editor.file("./Info.plist"), "{ a = b c }");
    editor
        .projects()
        .edit(editor.file("./tugAI.plist"), "{ GLOBAL = { ENTER = (performIdel); }; }");

    assertEquals(List.of(editor.file("./tugAI.plist")), targets(editor));
    assertEquals(
        List.of("error unknown-ai-method"), editor.at("./tugAI.plist", "GLOBAL").findings());
    assertEquals(Optional.empty(), editor.projects().homeOf(editor.file("./Info.plist")));
  }
}
