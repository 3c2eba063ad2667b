package dev.oxp.ide.completion;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SignatureHintTest {

  private static Optional<String> hint(String actions) {
    EditorFixture editor = open("//- AIs/tugAI.plist\n{ A = { B = (" + actions);
    return SignatureHint.at(editor.view(), editor.cursor())
        .map(hint -> hint.method() + " " + hint.parameters() + " " + hint.active());
  }

  @Test
  void followsTheWords() {
    assertEquals(Optional.of("spawn: [role, number] 0"), hint("\"spawn: all§"));
    assertEquals(Optional.of("spawn: [role, number] 1"), hint("\"spawn: alloy §"));
  }

  @Test
  void aMethodWithoutAnArgumentHasNone() {
    assertEquals(Optional.empty(), hint("\"performIdle §"));
  }
}
