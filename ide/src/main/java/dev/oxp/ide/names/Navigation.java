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

  /** The definition that counts; of a role, every ship that has it. */
  public static List<Location> definitions(Occurrence occurrence) {
    FileView from = occurrence.view();
    Symbol symbol = occurrence.symbol();
    if (symbol instanceof Symbol.File file) {
      return List.of(new Location(from.at(file.file()), Span.START));
    }
    Stream<FileView> homes = FileView.all(from.workspace()).filter(view -> !view.file().isPlist());
    if (symbol instanceof Symbol.State state) {
      homes = Stream.of(from.at(state.ai()));
    } else if (symbol instanceof Symbol.Named named) {
      homes = filesDefining(from.workspace(), named).distinct().map(from::at);
    }
    return of(symbol, homes).filter(Occurrence::defines).map(Occurrence::location).toList();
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

  /** In every pack and dependency, with the definitions. Cancelling throws from {@code proceed}. */
  public static List<Occurrence> references(Symbol symbol, FileView from, Runnable proceed) {
    return of(
            symbol,
            Stream.concat(FileView.all(from.workspace()), Stream.of(from))
                .distinct()
                .peek(unused -> proceed.run()))
        .toList();
  }

  public static List<Occurrence> highlights(Occurrence occurrence) {
    return of(occurrence.symbol(), Stream.of(occurrence.view())).toList();
  }

  /** What the packs define, for a search by name. */
  public static Stream<Occurrence> search(Workspace workspace, String query, Runnable proceed) {
    return FileView.all(workspace)
        .peek(unused -> proceed.run())
        .flatMap(view -> Occurrences.in(view).stream())
        .filter(
            occurrence ->
                occurrence.defines() && NameMatcher.matches(query, occurrence.symbol().name()));
  }

  private static Stream<Occurrence> of(Symbol symbol, Stream<FileView> views) {
    return views
        .flatMap(view -> Occurrences.in(view).stream())
        .filter(occurrence -> occurrence.symbol().equals(symbol));
  }
}
