package dev.oxp.simulation.cast;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.flight.Driver;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.geometry.Vec;
import java.util.List;
import java.util.Optional;

/** A ship flown by tactics. At each pulse it scans, then tries its own tactics and its state's. */
final class Opponent implements Driver {
  final FlyingShip craft;
  final OpponentSettings settings;

  final Senses senses;
  final Vec home;

  private String state = OpponentSettings.START;
  private Optional<String> next = Optional.of(OpponentSettings.START);
  private boolean hasBegun;
  private double entered;
  private double nextPulse;

  /** Decides whether to flee, once for each time that it is injured. */
  private Optional<Boolean> fear = Optional.empty();

  Opponent(FlyingShip craft, OpponentSettings settings) {
    this.craft = craft;
    this.settings = settings;

    senses = new Senses(this, craft, settings);
    home = craft.position();
    craft.guns.standOff = settings.distance();
  }

  @Override
  public String state() {
    return state;
  }

  private OpponentSettings.State present() {
    return requireNonNull(settings.states().get(state));
  }

  /** At the next frame, so that states which lead to one another cannot hang. */
  void goTo(String name) {
    next = Optional.of(name).filter(wanted -> !wanted.equals(state));
  }

  @Override
  public void think() {
    double now = craft.flight.now();
    if (next.isPresent()) {
      String wanted = next.get();
      if (hasBegun) {
        Tactic.first(present().exit(), this);
      }
      hasBegun = true;
      next = Optional.empty();
      state = wanted;
      entered = now;
      nextPulse = now;
      craft.flight.recorder.entered(craft, state, state);
      Tactic.first(present().enter(), this);
    } else if (now >= nextPulse) {
      nextPulse = now + present().every();
      senses.look();
      if (next.isEmpty() && !Tactic.first(settings.tactics(), this)) {
        Tactic.first(present().pulse(), this);
      }
    }
  }

  @Override
  public void hear(String message) {
    if (message.equals("ATTACKED") || message.equals("INCOMING_MISSILE")) {
      craft.flight.craftOf(craft.aggressor).ifPresent(senses::provoke);
    }
    if (message.equals("INCOMING_MISSILE")) {
      craft.flight.missiles.fireEcm(craft);
    } else if (message.equals("OFFENCE_COMMITTED")) {
      // As the game's police do, which makes it an offender.
      craft
          .flight
          .craftOf(craft.found)
          .ifPresent(offender -> offender.markAsOffender(7, "seen by police"));
    }
  }

  boolean rolls(double chance) {
    return chance >= 1 || (chance > 0 && craft.flight.random.nextDouble() < chance);
  }

  double secondsInState() {
    return craft.flight.now() - entered;
  }

  Optional<FlyingShip> leader() {
    return craft.leader().filter(leader -> !leader.equals(craft));
  }

  boolean isAfraid() {
    if (craft.ship.energy > settings.injured() * craft.ship.maxEnergy) {
      fear = Optional.empty();
    } else if (fear.isEmpty()) {
      fear = Optional.of(rolls(settings.fleeChance()));
    }
    return fear.orElse(false);
  }

  /** With nothing else to do, one of a party follows its leader. */
  boolean beCalm(FlyingShip subject) {
    return requireNonNull(TacticVocabulary.ACTIONS.get("follow")).perform(this, craft)
        || settings.calm().perform(this, subject);
  }

  boolean fight(FlyingShip enemy) {
    return (rolls(settings.occasionalChance()) && any(settings.occasional(), enemy))
        || any(settings.main(), enemy);
  }

  private boolean any(List<Tactic.Action> deeds, FlyingShip enemy) {
    return !deeds.isEmpty()
        && deeds.get(craft.flight.random.nextInt(deeds.size())).perform(this, enemy);
  }
}
