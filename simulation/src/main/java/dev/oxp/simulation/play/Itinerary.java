package dev.oxp.simulation.play;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.systems.SystemKey;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** The game that {@code oxp run} plays: a little of everything, and all that the pack adds. */
final class Itinerary {
  private static final List<String> SCREENS =
      List.of(
          "MANIFEST",
          "EQUIP_SHIP",
          "SHORT_RANGE_CHART",
          "LONG_RANGE_CHART",
          "SYSTEM_DATA",
          "MARKET",
          "STATUS");
  private static final int MOST_ERRANDS = 3;
  private static final int LONGEST_ERRAND = 8;
  private static final long ALLOWANCE = 1_000_000;

  /** A pack that works hard in every frame would otherwise take many minutes. */
  private static final long MOST_INSTRUCTIONS = 1_500_000_000;

  private final Session session;
  private final Workspace workspace;
  private final PlayerActions player;
  private final Random random;
  private final ScreenExplorer explorer;
  private final ShipMeetings meetings;
  private SavedGame saved = SavedGame.fresh();

  Itinerary(Session session, Session.Setting setting) {
    this.session = session;
    workspace = setting.workspace();
    player = new PlayerActions(session);
    random = new Random(setting.seed());
    explorer = new ScreenExplorer(player, random);
    meetings = new ShipMeetings(player, workspace);
  }

  private World world() {
    return session.world();
  }

  void play() {
    attempt(player::settle);
    tourStation(false);
    shop();
    attempt(() -> saved = player.save());
    fly();
    fightThosePresent(true);
    meetings.kinds().stream()
        .filter(design -> !meetings.needsAnOccasion(design))
        .forEach(this::meet);
    tourStation(false);
    reload();
    runErrands();
    inFlight(() -> player.jump(PlayerTravel.Jump.STANDARD, neighbour()));
    fly();
    fightThosePresent(false);
    tourStation(true);
    inFlight(() -> player.jump(PlayerTravel.Jump.MISJUMP, neighbour()));
    inFlight(() -> player.pass(25));
    inFlight(() -> player.jump(PlayerTravel.Jump.STANDARD, world().commander.system));
    inFlight(() -> player.jump(PlayerTravel.Jump.GALACTIC, world().commander.system));
    tourStation(false);
    reload();
    inFlight(() -> player.pass(5));
    // These come last, since their scripts may move a mission on to a stage that it has not earned.
    for (ShipDesigns.Design design :
        meetings.kinds().stream().filter(meetings::needsAnOccasion).toList()) {
      world()
          .faults()
          .doubtMissingValues(
              "the simulation added a ship itself, without whatever happens first in the game");
      meet(design);
    }
    inDock(() -> player.pass(2));
  }

  private void fightThosePresent(boolean onlyOwn) {
    meetings.present(onlyOwn).forEach(ship -> inFlight(() -> meetings.fight(ship)));
  }

  /** Tries an action. Scripts can move or kill the player at any time, so it may be impossible. */
  private void attempt(Runnable deed) {
    if (session.sandbox().spent() > MOST_INSTRUCTIONS) {
      world()
          .faults()
          .skipped(
              "the rest of the run, since the scripts had done as much work as a run allows",
              Optional.empty());
      return;
    }
    try {
      if (world().ship().isDead()) {
        player.load(saved);
      }
      explorer.answerScreens();
      deed.run();
      explorer.answerScreens();
    } catch (PlayerActions.Impossible impossible) {
      session.journal().step("(not possible: " + impossible.getMessage() + ")");
    }
  }

  private void inFlight(Runnable deed) {
    attempt(
        () -> {
          if (world().travel.isDocked()) {
            player.launch();
          }
        });
    attempt(deed);
  }

  private void inDock(Runnable deed) {
    attempt(
        () -> {
          if (world().travel.isInFlight()) {
            player.dock(Optional.empty());
          }
        });
    attempt(deed);
  }

  private void reload() {
    inDock(
        () -> {
          saved = player.save();
          player.load(saved);
        });
  }

  /** The board's missions are accepted, and are left to run until the last tour tries all else. */
  private void tourStation(boolean wholeBoard) {
    inDock(() -> player.pass(2));
    SCREENS.forEach(screen -> attempt(() -> player.look("GUI_SCREEN_" + screen)));
    attempt(
        () -> {
          for (Station.Service service : player.interfaces()) {
            if (BoardUser.isBoard(service) && !wholeBoard) {
              BoardUser board = new BoardUser(player);
              board.offers().stream()
                  .limit(MOST_ERRANDS)
                  .forEach(offer -> inDock(() -> board.take(offer, "Accept")));
            } else if (BoardUser.isBoard(service)
                || service
                    .owner()
                    .flatMap(ScriptObject::file)
                    .filter(workspace::isSubject)
                    .isPresent()) {
              inDock(() -> explorer.explore(service.key()));
            }
          }
        });
  }

  /** The pack's equipment, twice over since one item may need another, and what that requires. */
  private void shop() {
    session.journal().step("receive " + ALLOWANCE + " credits");
    world().commander.pay(ALLOWANCE);
    List<String> own =
        workspace.subjects().stream()
            .flatMap(pack -> ConfigCatalog.equipmentIn(pack).entrySet().stream())
            .flatMap(
                item ->
                    Stream.concat(
                        item.getValue().strings("requires_equipment").stream(),
                        Stream.of(item.getKey())))
            .toList();
    Set<String> bought = new HashSet<>();
    Stream.of(List.of("EQ_FUEL_SCOOPS"), own, own)
        .flatMap(List::stream)
        .forEach(
            key ->
                inDock(
                    () ->
                        world()
                            .outfitter
                            .item(key)
                            .filter(
                                item ->
                                    !bought.contains(key) && isOnShelves(item) && bought.add(key))
                            .ifPresent(player::buy)));
    inDock(() -> player.trade("food", 2));
    inDock(() -> player.trade("food", -1));
  }

  /** Whether it is surely for sale: legacy conditions, which are not modelled, may forbid it. */
  private boolean isOnShelves(Outfitter.Item item) {
    if (item.data().has("conditions")) {
      world()
          .faults()
          .skipped(
              "the legacy `conditions` of equipment, so such items are not bought",
              Optional.empty());
    }
    return !item.data().has("conditions") && world().outfitter.isForSale(item);
  }

  private void fly() {
    inFlight(() -> player.pass(30));
    for (String key : List.copyOf(world().outfitter.scripts.keySet())) {
      Stream.of("activated", "mode", "activated")
          .forEach(
              event ->
                  inFlight(
                      () -> {
                        player.use(key, event);
                        player.pass(2);
                      }));
    }
    transmit();
    attempt(() -> player.look(Screens.STATUS));
    attempt(() -> player.look(world().travel.isDocked() ? Screens.STATUS : Screens.MAIN));
    inFlight(() -> player.pass(30));
  }

  private void transmit() {
    session.comms().map(Broadcast::menu).orElse(List.of()).stream()
        .filter(line -> !line.isBuiltIn())
        .map(Broadcast.Line::text)
        .forEach(
            text ->
                inFlight(
                    () -> {
                      session.comms().stream()
                          .flatMap(comms -> comms.menu().stream())
                          .filter(line -> line.text().equals(text))
                          .findFirst()
                          .ifPresent(player::transmit);
                      player.pass(5);
                    }));
  }

  private void meet(ShipDesigns.Design design) {
    inFlight(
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
                        player.target(ship);
                        transmit();
                      }
                      inFlight(() -> meetings.fight(ship));
                    }));
  }

  private int neighbour() {
    List<StarSystem> near = player.neighbours();
    return near.get(random.nextInt(near.size())).id();
  }

  /**
   * Visits the systems that scripts have marked, and then those that the pack's planetinfo names.
   */
  private void runErrands() {
    Set<Integer> visited = new HashSet<>(Set.of(world().systems.here()));
    for (int errand = 0; errand < MOST_ERRANDS; errand++) {
      Stream<Integer> named =
          workspace.subjects().stream()
              .flatMap(pack -> pack.entries("planetinfo.plist"))
              .flatMap(declared -> SystemKey.parse(declared.entry().name()).stream())
              .filter(key -> key.galaxy() == world().commander.galaxy)
              .map(SystemKey::system)
              .filter(system -> !visited.contains(system));
      Optional<Integer> next =
          Stream.concat(
                  world().commander.markers.values().stream()
                      .map(marker -> marker.integer("system")),
                  named)
              .filter(
                  system ->
                      system < Galaxy.SIZE
                          && world()
                              .systems
                              .route(world().systems.here(), system, Weight.TIME)
                              .filter(route -> route.jumps() > 0 && route.jumps() <= LONGEST_ERRAND)
                              .isPresent())
              .findFirst();
      next.ifPresent(
          system -> {
            visited.add(system);
            inFlight(() -> player.goTo(system));
            inFlight(() -> player.pass(10));
            fightThosePresent(true);
            tourStation(false);
          });
    }
  }
}
