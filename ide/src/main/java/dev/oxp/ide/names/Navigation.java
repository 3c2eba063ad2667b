package dev.oxp.ide.names;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.NameMatcher;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Definition;
import dev.oxp.workspace.symbols.Definitions;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.stream.Stream;

/** Where a symbol is defined and used. */
public final class Navigation {
  private Navigation() {}

  /** The definition that the game uses. For a role, it is every ship that has the role. */
  public static List<Location> definitions(Occurrence occurrence) {
    FileView from = occurrence.view();
    Symbol symbol = occurrence.symbol();
    if (symbol instanceof Symbol.File file) {
      return List.of(new Location(from.at(file.file()), Span.START));
    }
    Stream<FileView> sources =
        Stream.concat(FileView.all(from.workspace()), Stream.of(from))
            .distinct()
            .filter(view -> symbol instanceof Symbol.Shared || !view.file().isPlist());
    if (symbol instanceof Symbol.State state) {
      sources = Stream.of(from.at(state.ai()));
    } else if (symbol instanceof Symbol.Named named) {
      List<PackFile> files = filesDefining(from.workspace(), named).distinct().toList();
      // A script can give a ship a role that no plist has.
      if (!files.isEmpty() || named.namespace() != Namespace.ROLE) {
        sources = files.stream().map(from::at);
      }
    }
    return of(symbol, sources).filter(Occurrence::defines).map(Occurrence::location).toList();
  }

  private static Stream<PackFile> filesDefining(Workspace workspace, Symbol.Named named) {
    if (named.namespace() == Namespace.ROLE) {
      return workspace.layers().stream()
          .flatMap(pack -> Definitions.in(pack, Namespace.ROLE))
          .filter(role -> role.name().equals(named.name()))
          .map(Definition::file);
    }
    return Symbols.of(workspace).resolve(named.namespace(), named.name())
            instanceof Resolution.Found found
        ? found.definition().map(Definition::file).stream()
        : Stream.empty();
  }

  /** The uses and definitions in every pack and dependency. {@code checkCancelled} may throw. */
  public static List<Occurrence> references(Symbol symbol, FileView from, Runnable checkCancelled) {
    return of(
            symbol,
            Stream.concat(FileView.all(from.workspace()), Stream.of(from))
                .distinct()
                .peek(unused -> checkCancelled.run()))
        .toList();
  }

  public static List<Occurrence> highlights(Occurrence occurrence) {
    return of(occurrence.symbol(), Stream.of(occurrence.view())).toList();
  }

  /** What the packs define, for a search by name. */
  public static Stream<Occurrence> search(
      Workspace workspace, String query, Runnable checkCancelled) {
    return FileView.all(workspace)
        .peek(unused -> checkCancelled.run())
        .flatMap(view -> Occurrences.in(view).stream())
        .filter(
            occurrence ->
                occurrence.defines()
                    && isWorthFinding(occurrence.symbol())
                    && NameMatcher.matches(query, occurrence.symbol().name()));
  }

  private static boolean isWorthFinding(Symbol symbol) {
    return symbol instanceof Symbol.Member member
        ? member.isOfScript()
        : !(symbol instanceof Symbol.Local);
  }

  private static Stream<Occurrence> of(Symbol symbol, Stream<FileView> views) {
    return views
        .filter(symbol::reaches)
        .flatMap(view -> Occurrences.in(view).stream())
        .filter(occurrence -> occurrence.symbol().equals(symbol));
  }
}
