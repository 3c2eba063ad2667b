package dev.oxp.simulation.entities;

import dev.oxp.simulation.host.Peer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A ShipGroup. It loses a member when the game frees that ship. */
public final class Group extends Peer {
  /** Replaced at each change, since AIs read it far more often than that. */
  private List<Ship> members = List.of();

  private Optional<Ship> leader;
  public Optional<String> name;

  public Group(Optional<String> name, Optional<Ship> leader) {
    this.name = name;
    this.leader = leader;
    leader.ifPresent(this::add);
  }

  @Override
  public String apiClass() {
    return "ShipGroup";
  }

  public List<Ship> ships() {
    for (Ship member : members) {
      if (member.isFreed) {
        remove(member);
      }
    }
    return members;
  }

  public Optional<Ship> leader() {
    return leader.filter(ship -> !ship.isFreed);
  }

  public void lead(Optional<Ship> ship) {
    leader = ship;
    ship.ifPresent(this::add);
  }

  public void add(Ship ship) {
    if (!members.contains(ship)) {
      members = Stream.concat(members.stream(), Stream.of(ship)).toList();
    }
  }

  public void remove(Ship ship) {
    members = members.stream().filter(member -> !member.equals(ship)).toList();
    leader = leader.filter(members::contains);
  }
}
