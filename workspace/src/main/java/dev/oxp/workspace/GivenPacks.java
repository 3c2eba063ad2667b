package dev.oxp.workspace;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Scenario;
import dev.oxp.workspace.settings.ConfiguredDependencies;
import dev.oxp.workspace.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every pack that a workspace was given, whether or not the game would load it. */
final class GivenPacks {
  final Path target;
  final Game game;
  final List<Pack> dependencies;
  final List<Pack> subjects;
  final List<Pack> installed;

  /** In load order. */
  final List<Pack> all;

  /** The settings file at the root of a folder of packs, as a pack of one file. */
  final Optional<Pack> folderSettings;

  final boolean isDeclaredComplete;
  final Supplier<LoadPlan> plan = Suppliers.memoize(this::planStandardGame);

  /** The reader is for the settings, and the packs that they name. */
  GivenPacks(
      Path target,
      Game game,
      List<Pack> dependencies,
      List<Pack> subjects,
      boolean isDeclaredComplete,
      Function<Path, Pack> reader) {
    this.target = target;
    this.game = game;
    this.dependencies = dependencies;
    this.subjects = subjects;
    this.isDeclaredComplete = isDeclaredComplete;
    Set<Path> own = subjects.stream().map(Pack::location).collect(toSet());
    Set<Path> supplied = dependencies.stream().map(Pack::location).collect(toSet());
    folderSettings =
        Optional.of(target.resolve(Settings.FILE))
            .filter(file -> isFolderOfPacks() && Files.isRegularFile(file))
            .map(reader);
    Stream<Pack> named =
        Stream.concat(folderSettings.stream(), subjects.stream())
            .flatMap(ConfiguredDependencies::of)
            .distinct()
            .filter(path -> !own.contains(path) && !supplied.contains(path))
            .map(reader);
    List<Pack> atHand =
        Streams.concat(
                named,
                dependencies.stream().filter(d -> !own.contains(d.location())),
                subjects.stream())
            .toList();
    installed = game.installed().requiredBy(atHand, reader);
    all = Stream.concat(installed.stream(), atHand.stream()).toList();
  }

  private boolean isFolderOfPacks() {
    return !subjects.isEmpty()
        && subjects.stream().noneMatch(pack -> target.startsWith(pack.location()));
  }

  /** The game, in the release that the settings ask for. */
  Game configuredGame() {
    return (subjects.size() == 1 ? Optional.of(settings(subjects.get(0))) : ofFolder())
        .flatMap(Settings::game)
        .map(game::as)
        .orElse(game);
  }

  Settings settings(Pack pack) {
    Settings own = Settings.of(pack);
    return ofFolder()
        .filter(unused -> pack.location().startsWith(target))
        .map(folder -> own.within(folder, target.relativize(pack.location())))
        .orElse(own);
  }

  private Optional<Settings> ofFolder() {
    return folderSettings.map(Settings::of);
  }

  boolean isComplete() {
    boolean isAddOns = "AddOns".equalsIgnoreCase(String.valueOf(target.getFileName()));
    return isDeclaredComplete
        || (subjects.size() == 1 ? Optional.of(settings(subjects.get(0))) : ofFolder())
            .flatMap(Settings::complete)
            .orElse(isAddOns && isFolderOfPacks());
  }

  private LoadPlan planStandardGame() {
    // A pack that was named is seen, whatever its folder is called.
    Stream<Path> named =
        dependencies.stream().map(Pack::location).filter(path -> path.startsWith(target));
    Path root =
        subjects.stream().map(Pack::location).filter(target::startsWith).findFirst().orElse(target);
    return plan(Stream.concat(Stream.of(root), named).toList(), Optional.empty());
  }

  LoadPlan plan(List<Path> roots, Optional<Scenario> scenario) {
    return LoadPlan.of(all, roots, configuredGame().version(), scenario, isComplete());
  }

  /** The packs that see each other. One that is checked alone is among them, loaded or not. */
  List<Pack> together() {
    if (all.size() == subjects.size() && all.size() <= 1) {
      return all;
    }
    Set<Pack> own = Set.copyOf(subjects);
    return subjects.size() == 1
        ? around(subjects.get(0))
        : all.stream()
            .filter(pack -> own.contains(pack) ? plan.get().loads(pack) : isSupplied(pack))
            .toList();
  }

  /** The subjects that are not among those. */
  List<Pack> apart() {
    return subjects.size() <= 1
        ? List.of()
        : subjects.stream().filter(pack -> !plan.get().loads(pack)).toList();
  }

  /**
   * What a pack is checked with when it stands alone: itself, what was supplied for it, and what it
   * asks for. A required pack that is dropped is reported once, and not for each name in it.
   */
  List<Pack> around(Pack pack) {
    LoadPlan standard = plan.get();
    Set<Pack> wanted = new HashSet<>();
    Deque<Pack> pending = new ArrayDeque<>(List.of(pack));
    while (!pending.isEmpty()) {
      Pack next = pending.pop();
      if (wanted.add(next)) {
        Stream.of("requires_oxps", "optional_oxps")
            .flatMap(key -> Manifest.of(next).relations(key).stream())
            .flatMap(relation -> standard.provider(relation.identifier().getValue()).stream())
            .forEach(pending::add);
      }
    }
    Set<Pack> own = Set.copyOf(subjects);
    Manifest manifest = Manifest.of(pack);
    return all.stream()
        .filter(
            other ->
                wanted.contains(other)
                    || (!own.contains(other) && isSupplied(other))
                    || (standard.isLeftOut(other, LeftOut.Reason.SCENARIO_ONLY)
                        && manifest.isScenarioOnly()))
        .filter(
            other ->
                other.equals(pack)
                    || manifest.identifier().isEmpty()
                    || !manifest.identifier().equals(Manifest.of(other).identifier()))
        .toList();
  }

  /** An author who names a dependency wants it read, even if this game would refuse it. */
  private boolean isSupplied(Pack dependency) {
    return !plan.get().isLeftOut(dependency, LeftOut.Reason.DUPLICATE)
        && !plan.get().isSpareVariant(dependency);
  }

  /** All that a rule can learn of the packs that it does not see. */
  Object outline() {
    return List.of(
        isComplete(),
        folderSettings.stream().flatMap(it -> it.files().stream()).map(PackFile::version).toList(),
        all.size() <= 1
            ? List.of()
            : all.stream()
                .map(
                    pack ->
                        List.of(
                            pack.location(),
                            Manifest.of(pack).identifier(),
                            Manifest.of(pack).version(),
                            plan.get().refusal(pack).map(LeftOut::why)))
                .toList());
  }
}
