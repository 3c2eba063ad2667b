package dev.oxp.ide.completion;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.EditorFixture;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          system.countShipsWithRole(§ | countShipsWithRole | role: string
          system.countShipsWithRole("a, b", §); | countShipsWithRole | near?: Entity
          system.countShipsWithRole("a"§ | countShipsWithRole | role: string
          log("a", Math.pow(1, (2 + §))); | pow | power
          new Timer(this, function () { f(1, 2); }, § | Timer | delay: number
          this.$f = function (ship, n) {}; this.$f(player.ship, 1); this.$f(player.ship§ | $f | ship: PlayerShip
          """)
  void aCallInAScriptShowsTheParameterAtTheCursor(String typed, String name, String parameter) {
    EditorFixture editor = open("//- Config/script.js\n" + typed);
    SignatureHint hint = SignatureHint.at(editor.view(), editor.cursor()).orElseThrow();
    Span active = hint.span(hint.active());

    assertEquals(name, hint.method());
    assertEquals(parameter, hint.label().substring(active.start(), active.end()));
  }

  @Test
  void theBodyOfACallbackHasNone() {
    EditorFixture editor = open("//- Config/script.js\nnew Timer(this, function () { § }, 1);");
    assertEquals(Optional.empty(), SignatureHint.at(editor.view(), editor.cursor()));
  }

  @Test
  void aMethodWithoutAnArgumentHasNone() {
    assertEquals(Optional.empty(), hint("\"performIdle §"));
  }
}
