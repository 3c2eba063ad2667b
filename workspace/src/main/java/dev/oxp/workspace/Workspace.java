package dev.oxp.workspace;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Memo;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import dev.oxp.workspace.packs.ReadTracker;
import dev.oxp.workspace.packs.Scenario;
import dev.oxp.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The game and the packs that load with it, at one moment. It never changes: {@link #refreshed}
 * makes the next one, which parses only what has changed.
 */
public final class Workspace {
  /** Up to this many are searched, so that an edit of one pack builds no index of files. */
  private static final int FEW_PACKS = 8;

  private final GivenPacks given;
  private final Game game;
  private final List<Pack> subjects;
  private final List<Pack> packs;
  private final Optional<Scenario> scenario;
  private final List<Pack> layers;
  private final Supplier<Map<PackFile, Pack>> owners = Suppliers.memoize(this::findOwners);
  private final Supplier<Set<Pack>> subjectSet = Suppliers.memoize(() -> Set.copyOf(subjects()));
  private final Memo memo = new Memo();
  private final QueryCache cache;

  /**
   * For each subject that the game leaves out, by its location, the workspace that it is checked
   * in.
   */
  private final Map<Path, Workspace> apart = new HashMap<>();

  /** Where in the load order each identifier first stands. */
  private record Identifiers(Map<String, Integer> first) {
    static Identifiers in(Workspace workspace) {
      Map<String, Integer> first = new HashMap<>();
      for (int i = 0; i < workspace.packs.size(); i++) {
        int place = i;
        Manifest.of(workspace.packs.get(i))
            .identifier()
            .ifPresent(identifier -> first.putIfAbsent(identifier, place));
      }
      return new Identifiers(first);
    }
  }

  private Workspace(
      GivenPacks given,
      Game game,
      List<Pack> subjects,
      List<Pack> packs,
      Optional<Scenario> scenario,
      Object outline,
      @Nullable Workspace previous) {
    this.given = given;
    this.game = game;
    this.subjects = subjects;
    this.packs = packs;
    this.layers = Stream.concat(game.resources().stream(), packs.stream()).toList();
    this.scenario = scenario;
    this.cache = new QueryCache(this, outline, previous == null ? null : previous.cache);
  }

  private static Workspace of(GivenPacks given, @Nullable Workspace previous) {
    Game game = given.configuredGame();
    Object outline = given.outline();
    Workspace whole =
        new Workspace(
            given, game, given.subjects, given.together(), Optional.empty(), outline, previous);
    for (Pack pack : given.apart()) {
      Workspace before =
          previous == null ? null : previous.apart.getOrDefault(pack.location(), previous);
      whole.apart.put(
          pack.location(),
          new Workspace(
              given, game, List.of(pack), given.around(pack), Optional.empty(), outline, before));
    }
    return whole;
  }

  /** Which of the packs load in a standard game. A rule may read it. */
  public LoadPlan plan() {
    return given.plan.get();
  }

  /** The same for a scenario, with roots as for {@link LoadPlan#of}. */
  public LoadPlan plan(List<Path> roots, Optional<Scenario> wanted) {
    return given.plan(roots, wanted);
  }

  /** What is left of it in a running game. To refresh, use the workspace that it was made from. */
  public Workspace loadedBy(LoadPlan plan) {
    return plan.scenario().isEmpty() && plan.loaded().equals(packs) && apart.isEmpty()
        ? this
        : only(plan.loaded(), game.under(plan.restriction()), plan.scenario());
  }

  /**
   * Just what a standard game reads: no pack that it leaves out, and no config plist that it
   * rejects.
   */
  public Workspace asInGame() {
    return only(
        plan().loaded().parallelStream().map(Pack::asParsed).toList(), game, Optional.empty());
  }

  /** With the packs that are left out too, for a game that may have loaded others. */
  public Workspace withEveryPack() {
    return packs.size() == given.all.size() ? this : only(given.all, game, Optional.empty());
  }

  private Workspace only(List<Pack> kept, Game under, Optional<Scenario> start) {
    Set<Path> own = given.subjects.stream().map(Pack::location).collect(toSet());
    return new Workspace(
        given,
        under,
        kept.stream().filter(pack -> own.contains(pack.location())).toList(),
        kept,
        start,
        List.of(),
        null);
  }

  /**
   * The workspace in which a subject is checked and edited. One that the game leaves out has its
   * own, so that it neither lends names to the others nor loses its own to them.
   */
  public Workspace around(Pack subject) {
    return apart.getOrDefault(subject.location(), this);
  }

  /** The same, taken to be all the packs that the player has. */
  public Workspace complete() {
    Map<Path, Pack> known = byLocation();
    return of(
        new GivenPacks(
            target(),
            given.game,
            given.dependencies,
            given.subjects,
            true,
            path -> known.computeIfAbsent(path, PackReader::read)),
        null);
  }

  /** A pack's settings, over those of its folder. */
  public Settings settings(Pack pack) {
    return given.settings(pack);
  }

  /** The settings file at the root of a folder of packs, as a pack of one file. */
  public Optional<Pack> folderSettings() {
    return given.folderSettings;
  }

  /** The scenario that its packs were {@linkplain #loadedBy loaded} for. */
  public Optional<Scenario> scenario() {
    return scenario;
  }

  /** Opens a pack, a folder of packs or a file in a pack; throws if the path is none of those. */
  public static Workspace open(Path target, Game game, List<Pack> dependencies) throws IOException {
    return of(
        new GivenPacks(
            target.toAbsolutePath().normalize(),
            game,
            dependencies,
            NamedPacks.at(target),
            false,
            PackReader::read),
        null);
  }

  /** A workspace with no packs yet, for {@link #refreshed(List, Map)} to fill. */
  public static Workspace empty(Path target, Game game, List<Pack> dependencies) {
    return of(new GivenPacks(target, game, dependencies, List.of(), false, PackReader::read), null);
  }

  /** The same packs as they are now on disk, under an editor's unsaved text. */
  public Workspace refreshed(Map<Path, String> buffers) {
    return refreshed(given.subjects.stream().map(Pack::location).toList(), buffers);
  }

  /** The same, with other packs to report on. They need not exist on disk yet. */
  public Workspace refreshed(List<Path> locations, Map<Path, String> buffers) {
    Map<Path, Pack> known = byLocation();
    return next(
        locations, path -> PackReader.read(path, buffers, Optional.ofNullable(known.get(path))));
  }

  /** The same packs under newer text. It is quick, as it lists no folder again. */
  public Workspace edited(Map<Path, String> buffers) {
    Map<Path, Pack> known = byLocation();
    return next(
        given.subjects.stream().map(Pack::location).toList(),
        path -> PackReader.edited(known.computeIfAbsent(path, PackReader::read), buffers));
  }

  /** The same packs, with another version of one. */
  public Workspace with(Pack changed) {
    Map<Path, Pack> known = byLocation();
    known.put(changed.location(), changed);
    return next(
        subjects.stream().map(Pack::location).toList(),
        path -> known.computeIfAbsent(path, PackReader::read));
  }

  /** Whether another snapshot has the same packs, with the same version of every file. */
  public boolean isSameAs(Workspace other) {
    return cache.isSameAs(other.cache)
        && apart.keySet().equals(other.apart.keySet())
        && apart.entrySet().stream()
            .allMatch(
                each -> each.getValue().isSameAs(other.apart.getOrDefault(each.getKey(), other)));
  }

  private Map<Path, Pack> byLocation() {
    Map<Path, Pack> known = new HashMap<>();
    Stream.concat(given.all.stream(), given.folderSettings.stream())
        .forEach(pack -> known.put(pack.location(), pack));
    return known;
  }

  private Workspace next(List<Path> locations, Function<Path, Pack> reader) {
    return of(
        new GivenPacks(
            target(),
            given.game,
            given.dependencies.stream().map(Pack::location).map(reader).toList(),
            locations.stream().map(reader).toList(),
            given.isDeclaredComplete,
            reader),
        this);
  }

  /** The absolute path that was opened. */
  public Path target() {
    return given.target;
  }

  public Game game() {
    return game;
  }

  /** The packs to report on. */
  public List<Pack> subjects() {
    return subjects;
  }

  /** The packs that were not given, but are required and were found in the game's install. */
  public List<Pack> installed() {
    return given.installed;
  }

  /** Every pack that it was given, in load order, whether or not the game would load it. */
  public List<Pack> given() {
    return given.all;
  }

  /** The packs that see each other, in load order: a later one overrides an earlier. */
  public List<Pack> packs() {
    return packs;
  }

  /** The same, after the game's own resources if we have them. */
  public List<Pack> layers() {
    return layers;
  }

  /** Whether one of the packs to report on holds the file. */
  public boolean isSubject(PackFile file) {
    return subjects.size() > FEW_PACKS
        ? Optional.ofNullable(owners.get().get(file)).filter(subjectSet.get()::contains).isPresent()
        : subjects.stream().anyMatch(pack -> pack.holds(file));
  }

  /** The pack, or the game's resources, that a file of this snapshot is in. */
  public Pack layerOf(PackFile file) {
    return layers.size() > FEW_PACKS
        ? Optional.ofNullable(owners.get().get(file)).orElseThrow()
        : Stream.concat(layers.stream(), given.all.stream())
            .filter(layer -> layer.holds(file))
            .findFirst()
            .orElseThrow();
  }

  private Map<PackFile, Pack> findOwners() {
    Map<PackFile, Pack> found = new HashMap<>();
    Stream.concat(layers.stream(), given.all.stream())
        .forEach(layer -> layer.files().forEach(file -> found.putIfAbsent(file, layer)));
    return found;
  }

  public Optional<Pack> withIdentifier(String identifier) {
    return Optional.ofNullable(derived(Identifiers.class, Identifiers::in).first.get(identifier))
        .map(packs::get);
  }

  /** The identifiers of the packs that one needs, directly or through those at hand. */
  public Set<String> dependencies(Pack pack) {
    Set<String> needed = new LinkedHashSet<>();
    Deque<Pack> pending = new ArrayDeque<>(List.of(pack));
    while (!pending.isEmpty()) {
      for (Manifest.Relation relation : Manifest.of(pending.pop()).relations("requires_oxps")) {
        String identifier = relation.identifier().getValue();
        if (!identifier.equals(Game.IDENTIFIER) && needed.add(identifier)) {
          withIdentifier(identifier).ifPresent(pending::add);
        }
      }
    }
    return needed;
  }

  /** Those of them that are not at hand. */
  public List<String> absentDependencies(Pack pack) {
    return dependencies(pack).stream()
        .filter(identifier -> withIdentifier(identifier).isEmpty())
        .toList();
  }

  /**
   * Whether any of the chosen scripts and plists holds this name anywhere. Each is chosen on its
   * own.
   */
  public boolean mentions(String text, Predicate<PackFile> among) {
    Optional<PackFile> found = new ReadTracker().during(() -> NameSearch.find(packs, text, among));
    found.ifPresentOrElse(
        ReadTracker::note, () -> ReadTracker.noteOther(new QueryCache.Absence(text)));
    return found.isPresent();
  }

  /**
   * Something worked out from several files, and kept for later snapshots until one of those
   * changes. So it must read them at once and not on demand, and neither it nor {@code derive} may
   * hold a workspace, a pack, or a file that it did not read.
   */
  @SuppressWarnings("unchecked") // A key always comes with the same function.
  public <T> T derived(Object key, Function<Workspace, T> derive) {
    return (T) cache.derived(key, derive);
  }

  /** The same for something that each pack has one of. The function gets that snapshot's pack. */
  public <T> T derived(Object key, Pack pack, BiFunction<Workspace, Pack, T> derive) {
    Path location = pack.location();
    return derived(new QueryCache.OfPack(key, location), new AtLocation<>(location, derive));
  }

  private record AtLocation<T>(Path location, BiFunction<Workspace, Pack, T> derive)
      implements Function<Workspace, T> {
    @Override
    public T apply(Workspace snapshot) {
      Pack pack =
          snapshot.layers.stream()
              .filter(layer -> layer.location().equals(location))
              .findFirst()
              .orElseThrow();
      return derive.apply(snapshot, pack);
    }
  }

  /** Like {@link #derived}, for a result used once in a snapshot. Its work may hold anything. */
  @SuppressWarnings("unchecked")
  public <T> T recalled(Object key, Supplier<T> work) {
    return (T) cache.recalled(key, work);
  }

  /** Something for this snapshot alone. A rule must learn nothing of a file's content from it. */
  public <T> T local(Class<T> type, Function<Workspace, T> make) {
    return memo.get(type, this, make);
  }
}
