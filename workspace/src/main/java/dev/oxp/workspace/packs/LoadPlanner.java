package dev.oxp.workspace.packs;

import static dev.oxp.workspace.packs.Admission.MANIFEST;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.LeftOut.Reason;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a {@link LoadPlan}, by the steps of the game's pathsWithAddOns and in their order. */
final class LoadPlanner {
  private static final String REQUIRED = "requires_oxps";

  private final List<Pack> packs;
  private final List<Path> roots;
  private final Version game;
  private final boolean isComplete;
  private final Map<Pack, LeftOut> leftOut = new HashMap<>();
  private final Map<String, Pack> byIdentifier = new HashMap<>();

  /** A pack that was given under each identifier, whether or not it loads. */
  private final Map<String, Pack> given = new HashMap<>();

  LoadPlanner(List<Pack> packs, List<Path> roots, Version game, boolean isComplete) {
    this.isComplete = isComplete;
    this.packs = packs;
    this.roots = roots.stream().map(root -> root.toAbsolutePath().normalize()).toList();
    this.game = game;
  }

  LoadPlan plan(Optional<Scenario> scenario) {
    Restriction restriction = scenario.map(Scenario::restriction).orElse(Restriction.NONE);
    packs.forEach(
        pack -> Manifest.of(pack).identifier().ifPresent(id -> given.putIfAbsent(id, pack)));
    roots.forEach(this::skipUnseen);
    drop(pack -> Admission.refusal(pack, game));
    remaining().sorted(Comparator.comparingInt(this::rank)).toList().forEach(this::register);
    if (restriction.allowsAll()) {
      drop(LoadPlanner::scenarioOnly);
    }
    drop(this::conflict);
    int before;
    do {
      before = leftOut.size();
      drop(this::unmetDependency);
    } while (leftOut.size() > before);
    if (!restriction.allowsAll()) {
      Set<Pack> allowed = allowedBy(restriction);
      String why = "the scenario does not ask for it";
      drop(
          pack ->
              Optional.of(LeftOut.of(pack, Reason.NOT_IN_SCENARIO, why))
                  .filter(unused -> !allowed.contains(pack)));
    }
    Map<Pack, LeftOut> inOrder = new LinkedHashMap<>();
    packs.stream()
        .filter(leftOut::containsKey)
        .forEach(pack -> inOrder.put(pack, leftOut.get(pack)));
    Map<String, Pack> providers = new HashMap<>(given);
    providers.putAll(byIdentifier);
    return new LoadPlan(remaining().toList(), inOrder, providers, scenario, isComplete);
  }

  private Stream<Pack> remaining() {
    return packs.stream().filter(pack -> !leftOut.containsKey(pack));
  }

  /** Each is dropped at once, so that of two packs that refuse each other, one loads. */
  private void drop(Function<Pack, Optional<LeftOut>> test) {
    for (Pack pack : remaining().toList()) {
      test.apply(pack).ifPresent(refusal -> leftOut.put(pack, refusal));
    }
  }

  private Optional<Pack> loaded(String identifier) {
    return Optional.ofNullable(byIdentifier.get(identifier))
        .filter(pack -> !leftOut.containsKey(pack));
  }

  private int rank(Pack pack) {
    return (int) roots.stream().takeWhile(root -> !pack.location().startsWith(root)).count();
  }

  /** A folder in which the game would see no pack is no AddOns folder, but an author's project. */
  private void skipUnseen(Path root) {
    List<Pack> inside = packs.stream().filter(pack -> pack.location().startsWith(root)).toList();
    if (inside.stream().allMatch(pack -> unseenFolder(root, pack).isPresent())) {
      return;
    }
    for (Pack pack : inside) {
      if (!roots.contains(pack.location()) && roots.get(rank(pack)).equals(root)) {
        unseenFolder(root, pack)
            .map(folder -> "the name of the folder " + Wording.code(root.relativize(folder) + ""))
            .map(name -> LeftOut.of(pack, Reason.FOLDER_NAME, name + " does not end in .oxp"))
            .ifPresent(refusal -> leftOut.put(pack, refusal));
      }
    }
  }

  private static Optional<Path> unseenFolder(Path root, Pack pack) {
    return PackFinder.unseenFolder(
        root,
        pack.storage() == Pack.Storage.FOLDER ? pack.location() : pack.location().getParent());
  }

  private void register(Pack pack) {
    Manifest manifest = Admission.asRead(pack);
    Pack first = manifest.identifier().map(id -> byIdentifier.putIfAbsent(id, pack)).orElse(null);
    if (first != null) {
      String why =
          first.name()
              + " has the same identifier. Which of the two the game takes depends on the file"
              + " system";
      leftOut.put(
          pack,
          LeftOut.of(pack, Reason.DUPLICATE, why)
              .at(MANIFEST, manifest.manifest().flatMap(all -> all.value("identifier"))));
    }
  }

  private static Optional<LeftOut> scenarioOnly(Pack pack) {
    Manifest manifest = Admission.asRead(pack);
    String why = "it is for scenarios only, and this is a standard game";
    return manifest
        .manifest()
        .filter(unused -> manifest.isScenarioOnly())
        .map(all -> LeftOut.of(pack, Reason.SCENARIO_ONLY, why).at(MANIFEST, all.value("tags")));
  }

  private Optional<LeftOut> conflict(Pack pack) {
    for (Value item : relations(pack, "conflict_oxps")) {
      String identifier = identifierOf(item);
      Optional<Pack> other = loaded(identifier);
      if (versionOf(identifier).filter(version -> admits(item, version)).isPresent()) {
        String why =
            "it declares a conflict with "
                + other.map(it -> it.equals(pack) ? "itself" : it.name()).orElse("the game");
        return Optional.of(LeftOut.of(pack, Reason.CONFLICT, why).at(MANIFEST, Optional.of(item)));
      }
    }
    return Optional.empty();
  }

  private Optional<LeftOut> unmetDependency(Pack pack) {
    return relations(pack, REQUIRED).stream()
        .flatMap(
            item ->
                whyUnmet(item)
                    .map(why -> LeftOut.of(pack, Reason.UNMET_DEPENDENCY, why))
                    .map(refusal -> refusal.at(MANIFEST, Optional.of(item)))
                    .stream())
        .findFirst();
  }

  private Optional<String> whyUnmet(Value item) {
    String identifier = identifierOf(item);
    if (identifier.isEmpty()) {
      return Optional.of("an item of its `requires_oxps` has no `identifier`");
    }
    Optional<Version> version = versionOf(identifier);
    if (version.isPresent()) {
      return version
          .filter(found -> !admits(item, found))
          .map(
              found ->
                  "it needs another version of " + Wording.code(identifier) + " than " + found);
    }
    if (isComplete && !given.containsKey(identifier)) {
      return Optional.of("it needs " + Wording.code(identifier) + ", which is not here");
    }
    return Optional.ofNullable(byIdentifier.getOrDefault(identifier, given.get(identifier)))
        .map(
            other ->
                "it needs "
                    + other.name()
                    + (leftOut.containsKey(other)
                        ? ", which is not loaded either"
                        : ", whose manifest.plist does not parse"));
  }

  private Optional<Version> versionOf(String identifier) {
    return identifier.equals(Game.IDENTIFIER)
        ? Optional.of(game)
        : loaded(identifier)
            .flatMap(pack -> Manifest.of(pack).manifest())
            .flatMap(manifest -> manifest.string("version"))
            .map(Version::of);
  }

  private Set<Pack> allowedBy(Restriction restriction) {
    Set<Pack> allowed = new HashSet<>();
    Deque<Pack> pending = new ArrayDeque<>();
    remaining()
        .filter(pack -> restriction.asksFor(Admission.asRead(pack)) || Game.isResources(pack))
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      Pack pack = pending.pop();
      if (allowed.add(pack)) {
        relations(pack, REQUIRED).forEach(it -> loaded(identifierOf(it)).ifPresent(pending::add));
      }
    }
    return allowed;
  }

  /** Not {@link Manifest#relations}, which passes over the faults that the rules report apart. */
  private static List<Value> relations(Pack pack, String key) {
    return Admission.asRead(pack)
        .manifest()
        .flatMap(manifest -> manifest.value(key))
        .map(Values::items)
        .orElse(List.of());
  }

  private static String identifierOf(Value relation) {
    return Values.dictionary(relation).flatMap(it -> it.string("identifier")).orElse("");
  }

  private static boolean admits(Value relation, Version version) {
    Optional<Dictionary> range = Values.dictionary(relation);
    Function<String, Optional<Version>> bound =
        key -> range.flatMap(it -> it.string(key)).map(Version::of);
    return bound.apply("version").filter(least -> least.isAfter(version)).isEmpty()
        && bound.apply("maximum_version").filter(version::isAfter).isEmpty();
  }
}
