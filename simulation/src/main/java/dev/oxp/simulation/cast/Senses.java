package dev.oxp.simulation.cast;

import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.flight.Manoeuvre;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ships that an opponent sees, and its relation to each. */
final class Senses {
  /** Of enemies, and of allies. */
  private static final int MOST_TRACKED = 5;

  private record Sighting(FlyingShip ship, double distance) {}

  private final Opponent opponent;
  private final FlyingShip craft;
  private final OpponentSettings settings;

  /** Temporary relations, which override the original ones until the aggro runs out. */
  private final Map<FlyingShip, Relation> grudges = new HashMap<>();

  /** When each ship's aggro runs out. */
  private final Map<FlyingShip, Double> angryUntil = new LinkedHashMap<>();

  private final Set<FlyingShip> spared = new HashSet<>();
  private final Map<OpponentSettings.View, Set<FlyingShip>> inViews = new HashMap<>();
  private Set<FlyingShip> inSight = Set.of();
  private List<FlyingShip> enemies = List.of();
  private List<FlyingShip> allies = List.of();

  Senses(Opponent opponent, FlyingShip craft, OpponentSettings settings) {
    this.opponent = opponent;
    this.craft = craft;
    this.settings = settings;
  }

  List<FlyingShip> enemies() {
    return enemies;
  }

  List<FlyingShip> allies() {
    return allies;
  }

  double aggro(FlyingShip other) {
    return Math.max(0, angryUntil.getOrDefault(other, 0.0) - craft.flight.now());
  }

  /** The layers, from the top: its own grudge, the ship's name, the party, the law, the faction. */
  Relation relationTo(FlyingShip other) {
    Relation relation = grudges.get(other);
    if (relation == null) {
      relation = settings.relations().get(other.entry);
    }
    if (relation == null && craft.sharesGroup(other)) {
      return Relation.ALLY;
    }
    if (relation == null && other.legalStatus() > 0) {
      relation = settings.relations().get("offenders");
    }
    String faction = other.faction();
    return relation != null
        ? relation
        : settings
            .relations()
            .getOrDefault(
                faction,
                faction.equals(craft.faction())
                    ? Relation.ALLY
                    : settings.relations().getOrDefault("others", Relation.NEUTRAL));
  }

  void provoke(FlyingShip attacker) {
    resent(attacker, relationTo(attacker).provoked());
  }

  private boolean resent(FlyingShip other, Relation relation) {
    if (relationTo(other) == Relation.ALLY || other.equals(craft)) {
      return false;
    }
    grudges.put(other, relation);
    spared.remove(other);
    angryUntil.put(other, craft.flight.now() + settings.aggro());
    return true;
  }

  /** Makes an enemy of whoever is attacking a ship. */
  boolean avenge(FlyingShip victim) {
    return victim.isUnderAttack()
        && craft
            .flight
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
    for (FlyingShip other : craft.flight.scan(craft)) {
      if (!other.ship.crew.isEmpty() && other.isPowered()) {
        seen.add(new Sighting(other, craft.distanceTo(other.ship)));
      }
    }
    seen.sort((one, other) -> Double.compare(one.distance, other.distance));
    Set<FlyingShip> sighted = new HashSet<>();
    List<FlyingShip> friends = new ArrayList<>();
    for (Sighting sighting : seen) {
      FlyingShip other = sighting.ship;
      double distance = sighting.distance;
      if (distance > settings.view()) {
        break;
      }
      Relation relation = relationTo(other);
      if (relation == Relation.ALLY && friends.size() < MOST_TRACKED) {
        friends.add(other);
      } else if (relation == Relation.ENEMY
          || (relation == Relation.DISLIKE && distance < settings.distance())) {
        sighted.add(other);
        notice(other);
      }
    }
    inSight = sighted;
    spared.retainAll(sighted);
    allies = friends;
    opponent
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
        .removeIf(each -> each.getValue() <= craft.flight.now() || !each.getKey().isPresent());
    grudges.keySet().retainAll(angryUntil.keySet());
    enemies =
        seen.stream()
            .map(Sighting::ship)
            .filter(other -> angryUntil.containsKey(other) && relationTo(other) != Relation.HATE)
            .limit(MOST_TRACKED)
            .toList();
    settings.views().forEach(view -> watch(view, seen));
  }

  /** It decides once, as an enemy comes into view, whether to let it pass. */
  private void notice(FlyingShip enemy) {
    if (!inSight.contains(enemy)
        && !angryUntil.containsKey(enemy)
        && opponent.rolls(settings.holdFireChance())) {
      spared.add(enemy);
    }
    // Only an attack renews the aggro; seeing the ship does not.
    if (!spared.contains(enemy) && !grudges.containsKey(enemy)) {
      angryUntil.put(enemy, craft.flight.now() + settings.aggro());
    }
  }

  private void watch(OpponentSettings.View view, List<Sighting> seen) {
    List<FlyingShip> inside =
        seen.stream().filter(other -> other.distance <= view.range()).map(Sighting::ship).toList();
    Set<FlyingShip> before = inViews.getOrDefault(view, Set.of());
    inViews.put(view, new HashSet<>(inside));
    for (FlyingShip other : inside) {
      if (!before.contains(other)
          && !craft.sharesGroup(other)
          && view.deed().perform(opponent, other)) {
        view.goTo().ifPresent(opponent::goTo);
      }
    }
  }
}
