package dev.oxp.simulation;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.api.GameApi;
import dev.oxp.simulation.board.BulletinBoard;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.host.ApiInstaller;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Sandbox;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.legacy.LegacyScripts;
import dev.oxp.simulation.saves.InvalidSaveException;
import dev.oxp.simulation.saves.SaveFile;
import dev.oxp.simulation.strength.OxpStrength;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Scenario;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a workspace: a new game, and each game that is loaded from it. */
public final class Session {
  /**
   * What decides a run.
   *
   * @param order 0 for start-up in load order, 1 for its reverse, and any other for a shuffle
   * @param attach is given the session before it starts, as to listen to its execution
   */
  public record Setting(Workspace workspace, long seed, int order, Consumer<Session> attach) {
    public Setting(Workspace workspace, long seed, int order) {
      this(workspace, seed, order, session -> {});
    }
  }

  private final Setting setting;
  private final Journal journal = new Journal();
  private final Sandbox sandbox;
  private final FaultAttribution faults;
  private @Nullable World world;
  private Optional<Broadcast> comms = Optional.empty();
  private int loads;
  private Consumer<World> loadWatcher = loaded -> {};

  private Session(Setting setting) {
    this.setting = setting;
    Workspace workspace = setting.workspace;
    sandbox = new Sandbox(workspace, journal);
    List<String> stoodIn =
        Stream.of(BulletinBoard.NAME, Broadcast.NAME)
            .map(name -> requireNonNull(Api.LIBRARIES.get(name)).identifier())
            .toList();
    faults =
        new FaultAttribution(
            sandbox,
            journal,
            workspace.subjects().stream()
                .flatMap(pack -> workspace.absentDependencies(pack).stream())
                .filter(id -> !stoodIn.contains(id))
                .distinct()
                .toList());
  }

  /** Starts a new game and runs the player's actions, unless a script exceeds its budget first. */
  public static Journal play(Setting setting, Consumer<Session> player)
      throws InterruptedException {
    Session session = new Session(setting);
    setting.attach.accept(session);
    session.sandbox.run(
        () -> {
          session.start();
          player.accept(session);
        });
    return session.journal;
  }

  private void start() {
    Optional<Scenario> scenario = setting.workspace.scenario();
    if (scenario.isEmpty()) {
      journal.step("start a new game");
      load(SavedGame.fresh());
      return;
    }
    PackFile save = scenario.get().save();
    journal.step(
        (scenario.get().pack().isPresent() ? "start the scenario " : "load ") + save.name());
    try {
      load(SaveFile.read(save).open(setting.workspace));
    } catch (InvalidSaveException changed) {
      throw new IllegalStateException(save.name() + " no longer opens", changed);
    }
  }

  /** The current world. Loading a saved game replaces it. */
  public World world() {
    return requireNonNull(world);
  }

  /** Has each world passed on before it starts. */
  public void watchLoads(Consumer<World> only) {
    loadWatcher = only;
  }

  public Journal journal() {
    return journal;
  }

  public Sandbox sandbox() {
    return sandbox;
  }

  /** Empty where the real library is running. */
  public Optional<Broadcast> comms() {
    return comms;
  }

  /** Loads a real saved game, and says what of it is missing from the run. */
  public void load(SaveFile.Opened save) {
    for (String part : save.leftOut()) {
      journal.report(
          RunFinding.Kind.NOT_MODELLED,
          "Not modelled: of the saved game, " + part + ".",
          Optional.empty());
    }
    load(save.game());
  }

  public void load(SavedGame saved) {
    long seed = setting.seed * 1009 + loads++;
    World next =
        new World(
            setting.workspace,
            clock -> new ScriptHost(sandbox, journal, faults, seed, clock::absolute),
            saved);
    world = next;
    loadWatcher.accept(next);
    new ApiInstaller(next.host, GameApi.bind(next), setting.workspace.game().version()).install();
    next.events.reorderStartUp(this::ordered);
    LegacyScripts legacy = new LegacyScripts(next);
    next.setLegacy(legacy);
    next.start(() -> loadScripts(next, legacy));
  }

  private void loadScripts(World into, LegacyScripts legacy) {
    Broadcast broadcast = new Broadcast(into);
    into.events.add(BulletinBoard.standIn(into));
    into.events.add(broadcast.script());
    OxpStrength.standIn(into).ifPresent(into.events::add);
    Workspace workspace = setting.workspace;
    workspace.layers().stream()
        .flatMap(
            pack ->
                Stream.concat(
                    WorldScripts.loaded(workspace, pack),
                    pack.files().stream().filter(MissionFiles::counts)))
        .distinct()
        .forEach(
            file -> {
              if (file.isPlist()) {
                legacy.load(file);
              } else {
                into.host.load(file, ScriptKind.WORLD, GameData.EMPTY).ifPresent(into.events::add);
              }
            });
    comms =
        Optional.of(broadcast)
            .filter(ours -> ours.script().equals(into.events.scripts().get(Broadcast.NAME)));
  }

  /** The stand-ins and the game's own scripts stay in front. */
  private List<ScriptObject> ordered(List<ScriptObject> scripts) {
    List<ScriptObject> all = new ArrayList<>(scripts);
    List<ScriptObject> movable =
        all.subList(
            (int)
                all.stream()
                    .takeWhile(script -> script.file().filter(this::isInAPack).isEmpty())
                    .count(),
            all.size());
    if (setting.order == 1) {
      Collections.reverse(movable);
    } else if (setting.order > 1) {
      Collections.shuffle(
          movable, new Random(new SplittableRandom(setting.seed * 31 + setting.order).nextLong()));
    }
    return all;
  }

  private boolean isInAPack(PackFile file) {
    return setting.workspace.packs().stream().anyMatch(pack -> pack.holds(file));
  }

  /** The names of the packs' world scripts, in this run's order of start-up. */
  public List<String> startUpOrder() {
    return ordered(List.copyOf(world().events.scripts().values())).stream()
        .filter(script -> script.file().filter(this::isInAPack).isPresent())
        .map(ScriptObject::name)
        .toList();
  }
}
