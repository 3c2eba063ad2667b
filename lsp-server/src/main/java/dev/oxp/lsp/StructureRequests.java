package dev.oxp.lsp;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.structure.ColourSwatch;
import dev.oxp.ide.structure.Fold;
import dev.oxp.ide.structure.Highlight;
import dev.oxp.ide.structure.OutlineItem;
import dev.oxp.ide.structure.Selections;
import dev.oxp.ide.systems.SystemHint;
import dev.oxp.workspace.schema.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Translates outlines, folds, selections, semantic tokens, inlay hints and colours. */
final class StructureRequests {
  /** In the order of {@link Highlight.Kind}, and of {@link Highlight.Mark} after NONE. */
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          List.of(
              "property",
              "function",
              "event",
              "class",
              "struct",
              "enumMember",
              "variable",
              "keyword"),
          List.of("declaration", "deprecated"));

  private StructureRequests() {}

  /** Nested, or for a client that has not said that it takes that, a list. */
  @SuppressWarnings("deprecation")
  static List<Either<SymbolInformation, DocumentSymbol>> outline(Request request, String uri) {
    Stream<DocumentSymbol> tree =
        OutlineItem.in(request.view()).stream().map(item -> symbol(request, item));
    return request.features().has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")
        ? tree.map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
        : tree.flatMap(symbol -> flattened(symbol, null, uri))
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  @SuppressWarnings("deprecation")
  private static Stream<SymbolInformation> flattened(
      DocumentSymbol symbol, @Nullable String parent, String uri) {
    return Stream.concat(
        Stream.of(
            new SymbolInformation(
                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), parent)),
        symbol.getChildren().stream().flatMap(child -> flattened(child, symbol.getName(), uri)));
  }

  private static DocumentSymbol symbol(Request request, OutlineItem item) {
    SymbolKind kind =
        switch (item.kind()) {
          case THING -> SymbolKind.Struct;
          case STATE -> SymbolKind.Class;
          case MESSAGE -> SymbolKind.Event;
          case FUNCTION -> SymbolKind.Function;
          case DICTIONARY -> SymbolKind.Object;
          case LIST -> SymbolKind.Array;
          case VALUE -> SymbolKind.Property;
        };
    return new DocumentSymbol(
        item.name(),
        kind,
        request.range(item.span()),
        request.range(item.nameSpan()),
        item.detail(),
        item.children().stream().map(child -> symbol(request, child)).toList());
  }

  static FoldingRange fold(Fold fold) {
    FoldingRange range = new FoldingRange(fold.first() - 1, fold.last() - 1);
    range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
    return range;
  }

  static SelectionRange selection(Request request, Position position) {
    SelectionRange range = null;
    for (Span span : Selections.at(request.view(), request.offset(position))) {
      range = new SelectionRange(request.range(span), range);
    }
    return range == null ? new SelectionRange(new Range(position, position), null) : range;
  }

  static SemanticTokens tokens(Request request) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : Highlight.in(request.view())) {
      Position start = request.range(highlight.span()).getStart();
      int down = start.getLine() - last.getLine();
      data.addAll(
          List.of(
              down,
              start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
              highlight.span().end() - highlight.span().start(),
              List.of(Highlight.Kind.values()).indexOf(highlight.kind()),
              switch (highlight.mark()) {
                case NONE -> 0;
                case DEFINITION -> 1;
                case DEPRECATED -> 2;
              }));
      last = start;
    }
    return new SemanticTokens(data);
  }

  static List<InlayHint> hints(Request request, Range range) {
    Span shown = Positions.span(request.text(), range);
    return SystemHint.in(request.view()).stream()
        .filter(hint -> shown.touches(hint.offset()))
        .map(
            hint -> {
              InlayHint inlay =
                  new InlayHint(
                      Positions.position(request.view().source(), hint.offset()),
                      Either.forLeft(hint.label()));
              inlay.setPaddingLeft(true);
              return inlay;
            })
        .toList();
  }

  static ColorInformation colour(Request request, ColourSwatch swatch) {
    Colour colour = swatch.colour();
    return new ColorInformation(
        request.range(swatch.span()),
        new Color(colour.red(), colour.green(), colour.blue(), colour.alpha()));
  }

  static List<ColorPresentation> spellings(Request request, Range range, Color color) {
    ColourSwatch chosen =
        new ColourSwatch(
            Positions.span(request.text(), range),
            new Colour(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha()));
    return chosen.spellings(request.view()).stream()
        .map(
            spelling ->
                new ColorPresentation(spelling.label(), new TextEdit(range, spelling.text())))
        .toList();
  }
}
