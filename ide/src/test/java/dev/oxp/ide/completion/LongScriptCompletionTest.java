package dev.oxp.ide.completion;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.EditorFixture;
import dev.oxp.workspace.inference.ScriptDraft;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In a long script, completion reads only the functions around the cursor again. */
class LongScriptCompletionTest {
  private static final String FILLER =
      IntStream.range(0, 300)
          .mapToObj(
              n -> "this.$f" + n + " = function (a, b) { return a * b + a / b - " + n + "; };\n")
          .collect(joining());

  private static String script(String typed) {
    return """
    //- Config/script.js
    this.name = "Tug";
    (function () {
    var log = [];
    this.shipSpawned = function (ship) {
      log.push({ when: clock.seconds });
      this.$rope = { length: 3 };
      missionVariables.tug_stage = 1;
      this.$tow(ship, { cargo: "food" });
    };
    %s
    this.$tow = function (ship, job) {
      %s
    };
    this.$find = function (role) { return system.shipsWithRole(role); };
    this.$home = function () { return system.mainStation; };
    }).call(this);
    """
        .formatted(FILLER, typed);
  }

  private static List<String> labels(EditorFixture editor, int offset) {
    return Completion.at(editor.view(), offset).proposals().stream().map(Proposal::label).toList();
  }

  /** Checks one text, and then types another in its place. */
  private static List<String> afterTyping(String checked, String typed) {
    EditorFixture editor = EditorFixture.open(script("§" + checked));
    editor.findings();
    int start = editor.cursor();
    editor.apply(new Edit(new Span(start, start + checked.length()), typed.replace("§", "")));
    int cursor = start + typed.indexOf('§');
    assertTrue(ScriptDraft.of(editor.view().workspace(), editor.view().file(), cursor).isPresent());
    List<String> labels = labels(editor, cursor);
    EditorFixture fresh = EditorFixture.open(script(typed));
    assertEquals(fresh.findings(), editor.findings());
    return labels;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          job.§ | cargo
          if (ship.§ | primaryRole
          this.$rope.§ | length
          log[0].§ | when
          this.$home().§ | launchShipWithRole
          missionVariables.§ | tug_stage
          this.$knot = { turns: 2 }; this.$knot.§ | turns
          var mate = ship.target; [mate].forEach(function (each) { each.§ }); | position
          var mate = 1; ma§ | mate
          ship.hasRole("§ | pirate
          this.$find("§"); | pirate
          """)
  void offersWhatTheWholeScriptWould(String typed, String expected) {
    List<String> labels = afterTyping("", typed);
    assertTrue(labels.contains(expected), labels.toString());
    EditorFixture fresh = EditorFixture.open(script(typed));
    assertEquals(labels(fresh, fresh.cursor()), labels);
  }

  @Test
  void doesNotOfferTheHalfTypedName() {
    assertFalse(afterTyping("this.$kn = 1;", "this.$kno§ = 1;").contains("$kn"));
    assertFalse(
        afterTyping("missionVariables.tug_e = 1;", "missionVariables.tug_en§ = 1;")
            .contains("tug_e"));
  }
}
