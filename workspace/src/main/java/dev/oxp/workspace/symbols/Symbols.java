package dev.oxp.workspace.symbols;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Fact;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Resolution.Found;
import dev.oxp.workspace.symbols.Resolution.Missing;
import dev.oxp.workspace.symbols.Resolution.WrongCase;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Looks names up as the game does: in the last pack first, and in the game's own resources last.
 */
public final class Symbols {
  /** The last definition of each name. */
  private static final class Defined {
    final Map<String, Definition> byName = new LinkedHashMap<>();

    Defined(Workspace workspace, Namespace namespace) {
      workspace.layers().stream()
          .flatMap(pack -> Definitions.in(pack, namespace))
          .forEach(definition -> byName.put(definition.name(), definition));
    }
  }

  /** The game's files of every release. They are listed when a name is first not found. */
  private static final class GamesFiles {
    static final ListMultimap<String, String> BY_FOLDED_PATH =
        Multimaps.index(Facts.names(Table.FILES), Layout::fold);
  }

  private final Workspace workspace;
  private final Version release;
  private final List<Pack> lastFirst;
  private final Map<Namespace, List<String>> fileNames = new ConcurrentHashMap<>();
  private final Supplier<ListMultimap<String, Pack>> byFoldedPath =
      Suppliers.memoize(this::listHolders);

  private Symbols(Workspace workspace) {
    this.workspace = workspace;
    this.release = workspace.game().release();
    this.lastFirst = ImmutableList.copyOf(workspace.layers()).reverse();
  }

  public static Symbols of(Workspace workspace) {
    return workspace.local(Symbols.class, Symbols::new);
  }

  public Resolution resolve(Reference reference) {
    return resolve(reference.namespace(), reference.name());
  }

  public Resolution resolve(Namespace namespace, String name) {
    if (namespace == Namespace.ROLE && name.startsWith("[") && name.endsWith("]")) {
      return resolve(Namespace.SHIP, name.substring(1, name.length() - 1));
    }
    List<String> spellings = namespace.spellings(name);
    for (String spelling : spellings) {
      Optional<Definition> definition = definition(namespace, spelling);
      Optional<Fact> fact =
          Facts.find(table(namespace), factName(namespace, spelling), release)
              .or(() -> Facts.find(table(namespace), spelling, release));
      if (definition.isPresent() || fact.isPresent()) {
        boolean isGames =
            definition.isEmpty()
                || workspace
                    .game()
                    .resources()
                    .filter(r -> r.holds(definition.get().file()))
                    .isPresent();
        return new Found(definition, fact.filter(unused -> isGames).map(Fact::since));
      }
    }
    if (namespace.isFile()) {
      Optional<WrongCase> wrongCase =
          Stream.concat(spellings.stream(), Stream.of(name))
              .flatMap(spelling -> inAnyCase(namespace, spelling).stream())
              .findFirst();
      if (wrongCase.isPresent()) {
        return wrongCase.get();
      }
    }
    return new Missing(
        spellings.stream()
            .flatMap(
                spelling -> Facts.about(table(namespace), factName(namespace, spelling)).stream())
            .map(Fact::until)
            .filter(release::isAfter)
            .max(Comparator.naturalOrder()));
  }

  /** The file that a name leads to on Windows, if we have it. */
  public Optional<PackFile> file(Namespace namespace, String name) {
    Resolution resolution = resolve(namespace, name);
    if (resolution instanceof WrongCase wrong) {
      resolution = resolve(namespace, wrong.actual());
    }
    return resolution instanceof Found found
        ? found.definition().map(Definition::file)
        : Optional.empty();
  }

  /** Whether the game has the name, whatever the packs lay over it. */
  public static boolean isGames(Namespace namespace, String name) {
    return namespace.spellings(name).stream()
        .anyMatch(
            spelling ->
                Facts.find(table(namespace), factName(namespace, spelling), Facts.NEWEST)
                    .isPresent());
  }

  /** Every name that would resolve, for suggestions. */
  public Stream<String> names(Namespace namespace) {
    Stream<String> games = Facts.names(table(namespace), release);
    if (!namespace.isFile()) {
      return Stream.concat(defined(namespace).keySet().stream(), games);
    }
    String prefix = namespace.folder() + "/";
    Stream<String> packs = lastFirst.stream().flatMap(p -> p.files().stream()).map(PackFile::path);
    return fileNames
        .computeIfAbsent(
            namespace,
            unused ->
                Stream.concat(packs, games)
                    .filter(path -> path.startsWith(prefix))
                    .map(path -> path.substring(prefix.length()))
                    .distinct()
                    .toList())
        .stream();
  }

  private Optional<Definition> definition(Namespace namespace, String name) {
    if (!namespace.isFile()) {
      return Optional.ofNullable(defined(namespace).get(name));
    }
    // The game lists every pack's folders at start, and turns to their roots only when that fails.
    for (String path : List.of(factName(namespace, name), name)) {
      for (Pack pack : holders(path)) {
        PackFile file = pack.fileInAnyCase(path).orElse(null);
        // A folder in the wrong case is reported once, and not for each file in it.
        if (file != null && file.path().endsWith(path.substring(path.indexOf('/') + 1))) {
          return Optional.of(new Definition(name, file, Span.START));
        }
      }
    }
    return Optional.empty();
  }

  /** The packs that may have the file in any letter case, last first. One or two need no index. */
  private List<Pack> holders(String path) {
    return lastFirst.size() <= 2 ? lastFirst : byFoldedPath.get().get(Layout.fold(path));
  }

  private ListMultimap<String, Pack> listHolders() {
    ImmutableListMultimap.Builder<String, Pack> holders = ImmutableListMultimap.builder();
    lastFirst.forEach(
        pack -> pack.files().forEach(file -> holders.put(Layout.fold(file.path()), pack)));
    return holders.build();
  }

  private Optional<WrongCase> inAnyCase(Namespace namespace, String name) {
    String path = factName(namespace, name);
    List<Pack> holders =
        Stream.concat(holders(path).stream(), holders(name).stream())
            .sorted(Comparator.comparingInt(lastFirst::indexOf))
            .toList();
    for (Pack pack : holders) {
      Optional<PackFile> file = pack.fileInAnyCase(path).or(() -> pack.fileInAnyCase(name));
      if (file.isPresent()) {
        return wrongCase(
            file.get().path(),
            name,
            Optional.of(pack).filter(workspace.packs()::contains).map(Pack::storage));
      }
    }
    return GamesFiles.BY_FOLDED_PATH.get(Layout.fold(path)).stream()
        .filter(actual -> Facts.find(Table.FILES, actual, release).isPresent())
        .findFirst()
        .flatMap(actual -> wrongCase(actual, name, Optional.empty()));
  }

  private static Optional<WrongCase> wrongCase(
      String path, String name, Optional<Pack.Storage> storage) {
    String actual = path.substring(Math.max(0, path.length() - name.length()));
    return actual.equals(name) ? Optional.empty() : Optional.of(new WrongCase(actual, storage));
  }

  private Map<String, Definition> defined(Namespace namespace) {
    return workspace.derived(namespace, snapshot -> new Defined(snapshot, namespace)).byName;
  }

  private static String factName(Namespace namespace, String name) {
    return namespace.isFile() ? namespace.folder() + "/" + name : name;
  }

  private static Table table(Namespace namespace) {
    return switch (namespace) {
      case SHIP -> Table.SHIPS;
      case ROLE -> Table.ROLES;
      case CHARACTER -> Table.CHARACTERS;
      case EQUIPMENT, WEAPON -> Table.EQUIPMENT;
      case COMMODITY -> Table.COMMODITIES;
      case EXPLOSION -> Table.EXPLOSIONS;
      case DESCRIPTION -> Table.DESCRIPTIONS;
      case MISSIONTEXT -> Table.MISSIONTEXT;
      case EFFECT -> Table.EFFECTS;
      case CUSTOM_SOUND -> Table.CUSTOM_SOUNDS;
      case IMAGE, MUSIC, SOUND, MODEL, TEXTURE, SHADER, SCRIPT, SCENARIO, AI, CONFIG -> Table.FILES;
    };
  }
}
