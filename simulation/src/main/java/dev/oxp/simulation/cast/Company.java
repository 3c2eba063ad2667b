package dev.oxp.simulation.cast;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Group;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.Craft;
import dev.oxp.simulation.flight.Sky;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.Shipyard;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A cast in space: its ships, by name. */
public final class Company {
  /** Entries with no position stand on a circle of this radius, and ships alike this far apart. */
  private static final double CIRCLE = 3000;

  private static final double SPREAD = 500;

  private final Sky sky;
  private final Map<String, Craft> ships = new LinkedHashMap<>();
  private final Map<Craft, Member> members = new LinkedHashMap<>();

  public Company(Cast cast, Sky sky, Vec middle) {
    this.sky = sky;
    for (int entry = 0; entry < cast.members.size(); entry++) {
      Member member = cast.members.get(entry);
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
            index == 0 ? place : place.plus(Vec.randomDirection(sky.random).times(SPREAD)));
      }
    }
    members.forEach(this::introduce);
    members.forEach((craft, member) -> member.setUp().ifPresent(cue -> cue.call(craft.ship)));
  }

  public Map<String, Craft> ships() {
    return Collections.unmodifiableMap(ships);
  }

  private void enter(Member member, String name, Vec place) {
    Shipyard shipyard = sky.world.shipyard;
    String wanted = member.ship();
    Ship ship =
        (wanted.startsWith("[")
                ? shipyard.withKey(wanted.substring(1, wanted.length() - 1))
                : shipyard.withRole(wanted))
            .orElseThrow(
                () ->
                    new Miscast(
                        "The conditions of every ship with the role "
                            + Wording.code(wanted)
                            + " refuse it here. Name one by its key, in square brackets"));
    Craft craft = sky.craft(ship);
    craft.name = name;
    craft.entry = member.name();
    craft.castFaction = member.faction();
    member.role().ifPresent(role -> ship.primaryRole = role);
    member
        .ai()
        .ifPresent(
            ai ->
                craft.mind.choose(
                    craft
                        .mind
                        .load(ai)
                        .orElseThrow(
                            () ->
                                new Miscast(
                                    "There is no AI "
                                        + Wording.code(ai)
                                        + " that the game could load"))
                        .name()));
    ship.bounty = member.bounty() < 0 ? ship.bounty : member.bounty();
    if (member.cargo() >= 0) {
      ship.hold.pods.clear();
      sky.world.salvage.fill(ship, member.cargo(), Optional.empty());
    }
    ship.position = place;
    member.part().ifPresent(part -> craft.mind.handTo(new Actor(craft, part)));
    shipyard.place(ship, place);
    ships.put(name, craft);
    members.put(craft, member);
  }

  /** Ships alike are a party, which the first leads unless the entry names a leader. */
  private void introduce(Craft craft, Member member) {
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
