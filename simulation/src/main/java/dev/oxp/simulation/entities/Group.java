package dev.oxp.simulation.entities;

import dev.oxp.simulation.host.Peer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A ShipGroup. It loses a member when the game frees that ship. */
public final class Group extends Peer {
  private final Set<Ship> members = new LinkedHashSet<>();
  private Optional<Ship> leader;
  public Optional<String> name;

  public Group(Optional<String> name, Optional<Ship> leader) {
    this.name = name;
    this.leader = leader;
    leader.ifPresent(members::add);
  }

  @Override
  public String apiClass() {
    return "ShipGroup";
  }

  public List<Ship> ships() {
    return members.stream().filter(ship -> !ship.isFreed).toList();
  }

  public Optional<Ship> leader() {
    return leader.filter(ship -> !ship.isFreed);
  }

  public void lead(Optional<Ship> ship) {
    leader = ship;
    ship.ifPresent(members::add);
  }

  public void add(Ship ship) {
    members.add(ship);
  }

  public void remove(Ship ship) {
    members.remove(ship);
    leader = leader.filter(members::contains);
  }
}
