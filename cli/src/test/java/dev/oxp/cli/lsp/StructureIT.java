package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureIT extends WithServer {
  private static final String AI =
      """
      //- AIs/tugAI.plist
      // One,
      // two.
      {
        GLOBAL = {
          ENTER = ("setStateTo: GLO§BAL");
        };
      }
      """;

  @Test
  void outlineFoldsAndSelections() {
    Editor editor = open(AI);
    DocumentSymbol state =
        editor
            .service
            .documentSymbol(new DocumentSymbolParams(editor.id()))
            .join()
            .get(0)
            .getRight();
    assertEquals(
        "GLOBAL Class ENTER",
        state.getName() + " " + state.getKind() + " " + state.getChildren().get(0).getName());
    assertEquals(
        List.of("0-1", "2-5", "3-4"),
        editor.service.foldingRange(new FoldingRangeRequestParams(editor.id())).join().stream()
            .map(fold -> fold.getStartLine() + "-" + fold.getEndLine())
            .toList());
    SelectionRange innermost =
        editor
            .service
            .selectionRange(new SelectionRangeParams(editor.id(), List.of(editor.position())))
            .join()
            .get(0);
    assertEquals(
        List.of(
            "GLOBAL",
            "setStateTo: GLOBAL",
            "\"setStateTo: GLOBAL\"",
            "(\"setStateTo: GLOBAL\")",
            "ENTER = (\"setStateTo: GLOBAL\")"),
        Stream.iterate(innermost, SelectionRange::getParent)
            .limit(5)
            .map(range -> editor.text(editor.path, range.getRange()))
            .toList());
  }

  @Test
  void semanticTokensReachInsideStrings() {
    Editor editor = open(AI);
    assertEquals(
        List.of(3, 2, 6, 3, 1, 1, 4, 5, 2, 0, 0, 10, 11, 1, 0, 0, 12, 6, 3, 0),
        editor.service.semanticTokensFull(new SemanticTokensParams(editor.id())).join().getData());
  }

  private String formatted(String files) {
    Editor editor = open(files);
    editor.apply(
        editor.path,
        editor
            .service
            .formatting(new DocumentFormattingParams(editor.id(), new FormattingOptions()))
            .join());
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "orangeColor",
        "\"255 127.5 0\"",
        "(1, 0.5, 0)",
        "{ hue = 30; }",
        "{ red = 1; green = 0.5; }"
      })
  void aColourInAnyNotationHasASwatchThatCanBeChanged(String colour) {
    Editor editor = open("//- Config/shipdata.plist\n§{ a = { laser_color = " + colour + "; }; }");
    ColorInformation swatch =
        editor.service.documentColor(new DocumentColorParams(editor.id())).join().get(0);
    assertEquals(new Color(1, 0.5, 0, 1), swatch.getColor());
    List<ColorPresentation> ways =
        editor
            .service
            .colorPresentation(
                new ColorPresentationParams(editor.id(), new Color(0, 0, 1, 1), swatch.getRange()))
            .join();
    assertEquals(
        List.of("blueColor", "0 0 1"), ways.stream().map(ColorPresentation::getLabel).toList());
    editor.apply(editor.path, List.of(ways.get(1).getTextEdit()));
    assertEquals("{ a = { laser_color = \"0 0 1\"; }; }\n", editor.text());
  }

  private List<String> hints(String files) {
    Editor editor = open(files);
    return editor
        .service
        .inlayHint(
            new InlayHintParams(
                editor.id(), new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0))))
        .join()
        .stream()
        .map(hint -> hint.getPosition().getCharacter() + " " + hint.getLabel().getLeft())
        .toList();
  }

  @Test
  void aSystemsNumberShowsItsName() {
    assertEquals(List.of("9 Zaonce"), hints("//- Config/planetinfo.plist\n§{ \"0 129\" = {}; }"));
    assertEquals(
        List.of("20 Zaonce in galaxy 1"),
        hints("//- Config/characters.plist\n§{ a = { origin = 129; insurance = 7; }; }"));
    assertEquals(
        List.of("37 Zaonce"),
        hints(
            "//- Missions/a.mission\n§mission a { galaxy: first source: 129 destination: Lave }"));
    assertEquals(
        List.of("39 " + Galaxy.standard(1, RuleSet.OOLITE).system(7).name()),
        hints("//- Config/script.js\n§if (galaxyNumber == 1 && system.ID == 7) {}"));
  }
}
