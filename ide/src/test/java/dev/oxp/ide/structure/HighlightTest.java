package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class HighlightTest {

  private static List<String> highlights(String files) {
    EditorFixture editor = open(files);
    return Highlight.in(editor.view()).stream()
        .map(each -> editor.text(each.span()) + " " + each.kind() + " " + each.mark())
        .toList();
  }

  @Test
  void reachInsideStrings() {
    assertEquals(
        List.of(
            "GLOBAL STATE DEFINITION",
            "ENTER MESSAGE NONE",
            "setStateTo: METHOD NONE",
            "GLOBAL STATE NONE"),
        highlights("//- AIs/tugAI.plist\n§{ GLOBAL = { ENTER = (\"setStateTo: GLOBAL\"); }; }"));
  }

  @Test
  void aKeyThatTheGameDoesNotKnowHasNone() {
    assertEquals(
        List.of("tug THING DEFINITION", "like_ship KEY NONE", "adder THING NONE"),
        highlights("//- Config/shipdata.plist\n§{ tug = { like_ship = adder; blah = 1; }; }"));
  }
}
