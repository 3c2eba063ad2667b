package dev.oxp.simulation.comms;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import dev.oxp.simulation.host.LibraryStandIn;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** The library's own eleven messages: when each can be sent, and what comes of it. */
final class BuiltInMessages {
  private static final Map<String, Double> ODDS =
      SimulationTables.rows("comms-odds.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> Double.valueOf(row.get(1))));
  private static final double TRUCE_SECONDS = 20;
  private static final double TEMPER_SECONDS = 10;

  private final World world;
  private final Set<Ship> greeted = new HashSet<>();
  private final Set<Ship> threatened = new HashSet<>();

  /** State for each group, or for each ship that has no group. */
  private final Map<Object, Double> bribes = new HashMap<>();

  /** Those who hold their fire after a surrender. */
  private final List<Ship> waiting = new ArrayList<>();

  private Optional<Ship> lastSender = Optional.empty();

  BuiltInMessages(World world, LibraryStandIn api) {
    this.world = world;
    api.on(
        "commsMessageReceived",
        args -> lastSender = args.optionalPeer(1, Ship.class).or(() -> lastSender));
    api.on("shipDumpedCargo", args -> waiting.clear());
    api.on(
        "shipAttackedOther",
        args -> {
          if (args.optionalPeer(0, Ship.class).filter(waiting::contains).isPresent()) {
            waiting.forEach(ship -> changeAccuracy(ship, 2));
            endTruce();
          }
        });
  }

  Optional<Ship> target() {
    return world.ship().liveTarget().filter(Ship.class::isInstance).map(Ship.class::cast);
  }

  Optional<Broadcast.Line> line(int id) {
    List<Ship> attackers = world.player.travel.attackers();
    Optional<Ship> pilot = target().filter(ship -> !ship.crew.isEmpty() && !isPod(ship));
    Optional<Ship> foe =
        pilot
            .filter(attackers::contains)
            .or(() -> attackers.stream().min(Comparator.comparingDouble(world.ship()::distanceTo)));
    String whom = foe.equals(pilot) ? "target" : "nearest attacker";
    return switch (id) {
      case 1 ->
          toAll(
              attackers.isEmpty()
                  && world.player.commander.targetSystem != world.universe.systems.here(),
              "Request wormhole",
              this::askForWormhole);
      case 2 ->
          toAll(
              !attackers.isEmpty(), "Send distress message", ship -> callForHelp(ship, attackers));
      case 3 ->
          to(pilot.filter(ship -> !greeted.contains(ship)), "Send greeting to target", this::greet);
      case 4 -> to(pilot, "Send taunt to target", this::taunt);
      case 5 ->
          to(
              pilot.filter(ship -> !threatened.contains(ship)),
              "Issue threat to target",
              this::threaten);
      case 6 ->
          to(
              foe.filter(ship -> bribe(ship) <= world.player.commander.balance()),
              "Offer bribe to " + whom,
              this::offerBribe);
      case 7 -> to(pilot, "Demand cargo from target", this::demandCargo);
      case 8 -> to(foe, "Surrender to " + whom, ship -> surrender(ship, attackers));
      case 9 ->
          to(
              target()
                  .filter(
                      ship ->
                          isPod(ship)
                              && world.fleet.outfitter.provides(world.ship(), "EQ_FUEL_SCOOPS")),
              "Offer to rescue escape pod",
              pod ->
                  answer(
                      pod,
                      happens("rescue") ? "Yes, take me aboard." : "No, I will make my own way."));
      case 10 ->
          lastSender
              .filter(ship -> !ship.isDead())
              .map(
                  ship ->
                      new Broadcast.Line(
                          "Target last comms message",
                          () -> world.fleet.combat.target(world.ship(), Optional.of(ship)),
                          true));
      default -> toAll(target().isPresent(), "Keep away from my target", this::warnOff);
    };
  }

  private Optional<Broadcast.Line> to(
      Optional<Ship> recipient, String text, Consumer<Ship> outcome) {
    return recipient.map(
        ship ->
            new Broadcast.Line(
                text,
                () -> {
                  world.content.texts.radio(world.ship(), text, recipient);
                  outcome.accept(ship);
                },
                true));
  }

  private Optional<Broadcast.Line> toAll(boolean available, String text, Consumer<Ship> outcome) {
    return Optional.of(
            new Broadcast.Line(
                text,
                () -> {
                  world.content.texts.radio(world.ship(), text, Optional.empty());
                  world.space.near(world.ship()).stream()
                      .filter(
                          ship ->
                              !ship.crew.isEmpty()
                                  && !isPod(ship)
                                  && !ship.is("Station")
                                  && !craft(ship).isAttacking(world.ship()))
                      .forEach(outcome);
                },
                true))
        .filter(unused -> available);
  }

  private static boolean isPod(Ship ship) {
    return ship.scanClass.equals("CLASS_CARGO") && !ship.crew.isEmpty();
  }

  private boolean happens(String outcome) {
    return world.random().nextDouble() < requireNonNull(ODDS.get(outcome));
  }

  private void answer(Ship ship, String text) {
    world.content.texts.radio(ship, text, Optional.of(world.ship()));
  }

  private void askForWormhole(Ship ship) {
    if (ship.data().flag("hyperspace_motor") && happens("wormhole-answer")) {
      boolean shared = happens("wormhole-shared");
      if (shared) {
        ship.kept.put("destinationSystem", Optional.of(world.player.travel.nextSystem()));
      }
      answer(ship, shared ? "I am going your way." : "I am bound elsewhere.");
    }
  }

  private void callForHelp(Ship ship, List<Ship> attackers) {
    if (happens(ship.scanClass.equals("CLASS_POLICE") ? "distress-police" : "distress-other")) {
      answer(ship, "On my way.");
      craft(ship).attack(attackers.get(0));
    }
  }

  private void greet(Ship ship) {
    if (happens("greeting")) {
      greeted.add(ship);
      answer(ship, "Greetings to you too.");
    }
  }

  private void taunt(Ship ship) {
    if (happens("taunt-answer")) {
      answer(ship, "Say that again.");
    }
    if (!craft(ship).isAttacking(world.ship())) {
      if (happens("taunt-provokes")) {
        craft(ship).attack(world.ship());
      }
    } else if (happens("taunt-rattles")) {
      changeAccuracy(ship, world.random().nextBoolean() ? 2 : -2);
    }
  }

  private void changeAccuracy(Ship ship, double change) {
    DoubleConsumer add =
        more -> ship.kept.put("accuracy", Optional.of(ship.figure("accuracy", "accuracy") + more));
    add.accept(change);
    world.time.timers.after(TEMPER_SECONDS, () -> add.accept(-change));
  }

  private void threaten(Ship ship) {
    threatened.add(ship);
    if (!craft(ship).isAttacking(world.ship())) {
      if (happens("threat-provokes")) {
        craft(ship).attack(world.ship());
      }
    } else if (happens("threat-scares")) {
      flee(ship);
    }
  }

  private static Object band(Ship ship) {
    return ship.group.<Object>map(group -> group).orElse(ship);
  }

  private double bribe(Ship ship) {
    return bribes.getOrDefault(band(ship), 1.0);
  }

  private void offerBribe(Ship ship) {
    if (happens("bribe")) {
      world.player.commander.pay(-bribe(ship));
      answer(ship, "That will do.");
      ship.group.map(Group::ships).orElse(List.of(ship)).forEach(this::breakOff);
    } else {
      bribes.put(band(ship), bribe(ship) * (world.random().nextBoolean() ? 2 : 2.5));
      answer(ship, "Not enough.");
    }
  }

  private FlyingShip craft(Ship ship) {
    return FlightSimulation.of(world).craft(ship);
  }

  private void flee(Ship ship) {
    FlyingShip craft = craft(ship);
    ship.target = Optional.of(world.ship());
    craft.desiredRange = craft.scannerRange;
    craft.begin(Manoeuvre.FLEE);
  }

  private void breakOff(Ship ship) {
    craft(ship).begin(Manoeuvre.IDLE);
    ship.target = Optional.empty();
  }

  private void demandCargo(Ship ship) {
    boolean yields = !ship.hold.pods.isEmpty() && happens("demand");
    answer(ship, yields ? "Take it." : "You get nothing from me.");
    if (yields) {
      world.fleet.salvage.dump(ship, Optional.empty());
      flee(ship);
    }
    boolean watched =
        world.space.near(world.ship()).stream()
            .anyMatch(
                other ->
                    other.scanClass.equals("CLASS_POLICE") || world.space.isMainStation(other));
    if (watched && happens("demand-reported")) {
      world.fleet.combat.setBounty(world.ship(), world.ship().bounty | 8, "seen by police");
    }
  }

  private void surrender(Ship ship, List<Ship> attackers) {
    boolean accepted = !ship.scanClass.equals("CLASS_THARGOID") && happens("surrender");
    answer(ship, accepted ? "Drop some cargo, then." : "No quarter.");
    if (accepted) {
      attackers.forEach(this::breakOff);
      waiting.addAll(attackers);
      world.time.timers.after(TRUCE_SECONDS, this::endTruce);
    }
  }

  private void endTruce() {
    List<Ship> cheated = waiting.stream().filter(ship -> !ship.isDead()).toList();
    waiting.clear();
    cheated.forEach(ship -> craft(ship).attack(world.ship()));
  }

  private void warnOff(Ship ship) {
    if (ship.target.equals(world.ship().target) && happens("keep-away")) {
      breakOff(ship);
      answer(ship, "It is all yours.");
    }
  }
}
