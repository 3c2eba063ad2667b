package dev.oxp.lsp;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.hover.ApiNotes;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Symbol;
import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Translates definitions, references, highlights, links and the search for symbols. */
final class NavigationRequests {
  private static final int MOST_SYMBOLS = 1000;

  private NavigationRequests() {}

  static List<Location> definitions(Request request, Position position) {
    if (request.name(position).map(Occurrence::symbol).orElse(null) instanceof Symbol.Api api) {
      return request
          .snapshot()
          .copies()
          .copy("api", api.name() + ".md", ApiNotes.page(api))
          .stream()
          .map(page -> new Location(Uris.of(page), Positions.range(Source.EMPTY, Span.START)))
          .toList();
    }
    return request.name(position).stream()
        .flatMap(name -> Navigation.definitions(name).stream())
        .flatMap(found -> request.snapshot().location(found).stream())
        .toList();
  }

  static List<Location> references(Request request, Position position, boolean withDefinitions) {
    return request.name(position).stream()
        .flatMap(
            name ->
                Navigation.references(name.symbol(), name.view(), request.checkCancelled())
                    .stream())
        .filter(use -> withDefinitions || !use.defines())
        .flatMap(use -> request.snapshot().location(use.location()).stream())
        .toList();
  }

  static List<DocumentHighlight> highlights(Request request, Position position) {
    return request.name(position).stream()
        .flatMap(name -> Navigation.highlights(name).stream())
        .map(
            use ->
                new DocumentHighlight(
                    request.range(use.span()),
                    use.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  static List<DocumentLink> links(Request request) {
    return Occurrences.in(request.view()).stream()
        .filter(name -> name.symbol() instanceof Symbol.File)
        .flatMap(
            name ->
                Navigation.definitions(name).stream()
                    .flatMap(file -> request.snapshot().location(file).stream())
                    .map(file -> new DocumentLink(request.range(name.span()), file.getUri())))
        .toList();
  }

  static List<WorkspaceSymbol> search(Snapshot snapshot, String query, Runnable checkCancelled) {
    return snapshot.workspaces().stream()
        .flatMap(workspace -> Navigation.search(workspace, query, checkCancelled))
        .flatMap(
            found ->
                snapshot
                    .location(found.location())
                    .map(
                        place ->
                            new WorkspaceSymbol(
                                found.symbol().name(),
                                kind(found.symbol()),
                                Either.forLeft(place),
                                found.symbol().noun()))
                    .stream())
        .distinct()
        .limit(MOST_SYMBOLS)
        .toList();
  }

  private static SymbolKind kind(Symbol symbol) {
    return symbol instanceof Symbol.State
        ? SymbolKind.Class
        : symbol instanceof Symbol.Member ? SymbolKind.Function : SymbolKind.Struct;
  }
}
