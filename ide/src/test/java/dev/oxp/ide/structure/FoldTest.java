package dev.oxp.ide.structure;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.ide.EditorFixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldTest {

  @Test
  void commentsFoldTogetherAndAClosingBracketStaysInSight() {
    EditorFixture editor =
        open(
            """
            //- AIs/tugAI.plist
            §// One,
            // two.
            {
              GLOBAL = {
                ENTER = ("setStateTo: GLOBAL");
              };
            }
            """);

    assertEquals(
        List.of(new Fold(1, 2, true), new Fold(3, 6, false), new Fold(4, 5, false)),
        Fold.in(editor.view()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Config/descriptions.plist¶§¶/* One,¶two. */¶{ a = \"/*\"; }",
        "Config/descriptions.plist¶§¶// One,\r¶// two.\r¶{ a = b; }",
        "Config/descriptions.plist¶§<?xml version=\"1.0\"?>¶<!-- One,¶two."
            + " -->¶<plist><dict/></plist>",
        "Missions/a.mission¶§mission a {}¶// One,¶// two."
      })
  void aCommentFoldsInEverySyntax(String file) {
    assertEquals(
        List.of(new Fold(2, 3, true)),
        Fold.in(open("//- " + file.replace('¶', '\n')).view()).stream()
            .filter(Fold::isComment)
            .toList());
  }
}
