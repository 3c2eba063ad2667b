package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionsTest {

  @Test
  void growFromAWordOfAStringToTheFile() {
    EditorFixture editor =
        open("//- AIs/tugAI.plist\n{ A = { ENTER = (\"setStateTo: GLO§BAL\"); }; }");

    assertEquals(
        List.of(
            "{ A = { ENTER = (\"setStateTo: GLOBAL\"); }; }",
            "A = { ENTER = (\"setStateTo: GLOBAL\"); }",
            "{ ENTER = (\"setStateTo: GLOBAL\"); }",
            "ENTER = (\"setStateTo: GLOBAL\")",
            "(\"setStateTo: GLOBAL\")",
            "\"setStateTo: GLOBAL\"",
            "setStateTo: GLOBAL",
            "GLOBAL"),
        Selections.at(editor.view(), editor.cursor()).stream().map(editor::text).toList());
  }
}
