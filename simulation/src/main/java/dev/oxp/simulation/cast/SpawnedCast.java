package dev.oxp.simulation.cast;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.ShipFactory;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The ships of a cast after they are spawned, by name. */
public final class SpawnedCast {
  /** Entries with no position stand on a circle of this radius, and ships alike this far apart. */
  private static final double CIRCLE = 3000;

  private static final double SPREAD = 500;

  private final FlightSimulation flight;
  private final Map<String, FlyingShip> ships = new LinkedHashMap<>();
  private final Map<FlyingShip, CastEntry> members = new LinkedHashMap<>();

  public SpawnedCast(Cast cast, FlightSimulation flight, Vec middle) {
    this.flight = flight;
    for (int entry = 0; entry < cast.members.size(); entry++) {
      CastEntry member = cast.members.get(entry);
      double angle = 2 * Math.PI * entry / cast.members.size();
      Vec place =
          middle.plus(
              member
                  .position()
                  .orElse(new Vec(Math.sin(angle), 0, -Math.cos(angle)).times(CIRCLE)));
      for (int index = 0; index < member.count(); index++) {
        enter(
            member,
            member.nameOf(index),
            index == 0 ? place : place.plus(Vec.randomDirection(flight.random).times(SPREAD)));
      }
    }
    members.forEach(this::introduce);
    members.forEach(
        (craft, member) -> member.setUp().ifPresent(function -> function.call(craft.ship)));
  }

  public Map<String, FlyingShip> ships() {
    return Collections.unmodifiableMap(ships);
  }

  private void enter(CastEntry member, String name, Vec place) {
    ShipFactory factory = flight.world.fleet.ships;
    String wanted = member.ship();
    Ship ship =
        (wanted.startsWith("[")
                ? factory.withKey(wanted.substring(1, wanted.length() - 1))
                : factory.withRole(wanted))
            .orElseThrow(
                () ->
                    new InvalidEncounterException(
                        "The conditions of every ship with the role "
                            + Wording.code(wanted)
                            + " refuse it here. Name one by its key, in square brackets"));
    FlyingShip craft = flight.craft(ship);
    craft.name = name;
    craft.entry = member.name();
    craft.castFaction = member.faction();
    member.role().ifPresent(role -> ship.primaryRole = role);
    member
        .ai()
        .ifPresent(
            ai ->
                craft.controller.choose(
                    craft
                        .controller
                        .load(ai)
                        .orElseThrow(
                            () ->
                                new InvalidEncounterException(
                                    "There is no AI "
                                        + Wording.code(ai)
                                        + " that the game could load"))
                        .name()));
    ship.bounty = member.bounty() < 0 ? ship.bounty : member.bounty();
    if (member.cargo() >= 0) {
      ship.hold.pods.clear();
      flight.world.fleet.salvage.fill(ship, member.cargo(), Optional.empty());
    }
    ship.position = place;
    member.settings().ifPresent(settings -> craft.controller.handTo(new Opponent(craft, settings)));
    factory.place(ship, place);
    ships.put(name, craft);
    members.put(craft, member);
  }

  /** Ships alike are a party, which the first leads unless the entry names a leader. */
  private void introduce(FlyingShip craft, CastEntry member) {
    Ship leader = requireNonNull(ships.get(member.leader().orElse(member.name()))).ship;
    if (!leader.equals(craft.ship) && craft.isPowered()) {
      leader.group =
          leader.group.or(() -> Optional.of(new Group(Optional.empty(), Optional.of(leader))));
      craft.ship.join(leader.group);
      if (member.leader().isPresent()) {
        craft.ship.owner = Optional.of(leader);
      }
    }
    member.target().ifPresent(name -> craft.aim(requireNonNull(ships.get(name)).ship));
  }
}
