package dev.oxp.simulation.world;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.time.Clock;
import dev.oxp.simulation.time.GameTime;
import dev.oxp.workspace.Workspace;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One game, from its loading to the next: its parts, and the order in which a frame moves them. */
public final class World {
  /** A frame's length in seconds. A power of two, so that sums of it are exact. */
  public static final double FRAME = 1.0 / 16;

  public final Content content;
  public final GameTime time;
  public final ScriptHost host;
  public final Events events = new Events(this);
  public final Universe universe = new Universe(this);
  public final Space space = new Space(this);
  public final Fleet fleet = new Fleet(this);
  public final Player player;

  private final SavedGame saved;
  private @Nullable Ship ship;
  private @Nullable Flight flight;
  private boolean isScriptless;
  private Runnable beforeFrame = () -> {};
  private LegacyEngine legacy = LegacyEngine.NONE;

  public World(Workspace workspace, Function<Clock, ScriptHost> hosts, SavedGame saved) {
    this.saved = saved;
    content = new Content(this, workspace);
    time = new GameTime(saved.clock());
    player = new Player(this, saved.commander().copy());
    host = hosts.apply(time.clock);
  }

  /** The player's. */
  public Ship ship() {
    return requireNonNull(ship);
  }

  /** The saved game that this one began as. */
  public SavedGame loadedFrom() {
    return saved;
  }

  public LegacyEngine legacy() {
    return legacy;
  }

  public void setLegacy(LegacyEngine engine) {
    legacy = engine;
  }

  /** A world that is only looked at has none. */
  public Flight flight() {
    return requireNonNull(flight);
  }

  public void attach(Flight simulation) {
    flight = simulation;
  }

  public Random random() {
    return host.random();
  }

  public FaultAttribution faults() {
    return host.faults();
  }

  public void write(Journal.Channel channel, String text) {
    host.journal().write(channel, text);
  }

  /**
   * Replaces {@link #start}: sets up the player and the system's bodies, and never loads a script.
   */
  public void startWithoutScripts(int galaxy, int system) {
    isScriptless = true;
    player.commander.galaxy = galaxy;
    player.commander.system = system;
    ship = fleet.ships.playerShip(saved.shipKey());
    new SystemBuilder(this).setUp(false);
  }

  boolean isScriptless() {
    return isScriptless;
  }

  /** In the order of the game's loadPlayerFromFile. The loader brings in the world scripts. */
  public void start(Runnable loader) {
    Ship own = fleet.ships.playerShip(saved.shipKey());
    ship = own;
    // Scripts are loaded into a new game, and what their top level changes of the player is lost.
    SavedGame fresh = SavedGame.fresh();
    player.commander.become(fresh.commander());
    fresh.restore(own);
    new SystemBuilder(this).setUp(false);
    player.travel.placeInDock();
    loader.run();
    player.commander.become(fresh.commander());
    BuiltInEquipment.announceLikely(this);
    fleet.outfitter.strip(own);
    player.commander.takePlace(saved.commander());
    saved.restore(own);
    saved.equipment().forEach(key -> events.toPlayer("equipmentAdded", key));
    player.commander.become(saved.commander());
    fleet.ships.attachScript(own, own.data().string("script"));
    fleet.outfitter.afterLoad(own);
    space.clear();
    new SystemBuilder(this).setUp(true);
    saved
        .market()
        .ifPresent(amounts -> universe.markets.restore(space.mainStation().orElseThrow(), amounts));
    player.travel.placeInDock();
    events.atStartUp("startUp");
    universe.population.populate();
    events.atStartUp("startUpComplete");
    player.screens.afterLoad();
  }

  /** Has something done as each frame begins. */
  public void beforeEachFrame(Runnable action) {
    beforeFrame = action;
  }

  public void frame() {
    beforeFrame.run();
    universe.population.update(FRAME);
    long day = time.clock.day();
    time.clock.advance(FRAME);
    while (day < time.clock.day()) {
      events.toPlayer("dayChanged", ++day);
    }
    if (ship().isBlocked) {
      // Scripts stop their timers as the alert falls, before any of them finds the ship stale.
      player.travel.sensors.checkAlert();
    }
    time.timers.fireDue();
    legacy.update();
    player.travel.update();
    flight().update();
    space.update(FRAME);
    time.frameCallbacks.run(FRAME);
  }

  /** Lets real time pass. It stops if the player dies. */
  public void pass(double seconds) {
    for (double passed = 0; passed < seconds && !ship().isDead(); passed += FRAME) {
      frame();
    }
  }
}
