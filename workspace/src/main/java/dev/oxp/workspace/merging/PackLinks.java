package dev.oxp.workspace.merging;

import static java.util.stream.Collectors.toSet;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.binding.References;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.ScriptSummary;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.symbols.Definition;
import dev.oxp.workspace.symbols.Definitions;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What each pack needs of the others: what its manifest says, and what its files use. */
public final class PackLinks {
  /** How one pack bears on another. */
  public enum Kind {
    REQUIRES("requires_oxps"),
    OPTIONAL("optional_oxps"),
    CONFLICTS("conflict_oxps"),
    /** It uses something that only the other has, and its manifest does not say so. */
    UNDECLARED("");

    private final String list;

    Kind(String list) {
      this.list = list;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One pack's relation to another.
   *
   * @param identifier the other's, or its name if it has none
   * @param to the other, if it is here
   * @param uses what is used without being declared
   */
  public record Link(Kind kind, String identifier, Optional<Pack> to, List<String> uses) {}

  private final Workspace game;
  private final Map<String, Pack> worldScripts = new HashMap<>();

  /** The workspace is {@link Workspace#asInGame}. */
  public PackLinks(Workspace game) {
    this.game = game;
    game.packs().parallelStream()
        .flatMap(pack -> ScriptClaims.worldScripts(game, pack))
        .toList()
        .forEach(claim -> worldScripts.put(claim.name(), claim.pack()));
  }

  /** The links of any pack that was given. Only in one that loads are undeclared ones sought. */
  public List<Link> of(Pack pack) {
    List<Link> links = new ArrayList<>();
    for (Kind kind : List.of(Kind.REQUIRES, Kind.OPTIONAL, Kind.CONFLICTS)) {
      Manifest.of(pack).relations(kind.list).stream()
          .map(relation -> relation.identifier().getValue())
          .filter(identifier -> !identifier.equals(Game.IDENTIFIER))
          .forEach(
              identifier ->
                  links.add(
                      new Link(kind, identifier, game.plan().provider(identifier), List.of())));
    }
    game.packs().stream()
        .filter(loaded -> loaded.location().equals(pack.location()))
        .forEach(loaded -> links.addAll(undeclared(loaded)));
    return links;
  }

  /** The packs at hand that one requires, directly or not, or lists as optional. */
  static Set<Pack> declaredBy(Workspace workspace, Pack pack) {
    return Stream.concat(
            workspace.dependencies(pack).stream(),
            Manifest.of(pack).relations(Kind.OPTIONAL.list).stream()
                .map(it -> it.identifier().getValue()))
        .flatMap(identifier -> workspace.withIdentifier(identifier).stream())
        .collect(toSet());
  }

  private List<Link> undeclared(Pack pack) {
    Map<Pack, Set<String>> used = new TreeMap<>(Comparator.comparing(Pack::location));
    BiConsumer<Pack, String> note =
        (other, what) -> used.computeIfAbsent(other, unused -> new TreeSet<>()).add(what);
    Set<String> own =
        WorldScripts.ownFirst(game, pack)
            .flatMap(file -> ScriptSummary.of(file).name().stream())
            .collect(toSet());
    ScriptClaims.running(game, pack)
        .flatMap(file -> ScriptSummary.of(file).worldScripts().keySet().stream())
        .filter(name -> !own.contains(name) && !name.startsWith("oolite-"))
        .forEach(
            name ->
                Optional.ofNullable(worldScripts.get(name))
                    .ifPresent(other -> note.accept(other, "world script " + name)));
    Map<Namespace, Set<String>> defined = new EnumMap<>(Namespace.class);
    pack.files().stream()
        .filter(file -> file.isPlist() && (file.known().isPresent() || file.isAi()))
        .flatMap(file -> References.in(game, file).stream())
        .filter(name -> !Symbols.isGames(name.namespace(), name.name()))
        .forEach(
            name ->
                foreign(pack, name, defined)
                    .ifPresent(
                        other -> note.accept(other, name.namespace().noun() + " " + name.name())));
    Set<Pack> declared = declaredBy(game, pack);
    return used.entrySet().stream()
        .filter(each -> game.packs().contains(each.getKey()) && !declared.contains(each.getKey()))
        .filter(
            each ->
                !pack.location().startsWith(each.getKey().location())
                    && !each.getKey().location().startsWith(pack.location()))
        .map(
            each ->
                new Link(
                    Kind.UNDECLARED,
                    Manifest.of(each.getKey()).identifier().orElse(each.getKey().name()),
                    Optional.of(each.getKey()),
                    List.copyOf(each.getValue())))
        .toList();
  }

  /** The pack that a name comes from, unless this one has it too. */
  private Optional<Pack> foreign(Pack pack, Reference name, Map<Namespace, Set<String>> defined) {
    if (!(Symbols.of(game).resolve(name) instanceof Resolution.Found found)) {
      return Optional.empty();
    }
    Namespace namespace =
        name.namespace() == Namespace.ROLE && name.name().startsWith("[")
            ? Namespace.SHIP
            : name.namespace();
    return found
        .definition()
        .filter(
            it ->
                namespace.isFile()
                    ? pack.fileInAnyCase(it.file().path())
                        .or(() -> pack.fileInAnyCase(it.name()))
                        .isEmpty()
                    : !defined
                        .computeIfAbsent(
                            namespace,
                            unused ->
                                Definitions.in(pack, namespace)
                                    .map(Definition::name)
                                    .collect(toSet()))
                        .contains(it.name()))
        .map(it -> game.layerOf(it.file()));
  }
}
