package dev.oxp.simulation.world;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.ScriptHost;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.time.Clock;
import dev.oxp.simulation.time.FrameCallbacks;
import dev.oxp.simulation.time.Timers;
import dev.oxp.workspace.Workspace;
import java.util.LinkedHashMap;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One game, from its loading to the next: its parts, and the order in which a frame moves them. */
public final class World {
  /** A frame's length in seconds. A power of two, so that sums of it are exact. */
  public static final double FRAME = 1.0 / 16;

  public final Workspace workspace;
  public final ConfigCatalog catalog;
  public final ScriptHost host;
  public final PlayerState commander;
  public final Clock clock;
  public final Timers timers;
  public final FrameCallbacks frameCallbacks = new FrameCallbacks();
  public final Events events = new Events(this);
  public final Texts texts = new Texts(this);
  public final Space space = new Space(this);
  public final Population population = new Population(this);
  public final ShipFactory ships = new ShipFactory(this);
  public final EscortBuilder escorts = new EscortBuilder(this);
  public final Outfitter outfitter = new Outfitter(this);
  public final People people = new People(this);
  public final StationMarkets markets = new StationMarkets(this);
  public final Contracts contracts = new Contracts(this);
  public final Screens screens = new Screens(this);
  public final PlayerTravel travel = new PlayerTravel(this);
  public final Combat combat = new Combat(this);
  public final Salvage salvage = new Salvage(this);
  public final SystemProperties systems = new SystemProperties(this);

  private final SavedGame saved;
  private @Nullable Ship ship;
  private @Nullable Flight flight;
  private boolean isScriptless;
  private LegacyEngine legacy = LegacyEngine.NONE;

  public World(Workspace workspace, Function<Clock, ScriptHost> hosts, SavedGame saved) {
    this.workspace = workspace;
    this.saved = saved;
    catalog = ConfigCatalog.of(workspace);
    commander = saved.commander().copy();
    clock = new Clock(saved.clock());
    timers = new Timers(clock);
    host = hosts.apply(clock);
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
    commander.galaxy = galaxy;
    commander.system = system;
    ship = ships.playerShip(saved.shipKey());
    space.setUp(false);
  }

  boolean isScriptless() {
    return isScriptless;
  }

  /** In the order of the game's loadPlayerFromFile. The loader brings in the world scripts. */
  public void start(Runnable loader) {
    Ship player = ships.playerShip(saved.shipKey());
    ship = player;
    saved.restore(player);
    // A script's top level sees the system of the title screen, and no mission variables.
    commander.variables.clear();
    space.setUp(false);
    travel.placeInDock();
    loader.run();
    commander.variables.putAll(saved.commander().variables);
    ships.attachScript(player, player.data().string("script"));
    outfitter.afterLoad(player);
    space.clear();
    space.setUp(true);
    space.mainStation().orElseThrow().market = saved.market().map(LinkedHashMap::new);
    travel.placeInDock();
    events.atStartUp("startUp");
    population.populate();
    events.atStartUp("startUpComplete");
    screens.afterLoad();
  }

  public void frame() {
    long day = clock.day();
    clock.advance(FRAME);
    while (day < clock.day()) {
      events.toPlayer("dayChanged", ++day);
    }
    timers.fireDue();
    legacy.update();
    travel.update();
    flight().update();
    space.update(FRAME);
    population.update(FRAME);
    frameCallbacks.run(FRAME);
  }

  /** Lets real time pass. It stops if the player dies. */
  public void pass(double seconds) {
    for (double passed = 0; passed < seconds && !ship().isDead(); passed += FRAME) {
      frame();
    }
  }
}
