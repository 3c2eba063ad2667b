package dev.oxp.simulation.play;

import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.Shipyard;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The part of {@code oxp run} in which things go otherwise than an author would think. All of it
 * can happen in the game, so that what it finds is an error.
 */
final class BadLuck {
  private static final String BYSTANDER = "[cobra3-trader]";

  /** Long enough for most timers to fire once more. */
  private static final double AFTERMATH = 21;

  private static final int MOST_SHIPS_BOUGHT = 3;

  private final Attempts attempts;
  private final Routines routines;
  private final PlayerActions player;
  private final TargetActions targets;
  private final TradeActions trader;
  private final Misfortunes misfortunes;

  BadLuck(Attempts attempts, Routines routines) {
    this.attempts = attempts;
    this.routines = routines;
    player = attempts.player;
    targets = new TargetActions(player);
    trader = new TradeActions(player);
    misfortunes = new Misfortunes(player);
  }

  private World world() {
    return attempts.world();
  }

  /** It ends with the player dead. */
  void play() {
    SavedGame start = attempts.lastSave();
    tryOddTargets();
    loseTargets();
    lookAround();
    loseShips(routines.meetings.kinds(false));
    seeAllShipsGo();
    exchangeMissiles();
    breakEquipment();
    attempts.inFlight(misfortunes::eject);
    attempts.inFlight(() -> player.pass(5));
    die(ship -> misfortunes.beShotDown(add(BYSTANDER)));
    attempts.load(start);
    die(misfortunes::overheat);
    attempts.load(start);
    changeShips();
    die(misfortunes::crash);
  }

  /** Buys some of the pack's ships and then another, and flies each. */
  private void changeShips() {
    Map<Boolean, List<String>> byOwnership =
        new Shipyard(world())
            .keys().stream()
                .filter(key -> !key.equals(world().ship().key))
                .collect(Collectors.partitioningBy(routines.meetings::isOwn));
    for (boolean own : List.of(true, false)) {
      byOwnership.getOrDefault(own, List.of()).stream()
          .filter(this::isOnOffer)
          .limit(own ? MOST_SHIPS_BOUGHT : 1)
          .forEach(
              key -> {
                routines.receiveAllowance();
                attempts.inDock(() -> trader.buyShip(key));
                attempts.inFlight(() -> player.pass(5));
                routines.useEquipment();
              });
    }
  }

  private boolean isOnOffer(String key) {
    GameData listing = Shipyard.listing(world(), key);
    return listing.number("chance") > 0 && world().events.allows(listing, "allowOfferShip", key);
  }

  /**
   * A wormhole, a station, cargo, a ship and nothing, with the equipment and comms used on each.
   */
  void tryOddTargets() {
    useAllOn(() -> misfortunes.seeJump(add(BYSTANDER)));
    useAllOn(() -> PlayerActions.required(world().space.mainStation(), "There is no station"));
    useAllOn(() -> add("cargopod"));
    useAllOn(() -> add(BYSTANDER));
    attempts.inFlight(targets::dropTarget);
    routines.useEquipment(targets::dropTarget);
    routines.transmit();
  }

  private void useAllOn(Supplier<Entity> source) {
    Runnable aim = new Aim(source);
    attempts.inFlight(
        () -> {
          aim.run();
          player.pass(2);
        });
    routines.useEquipment(aim);
    routines.transmit();
  }

  /** Keeps one kind of thing targeted, with a new one whenever the last has gone. */
  private final class Aim implements Runnable {
    private final Supplier<Entity> source;
    private Optional<Entity> target = Optional.empty();

    Aim(Supplier<Entity> source) {
      this.source = source;
    }

    @Override
    public void run() {
      if (target.filter(FlightSimulation::isValid).isEmpty()
          || !target.equals(world().ship().target)) {
        target = Optional.of(source.get());
        targets.lockOn(target.get());
      }
    }
  }

  /** The player's target goes, just after the equipment has been used on it. */
  private void loseTargets() {
    for (Consumer<Ship> end : ends()) {
      Runnable aim = new Aim(() -> add(BYSTANDER));
      attempts.inFlight(aim);
      routines.useEquipment(aim);
      attempts.inFlight(
          () -> {
            aim.run();
            if (world().ship().target.orElse(null) instanceof Ship ship) {
              end.accept(ship);
            }
            player.pass(5);
          });
    }
  }

  /** Takes each view, and uses the equipment in the external one. */
  private void lookAround() {
    for (String view : List.of("VIEW_AFT", "VIEW_PORT", "VIEW_STARBOARD", Screens.EXTERNAL_VIEW)) {
      attempts.inFlight(
          () -> {
            player.turnTo(view);
            player.pass(0.25);
          });
    }
    routines.useEquipment(() -> player.turnTo(Screens.EXTERNAL_VIEW));
    attempts.inFlight(() -> player.turnTo(Screens.FORWARD_VIEW));
  }

  /** The player shoots down a missile, and fires one at a ship that is then gone. */
  private void exchangeMissiles() {
    attempts.inFlight(
        () -> {
          Ship missile = misfortunes.launchMissile(add(BYSTANDER), world().ship());
          player.pass(2);
          targets.destroy(missile);
        });
    attempts.inFlight(
        () -> {
          Ship target = add(BYSTANDER);
          misfortunes.launchMissile(world().ship(), target);
          routines.useEquipment();
          misfortunes.seeRemoved(List.of(target));
          player.pass(2);
        });
  }

  /** The ways in which a ship ends without being shot. */
  private List<Consumer<Ship>> ends() {
    return List.of(
        misfortunes::overheat,
        misfortunes::crash,
        ship -> misfortunes.collide(ship, add("asteroid")),
        ship -> misfortunes.seeRemoved(List.of(ship)));
  }

  /** For each script or set of actions that these kinds have, a ship meets each of those ends. */
  void loseShips(List<ShipDesigns.Design> kinds) {
    Set<String> scripts = new HashSet<>();
    List<ShipDesigns.Design> scripted =
        kinds.stream()
            .filter(design -> routines.meetings.codeOf(design).filter(scripts::add).isPresent())
            .toList();
    for (ShipDesigns.Design design : scripted) {
      for (Consumer<Ship> end : ends()) {
        attempts.inFlight(
            () ->
                routines
                    .meetings
                    .spawn(design)
                    .ifPresent(
                        ship -> {
                          player.pass(0.25);
                          // A station stays where it is put, so it can only be removed.
                          if (ship instanceof Station) {
                            misfortunes.seeRemoved(List.of(ship));
                          } else {
                            end.accept(ship);
                          }
                        }));
      }
    }
    if (!scripted.isEmpty()) {
      attempts.inFlight(() -> player.pass(AFTERMATH));
    }
  }

  /** Whatever ship a script has kept, and looks at in a timer, is gone. */
  void seeAllShipsGo() {
    attempts.inFlight(
        () -> {
          misfortunes.seeRemoved(
              world()
                  .space
                  .all(Ship.class)
                  .filter(ship -> !ship.isPlayer() && !(ship instanceof Station))
                  .toList());
          player.pass(AFTERMATH);
        });
  }

  private void breakEquipment() {
    for (String key : List.copyOf(world().ship().equipment)) {
      attempts.inFlight(
          () ->
              world()
                  .fleet
                  .outfitter
                  .item(key)
                  .filter(Outfitter.Item::canBeDamaged)
                  .ifPresent(
                      item -> {
                        misfortunes.loseUseOf(item);
                        player.pass(1);
                      }));
    }
  }

  /** With the equipment switched on, and whatever starts at a launch running. */
  private void die(Consumer<Ship> death) {
    attempts.inFlight(() -> player.pass(2));
    routines.useEquipment();
    attempts.inFlight(
        () -> {
          death.accept(world().ship());
          misfortunes.waitForGameOver();
        });
  }

  private Ship add(String role) {
    Ship ship =
        PlayerActions.required(
            world().fleet.ships.add(role, world().ship().position.plus(Vec.Z.times(5000))),
            "There is no " + role);
    player.pass(0.25);
    return ship;
  }
}
