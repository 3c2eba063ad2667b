package dev.oxp.simulation.cast;

import dev.oxp.simulation.flight.Craft;
import dev.oxp.simulation.flight.Manoeuvre;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an opponent sees, and what it holds against whom. */
final class Senses {
  /** Of enemies, and of allies. */
  private static final int MOST_TRACKED = 5;

  private record Sighting(Craft ship, double distance) {}

  private final Actor actor;
  private final Craft craft;
  private final Part part;

  /** Laid over the original relations until the aggro has run out. */
  private final Map<Craft, Relation> grudges = new HashMap<>();

  /** When each ship's aggro runs out. */
  private final Map<Craft, Double> angryUntil = new LinkedHashMap<>();

  private final Set<Craft> spared = new HashSet<>();
  private final Map<Part.View, Set<Craft>> inViews = new HashMap<>();
  private Set<Craft> inSight = Set.of();
  private List<Craft> enemies = List.of();
  private List<Craft> allies = List.of();

  Senses(Actor actor, Craft craft, Part part) {
    this.actor = actor;
    this.craft = craft;
    this.part = part;
  }

  List<Craft> enemies() {
    return enemies;
  }

  List<Craft> allies() {
    return allies;
  }

  double aggro(Craft other) {
    return Math.max(0, angryUntil.getOrDefault(other, 0.0) - craft.sky.now());
  }

  /** The layers, from the top: its own grudge, the ship's name, the party, the law, the faction. */
  Relation relationTo(Craft other) {
    Relation relation = grudges.get(other);
    if (relation == null) {
      relation = part.relations().get(other.entry);
    }
    if (relation == null && craft.sharesGroup(other)) {
      return Relation.ALLY;
    }
    if (relation == null && other.legalStatus() > 0) {
      relation = part.relations().get("offenders");
    }
    String faction = other.faction();
    return relation != null
        ? relation
        : part.relations()
            .getOrDefault(
                faction,
                faction.equals(craft.faction())
                    ? Relation.ALLY
                    : part.relations().getOrDefault("others", Relation.NEUTRAL));
  }

  void provoke(Craft attacker) {
    resent(attacker, relationTo(attacker).provoked());
  }

  private boolean resent(Craft other, Relation relation) {
    if (relationTo(other) == Relation.ALLY || other.equals(craft)) {
      return false;
    }
    grudges.put(other, relation);
    spared.remove(other);
    angryUntil.put(other, craft.sky.now() + part.aggro());
    return true;
  }

  /** Makes an enemy of whoever is attacking a ship. */
  boolean avenge(Craft victim) {
    return victim.isUnderAttack()
        && craft
            .sky
            .craftOf(victim.aggressor)
            .filter(attacker -> resent(attacker, Relation.ENEMY))
            .isPresent();
  }

  void forget() {
    grudges.clear();
    angryUntil.clear();
    enemies = List.of();
  }

  void look() {
    List<Sighting> seen = new ArrayList<>();
    for (Craft other : craft.sky.scan(craft)) {
      if (!other.ship.crew.isEmpty() && other.isPowered()) {
        seen.add(new Sighting(other, craft.distanceTo(other.ship)));
      }
    }
    seen.sort((one, other) -> Double.compare(one.distance, other.distance));
    Set<Craft> sighted = new HashSet<>();
    List<Craft> friends = new ArrayList<>();
    for (Sighting sighting : seen) {
      Craft other = sighting.ship;
      double distance = sighting.distance;
      if (distance > part.view()) {
        break;
      }
      Relation relation = relationTo(other);
      if (relation == Relation.ALLY && friends.size() < MOST_TRACKED) {
        friends.add(other);
      } else if (relation == Relation.ENEMY
          || (relation == Relation.DISLIKE && distance < part.distance())) {
        sighted.add(other);
        notice(other);
      }
    }
    inSight = sighted;
    spared.retainAll(sighted);
    allies = friends;
    actor
        .leader()
        .ifPresent(
            leader -> {
              avenge(leader);
              leader
                  .targetCraft()
                  .filter(target -> leader.manoeuvre == Manoeuvre.ATTACK)
                  .ifPresent(target -> resent(target, Relation.ENEMY));
            });
    angryUntil
        .entrySet()
        .removeIf(each -> each.getValue() <= craft.sky.now() || !each.getKey().isPresent());
    grudges.keySet().retainAll(angryUntil.keySet());
    enemies =
        seen.stream()
            .map(Sighting::ship)
            .filter(other -> angryUntil.containsKey(other) && relationTo(other) != Relation.HATE)
            .limit(MOST_TRACKED)
            .toList();
    part.views().forEach(view -> watch(view, seen));
  }

  /** It decides once, as an enemy comes into view, whether to let it pass. */
  private void notice(Craft enemy) {
    if (!inSight.contains(enemy)
        && !angryUntil.containsKey(enemy)
        && actor.rolls(part.holdFireChance())) {
      spared.add(enemy);
    }
    // A grudge is kept up by blows, and not by the mere sight of the ship.
    if (!spared.contains(enemy) && !grudges.containsKey(enemy)) {
      angryUntil.put(enemy, craft.sky.now() + part.aggro());
    }
  }

  private void watch(Part.View view, List<Sighting> seen) {
    List<Craft> inside =
        seen.stream().filter(other -> other.distance <= view.range()).map(Sighting::ship).toList();
    Set<Craft> before = inViews.getOrDefault(view, Set.of());
    inViews.put(view, new HashSet<>(inside));
    for (Craft other : inside) {
      if (!before.contains(other)
          && !craft.sharesGroup(other)
          && view.deed().perform(actor, other)) {
        view.goTo().ifPresent(actor::goTo);
      }
    }
  }
}
