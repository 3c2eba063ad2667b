package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import org.junit.jupiter.api.Test;

class FormattingTest {

  private static String formatted(String files) {
    EditorFixture editor = open(files);
    Formatting.of(editor.view()).ifPresent(editor::apply);
    return editor.text();
  }

  @Test
  void formatsUnlessThatCouldLoseSomething() {
    assertEquals(
        "{\n\ta = b; // c\n}\n", formatted("//- Config/descriptions.plist\n§{a=b; // c\n}"));
    assertEquals(
        "mission a {\n\tgalaxy: first\n}\n",
        formatted("//- Missions/a.mission\n§mission a {\ngalaxy:first\n}"));
    assertEquals("{a=b c}\n", formatted("//- Config/descriptions.plist\n§{a=b c}"));
  }
}
