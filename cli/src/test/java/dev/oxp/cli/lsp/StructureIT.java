package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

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

  @Test
  void aColourHasASwatchThatCanBeChanged() {
    Editor editor = open("//- Config/shipdata.plist\n§{ a = { laser_color = orangeColor; }; }");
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

  @Test
  void formatting() {
    Editor editor = open("//- Config/descriptions.plist\n§{a=b; // c\n}");

    editor.apply(
        editor.path,
        editor
            .service
            .formatting(new DocumentFormattingParams(editor.id(), new FormattingOptions()))
            .join());

    assertEquals("{\n\ta = b; // c\n}\n", editor.text());
  }

  @Test
  void hintsAreGivenUpToTheLargestLineNumber() {
    Editor editor = open("//- Config/planetinfo.plist\n§{ \"0 129\" = {}; }");
    Range all = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));

    assertEquals(
        List.of("9 Zaonce"),
        editor.service.inlayHint(new InlayHintParams(editor.id(), all)).join().stream()
            .map(hint -> hint.getPosition().getCharacter() + " " + hint.getLabel().getLeft())
            .toList());
  }
}
