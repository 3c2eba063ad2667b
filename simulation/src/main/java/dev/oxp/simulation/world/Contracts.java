package dev.oxp.simulation.world;

import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.function.Predicate;

/** The player's parcels, passengers and cargo contracts. Tips and short deliveries are left out. */
public final class Contracts {
  private static final int BEST_REPUTATION = 70;

  /** One of the kinds "parcel", "passenger" and "cargo", with its fields as scripts see them. */
  public record Contract(String kind, GameData terms) {}

  private final World world;

  Contracts(World world) {
    this.world = world;
  }

  public List<GameData> of(String kind) {
    return world.commander.contracts.stream()
        .filter(contract -> contract.kind.equals(kind))
        .map(Contract::terms)
        .toList();
  }

  public boolean add(String kind, GameData terms) {
    if (kind.equals("passenger") && of(kind).size() >= world.ship().berths) {
      return false;
    }
    world.commander.contracts.add(new Contract(kind, terms));
    world.events.toPlayer("playerEnteredContract", kind, terms);
    return true;
  }

  public boolean remove(String kind, Predicate<GameData> which) {
    return of(kind).stream()
        .filter(which)
        .findFirst()
        .map(terms -> world.commander.contracts.remove(new Contract(kind, terms)))
        .orElse(false);
  }

  public void changeReputation(String kind, int change) {
    world.commander.reputations.merge(
        kind,
        change,
        (old, more) -> Math.max(-BEST_REPUTATION, Math.min(BEST_REPUTATION, old + more)));
  }

  /** On docking at a main station. */
  void settle() {
    for (Contract contract : List.copyOf(world.commander.contracts)) {
      GameData terms = contract.terms;
      boolean late = terms.number("eta") < world.clock.seconds();
      boolean arrived = terms.integer("destination") == world.systems.here();
      boolean isCargo = contract.kind.equals("cargo");
      String good = terms.text("commodity");
      int left = world.ship().hold.quantity(good) - terms.integer("quantity");
      if (late) {
        close(
            contract,
            arrived ? "late" : "failed",
            arrived && !isCargo ? terms.number("fee") / 2 : 0);
      } else if (arrived && left >= 0) {
        if (isCargo) {
          world.ship().hold.set(good, left, false);
        }
        close(contract, "success", terms.number("fee") + (isCargo ? terms.number("premium") : 0));
      }
    }
  }

  private void close(Contract contract, String result, double fee) {
    world.commander.contracts.remove(contract);
    world.commander.pay(fee);
    changeReputation(contract.kind, result.equals("success") ? 1 : -1);
    world.screens.addToReport("A " + contract.kind + " contract has ended: " + result + ".");
    world.events.toPlayer(
        "playerCompletedContract", contract.kind, result, Math.round(fee * 10), contract.terms);
  }
}
