package dev.oxp.preview.ai;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.preview.world.Shown;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityPreviewTest {
  @TempDir Path folder;

  /** In a script, {@code <A>} stands for an entry whose behaviour is {@code A}. */
  private Shown shown(String before, String body) throws IOException {
    return Shown.of(
        folder,
        (before
                + "//- AIs/aAI.js\nthis.name = 'a'; this.aiStarted = function () { var ai = new"
                + " worldScripts['oolite-libPriorityAI'].PriorityAIController(this.ship); "
                + body
                + " ai.setPriorities(list); };")
            .replaceAll("<(\\w)>", "{behaviour: function $1() {}}"));
  }

  private static String tree(Shown shown) {
    return shown
        .words("priorities")
        .replaceAll(".*from the top. | \\d+ problems? .*", "")
        .replace(" (!)", "")
        .replaceAll("always do `function (\\w)\\(\\) \\{}`", "$1")
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          var a = [<A>, <B>]; var list = a;                                  | A B
          var a = [<A>], b = a, list = [<B>].concat(b);                      | B A
          var list = [<A>]; list = list.concat([<B>]);                       | A B
          var a = [<A>], list = a.slice();                                   | A
          this.$a = [<A>]; var list = [{truebranch: this.$a}];               | always then A
          var all = {a: [<A>], b: [<B>]}, list = all.b;                      | B
          function make() { return [<A>]; } var list = make().concat(<B>);   | A B
          var a = [<A>], b = [<B>], list = a; if (this.ship.bounty) list = b; | one of these, by `list` A B
          var a = [<A>], list = this.ship.bounty ? a : [<B>];                | one of these, by `this.ship.bounty` A B
          var e = {falsebranch: [<A>]}, list = [e]; e.truebranch = [<B>];    | always then B otherwise A
          var list = [<A>]; list.unshift(<B>);                               | A and these, which the script may add anywhere in this list B
          var all = [[<A>], [<B>]], list = all[1];                           | one of these, by `all[1]` A B
          var list = [<A>, {}]; list[1].truebranch = [<B>];                  | A perhaps then B always perhaps then B
          var list = [<A>]; list.pop();                                      | A and the script changes this list at run time
          var list = [<A>]; if (this.ship.bounty) list = worldScripts.x.y;   | one of these, by `list` A a list that is known only at run time
          var list = worldScripts.x.y;                                       | all of `worldScripts.x.y`
          var e = {}, list = [e]; e.truebranch = list;                       | always then again `[e]`
          """)
  void aListKeepsItsBranches(String body, String expected) throws IOException {
    assertEquals(expected, tree(shown("", body)));
  }

  @Test
  void aListFromAnotherScriptLeadsThere() throws IOException {
    Shown shown =
        shown(
            "//- Config/script.js\nthis.name = 'w'; this.$list = function () { return [<A>]; };\n",
            "var list = worldScripts.w.$list();");
    assertEquals("A", tree(shown));
    assertTrue(
        shown.view("priorities", false).sources().stream()
            .anyMatch(at -> at.view().source().text(at.span()).equals("function A() {}")));
  }
}
