package dev.oxp.simulation.play;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.systems.SystemKey;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code oxp run} does again and again: in a station, in flight, and between systems. */
final class Routines {
  private static final List<String> SCREENS =
      List.of(
          "MANIFEST",
          "EQUIP_SHIP",
          "SHORT_RANGE_CHART",
          "LONG_RANGE_CHART",
          "SYSTEM_DATA",
          "MARKET",
          "STATUS");
  private static final int MOST_MISSIONS = 3;
  private static final int LONGEST_ERRAND = 8;
  private static final long ALLOWANCE = 1_000_000;

  final ShipMeetings meetings;
  private final Session session;
  private final Workspace workspace;
  private final Attempts attempts;
  private final PlayerActions player;
  private final TargetActions targets;
  private final TradeActions trader;
  private final Random random;
  private final Set<String> bought = new HashSet<>();

  Routines(Session session, Workspace workspace, Attempts attempts, Random random) {
    this.session = session;
    this.workspace = workspace;
    this.attempts = attempts;
    this.random = random;
    player = attempts.player;
    targets = new TargetActions(player);
    trader = new TradeActions(player);
    meetings = new ShipMeetings(player, workspace);
  }

  private World world() {
    return session.world();
  }

  /** Looks at each screen, and uses the interfaces. */
  void tourStation(boolean wholeBoard) {
    attempts.inDock(() -> player.pass(2));
    SCREENS.forEach(screen -> attempts.attempt(() -> player.look("GUI_SCREEN_" + screen)));
    useInterfaces(wholeBoard);
  }

  /** The board's missions are accepted, and are left to run until the last tour tries all else. */
  void useInterfaces(boolean wholeBoard) {
    attempts.attempt(
        () -> {
          for (Station.Service service : player.interfaces()) {
            if (BoardUser.isBoard(service) && !wholeBoard) {
              BoardUser board = new BoardUser(player);
              board.offers().stream()
                  .limit(MOST_MISSIONS)
                  .forEach(offer -> attempts.inDock(() -> board.take(offer, "Accept")));
            } else if (BoardUser.isBoard(service)
                || service
                    .owner()
                    .flatMap(ScriptObject::file)
                    .filter(workspace::isSubject)
                    .isPresent()) {
              attempts.inDock(() -> attempts.screens.explore(service.key()));
            }
          }
        });
  }

  /**
   * Buys the pack's equipment, twice over since one item may need another, and what that requires.
   * Each item is bought once in a run. It says whether there was anything new.
   */
  boolean shop() {
    List<String> own =
        workspace.subjects().stream()
            .flatMap(pack -> ConfigCatalog.equipmentIn(pack).entrySet().stream())
            .flatMap(
                item ->
                    Stream.concat(
                        item.getValue().strings("requires_equipment").stream(),
                        Stream.of(item.getKey())))
            .toList();
    int before = bought.size();
    Stream.of(List.of("EQ_FUEL_SCOOPS"), own, own)
        .flatMap(List::stream)
        .filter(key -> !bought.contains(key))
        .forEach(key -> attempts.inDock(() -> buy(key)));
    return bought.size() > before;
  }

  void receiveAllowance() {
    session.journal().step("receive " + ALLOWANCE + " credits");
    world().player.commander.pay(ALLOWANCE);
  }

  private void buy(String key) {
    world()
        .fleet
        .outfitter
        .item(key)
        .filter(item -> world().fleet.outfitter.isForSale(item) && bought.add(key))
        .ifPresent(trader::buy);
  }

  void fly() {
    attempts.inFlight(() -> player.pass(30));
    useEquipment();
    transmit();
    attempts.attempt(() -> player.look(Screens.STATUS));
    attempts.attempt(
        () -> player.look(world().player.travel.isDocked() ? Screens.STATUS : Screens.MAIN));
    attempts.inFlight(() -> player.pass(30));
  }

  void useEquipment() {
    useEquipment(() -> {});
  }

  /** Presses the keys of each primable item, each time after something that sets the scene. */
  void useEquipment(Runnable before) {
    for (String key : List.copyOf(world().fleet.outfitter.scripts.keySet())) {
      for (String event : List.of("activated", "mode", "activated")) {
        attempts.inFlight(
            () -> {
              before.run();
              player.use(key, event);
              player.pass(2);
            });
      }
    }
  }

  void transmit() {
    session.comms().map(Broadcast::menu).orElse(List.of()).stream()
        .filter(line -> !line.isBuiltIn())
        .map(Broadcast.Line::text)
        .forEach(
            text ->
                attempts.inFlight(
                    () -> {
                      session.comms().stream()
                          .flatMap(comms -> comms.menu().stream())
                          .filter(line -> line.text().equals(text))
                          .findFirst()
                          .ifPresent(player::transmit);
                      player.pass(5);
                    }));
  }

  void fightThosePresent(boolean onlyOwn) {
    meetings.present(onlyOwn).forEach(ship -> attempts.inFlight(() -> meetings.fight(ship)));
  }

  void meet(ShipDesigns.Design design) {
    attempts.inFlight(
        () ->
            meetings
                .spawn(design)
                .ifPresent(
                    ship -> {
                      player.pass(1);
                      if (ship instanceof Station station) {
                        player.dock(Optional.of(station));
                        tourStation(false);
                      } else {
                        targets.target(ship);
                        transmit();
                      }
                      attempts.inFlight(() -> meetings.fight(ship));
                    }));
  }

  int neighbour() {
    List<StarSystem> near = player.neighbours();
    return near.get(random.nextInt(near.size())).id();
  }

  /**
   * The first system within a few jumps that a script has marked, or else the nearest that
   * planetinfo names.
   */
  Optional<Integer> nextErrand(Set<Integer> visited) {
    Stream<Integer> marked =
        world().player.commander.markers.values().stream().map(marker -> marker.integer("system"));
    Stream<Integer> named =
        workspace.subjects().stream()
            .flatMap(pack -> pack.entries("planetinfo.plist"))
            .flatMap(declared -> SystemKey.parse(declared.entry().name()).stream())
            .filter(key -> key.galaxy() == world().player.commander.galaxy)
            .map(SystemKey::system)
            .filter(system -> !visited.contains(system));
    return marked
        .filter(this::isNear)
        .findFirst()
        .or(() -> named.filter(this::isNear).min(Comparator.comparingInt(this::jumpsTo)));
  }

  /** Whether it is another system, and a few jumps lead there. */
  boolean isNear(int system) {
    int jumps = jumpsTo(system);
    return jumps > 0 && jumps <= LONGEST_ERRAND;
  }

  /** None if there is no route. */
  int jumpsTo(int system) {
    SystemProperties systems = world().universe.systems;
    return system < Galaxy.SIZE
        ? systems.route(systems.here(), system, Weight.TIME).map(Route::jumps).orElse(0)
        : 0;
  }

  /**
   * Goes to a system, which may be this one, and fights those of the pack's ships that are there.
   */
  void visit(int system) {
    attempts.inFlight(() -> player.goTo(system));
    attempts.inFlight(() -> player.pass(10));
    fightThosePresent(true);
  }
}
