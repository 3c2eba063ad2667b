package dev.oxp.simulation.play;

import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.PlayerPilot;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * How a player passes time, travels and works the screens. Each action is a step of the journal,
 * and says why if it is impossible. {@link TradeActions}, {@link TargetActions} and {@link
 * Misfortunes} build on it.
 */
public final class PlayerActions {
  /** An action that the present state of the game does not allow. */
  public static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Impossible(String reason) {
      super(reason);
    }
  }

  private static final double COUNTDOWN_SECONDS = 15;

  /** A script may turn each launch into a docking, and each docking into a launch. */
  private static final double LONGEST_MANOEUVRE = 120;

  private static final int MOST_SCREENS = 40;

  private final Session session;

  public PlayerActions(Session session) {
    this.session = session;
  }

  public World world() {
    return session.world();
  }

  FlightSimulation flight() {
    return FlightSimulation.of(world());
  }

  public static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Impossible(otherwise);
    }
  }

  static <T> T required(Optional<T> value, String otherwise) {
    return value.orElseThrow(() -> new Impossible(otherwise));
  }

  void step(String text) {
    require(!world().ship().isDead(), "The player is dead");
    session.journal().step(text);
  }

  /** Lets any launch, docking or jump come to its end, and reads the arrival report. */
  public void settle() {
    for (double waited = 0;
        (world().player.travel.isBusy() || flight().losses.isInEscapePod())
            && waited < LONGEST_MANOEUVRE
            && !world().ship().isDead();
        waited += World.FRAME) {
      world().frame();
    }
    for (int read = 0; read < MOST_SCREENS; read++) {
      world().player.screens.dismissReport();
    }
  }

  public void pass(double seconds) {
    step("wait " + Formats.general(seconds) + " s");
    world().pass(seconds);
    settle();
  }

  /**
   * Lets every ship fly, for a time or until a condition holds, which is asked each second. If the
   * player dies, time goes on as in the game, for half a minute at most.
   */
  public void fly(double seconds, PlayerPilot.Conduct conduct, BooleanSupplier until) {
    require(!flight().isFlying(), "Ships are flying already");
    step("fly for " + Formats.general(seconds) + " s");
    double start = flight().now();
    flight()
        .flyWhile(
            conduct,
            () -> {
              double passed = flight().now() - start;
              return passed < seconds && !(passed > 0 && passed % 1 == 0 && until.getAsBoolean());
            });
    settle();
  }

  /** Gives the player an item that an action needs, if it is not aboard. */
  void fit(String key) {
    if (!world().fleet.outfitter.provides(world().ship(), key)) {
      world()
          .fleet
          .outfitter
          .item(key)
          .ifPresent(item -> world().fleet.outfitter.award(world().ship(), item, "scripted"));
      require(
          world().fleet.outfitter.provides(world().ship(), key), "The ship cannot carry " + key);
    }
  }

  private Station station() {
    require(world().player.travel.isDocked(), "The player is not docked");
    return world().player.travel.dockedAt().orElseThrow();
  }

  /** The game takes no other key while a mission screen is up, unless that allows it. */
  private void leaveScreen() {
    for (int left = 0;
        left < MOST_SCREENS
            && world()
                .player
                .screens
                .current()
                .filter(screen -> screen.allowsInterrupt)
                .isPresent();
        left++) {
      world().player.screens.interrupt();
    }
    world()
        .player
        .screens
        .current()
        .ifPresent(
            screen ->
                require(
                    false,
                    "The screen " + Wording.code(screen.title) + " is waiting for an answer"));
  }

  void requireFlight() {
    require(world().player.travel.isInFlight(), "The player is not in flight");
  }

  public void launch() {
    station();
    if (world().player.screens.current().filter(screen -> !screen.allowsInterrupt).isPresent()) {
      leaveScreen();
    }
    step("launch");
    world().player.travel.launch();
    settle();
  }

  public void dock(Optional<Station> where) {
    requireFlight();
    Station station =
        required(
            where.or(world().space::mainStation).filter(found -> !found.isDead()),
            "There is no such station here");
    step("dock at " + station.shownName());
    approach(station);
    world().player.travel.dock(station);
    settle();
  }

  /** The player is put beside it: no flying is modelled. */
  public void approach(Entity entity) {
    world().ship().position =
        entity.root().position.plus(entity.orientation.forward().times(entity.radius + 1000));
    world().ship().velocity = Vec.ZERO;
  }

  /** The systems one jump away, of which there is at least one. */
  public List<StarSystem> neighbours() {
    List<StarSystem> near =
        world()
            .universe
            .systems
            .jumps()
            .neighbours(world().universe.systems.system(world().player.commander.system));
    require(!near.isEmpty(), "No system is in range");
    return near;
  }

  /** One jump, on a tank that is filled first. */
  public void jump(PlayerTravel.Jump jump, int destination) {
    requireFlight();
    step(
        jump == PlayerTravel.Jump.GALACTIC
            ? "jump to the next galaxy"
            : (jump == PlayerTravel.Jump.MISJUMP ? "misjump towards " : "jump to ")
                + world().content.texts.systemName(-1, destination));
    world().ship().fuel = JumpGraph.STANDARD_RANGE;
    world().player.commander.targetSystem = destination;
    world().player.travel.startCountdownInClearSpace(jump, destination, COUNTDOWN_SECONDS);
    settle();
  }

  /** Launches if need be, and takes the quickest route to a system's witchpoint. */
  public void goTo(int destination) {
    if (world().player.travel.isDocked()) {
      launch();
    }
    if (world().universe.systems.here() == SystemProperties.INTERSTELLAR) {
      jump(PlayerTravel.Jump.STANDARD, world().player.commander.system);
    }
    String name = world().content.texts.systemName(-1, destination);
    Route route =
        required(
            world()
                .universe
                .systems
                .route(world().universe.systems.here(), destination, Weight.TIME),
            "No chain of jumps leads to " + name);
    for (StarSystem next : route.systems().subList(1, route.systems().size())) {
      jump(PlayerTravel.Jump.STANDARD, next.id());
      require(
          world().universe.systems.here() == next.id(),
          "A script kept the player from reaching " + next.name());
    }
  }

  public void look(String gui) {
    leaveScreen();
    step("look at " + gui);
    world().player.screens.switchTo(gui);
  }

  /** Turns to a view in flight, such as {@code VIEW_AFT}. */
  void turnTo(String view) {
    requireFlight();
    require(world().player.screens.gui().equals(Screens.MAIN), "A screen is in the way");
    if (!world().player.screens.view().equals(view)) {
      step("turn to " + view);
      world().player.screens.turnTo(view);
    }
  }

  /** Turns to a screen that only a docked player has, and returns the station. */
  Station openStationScreen(String gui) {
    Station station = station();
    leaveScreen();
    world().player.screens.switchTo(gui);
    return station;
  }

  /** The entries of the interfaces screen, which is turned to first. */
  public List<Station.Service> interfaces() {
    openStationScreen(Screens.INTERFACES);
    return List.copyOf(station().services.values());
  }

  public void open(Station.Service service) {
    step("open " + Wording.code(service.title()));
    service.open().run();
    settle();
  }

  public void answer(Optional<String> key) {
    Screen screen = required(world().player.screens.current(), "No mission screen is showing");
    step(
        key.map(
                given ->
                    (screen.takesText ? "type " : "choose ")
                        + Wording.code(screen.choice(given).map(Screen.Choice::text).orElse(given)))
            .orElse("press space"));
    world().player.screens.answer(key);
    settle();
  }

  /** Primes an item, and presses the key for "activated" or for "mode". */
  public void use(String key, String event) {
    requireFlight();
    ScriptObject script =
        required(
            Optional.ofNullable(world().fleet.outfitter.scripts.get(key)),
            "The player has no primable " + key);
    step((event.equals("mode") ? "change the mode of " : "activate ") + key);
    world().fleet.outfitter.prime(key);
    world().host.send(script, event);
    settle();
  }

  public void transmit(Broadcast.Line line) {
    step("transmit " + Wording.code(line.text()));
    line.send().run();
  }

  public SavedGame save() {
    require(world().space.isMainStation(station()), "The player is not at the main station");
    leaveScreen();
    step("save");
    return world().player.screens.saveGame();
  }

  public void load(SavedGame saved) {
    session.journal().step("load the saved game");
    session.load(saved);
    settle();
  }
}
