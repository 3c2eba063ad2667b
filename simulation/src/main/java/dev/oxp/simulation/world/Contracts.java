package dev.oxp.simulation.world;

import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The player's parcels, passengers and cargo contracts. Tips and short deliveries are left out. */
public final class Contracts {
  public static final int BEST_REPUTATION = 70;
  private static final List<String> SETTLING_ORDER = List.of("passenger", "parcel", "cargo");
  private static final List<Map.Entry<String, Integer>> UNITS =
      List.of(
          Map.entry("day", 86_400),
          Map.entry("hour", 3600),
          Map.entry("minute", 60),
          Map.entry("second", 1));

  /**
   * One of the kinds "parcel", "passenger" and "cargo", with its terms. The `eta` is a time of the
   * clock.
   */
  public record Contract(String kind, GameData terms) {}

  private final World world;

  Contracts(World world) {
    this.world = world;
  }

  public List<GameData> of(String kind) {
    return world.player.commander.contracts.stream()
        .filter(contract -> contract.kind.equals(kind))
        .map(Contract::terms)
        .toList();
  }

  /** As {@code player.ship} lists them, with the time that is left. */
  public List<GameData> listed(String kind) {
    return of(kind).stream().map(terms -> listed(kind, terms)).toList();
  }

  private GameData listed(String kind, GameData terms) {
    int left = (int) (terms.number("eta") - world.time.clock.seconds());
    GameData own =
        kind.equals("cargo")
            ? GameData.with("commodity", terms.text("commodity"))
                .and("quantity", terms.integer("quantity"))
                .and("description", goods(terms))
            : GameData.with("name", terms.text("name")).and("risk", terms.integer("risk"));
    for (String place : List.of("start", "destination")) {
      own =
          own.and(place, terms.integer(place))
              .and(place + "Name", world.content.texts.systemName(-1, terms.integer(place)));
    }
    return own.and("eta", left)
        .and("etaDescription", duration(left))
        .and("fee", (int) terms.number("fee"))
        .and("premium", (int) terms.number("premium"));
  }

  private String goods(GameData terms) {
    return world.universe.markets.describe(terms.text("commodity"), terms.integer("quantity"));
  }

  /** In its two largest units. */
  private String duration(int seconds) {
    GameData words = world.content.texts.descriptions();
    List<String> parts = new ArrayList<>();
    int left = seconds;
    for (Map.Entry<String, Integer> unit : UNITS) {
      if (parts.size() < 2 && left > (unit.getValue() == 1 ? 0 : unit.getValue())) {
        int count = left / unit.getValue();
        left %= unit.getValue();
        parts.add(
            count
                + " "
                + words.text("contracts-" + unit.getKey() + "-word%" + (count == 1 ? 0 : 1)));
      }
    }
    return parts.isEmpty() ? words.text("contracts-no-time") : String.join(" ", parts);
  }

  public List<GameData> asSaved(String kind) {
    return of(kind).stream().map(terms -> forEvent(kind, terms)).toList();
  }

  /** Events pass a contract as a saved game holds it. */
  private GameData forEvent(String kind, GameData terms) {
    GameData own =
        kind.equals("cargo")
            ? GameData.with("id", terms.text("id"))
                .and("co_type", terms.text("commodity"))
                .and("co_amount", terms.integer("quantity"))
                .and("cargo_description", goods(terms))
            : GameData.with("name", terms.text("name")).and("risk", terms.integer("risk"));
    return own.and("start", terms.integer("start"))
        .and("destination", terms.integer("destination"))
        .and("departure_time", terms.number("departure"))
        .and("arrival_time", terms.number("eta"))
        .and("fee", terms.number("fee"))
        .and("premium", terms.number("premium"));
  }

  public boolean add(String kind, GameData terms) {
    if (kind.equals("passenger") && of(kind).size() >= world.ship().berths) {
      return false;
    }
    world.player.commander.contracts.add(new Contract(kind, terms));
    world.events.toPlayer("playerEnteredContract", kind, forEvent(kind, terms));
    return true;
  }

  public boolean remove(String kind, Predicate<GameData> which) {
    return of(kind).stream()
        .filter(which)
        .findFirst()
        .map(terms -> world.player.commander.contracts.remove(new Contract(kind, terms)))
        .orElse(false);
  }

  public void changeReputation(String kind, int change) {
    world.player.commander.reputations.merge(
        kind,
        change,
        (old, more) -> Math.max(-BEST_REPUTATION, Math.min(BEST_REPUTATION, old + more)));
  }

  /** On docking at a main station. A premium changed hands at the start, and is not paid again. */
  void settle() {
    List<Contract> inTurn = new ArrayList<>(world.player.commander.contracts);
    inTurn.sort(Comparator.comparingInt(contract -> SETTLING_ORDER.indexOf(contract.kind)));
    for (Contract contract : inTurn) {
      GameData terms = contract.terms;
      boolean late = terms.number("eta") < world.time.clock.seconds();
      boolean arrived = terms.integer("destination") == world.universe.systems.here();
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
        close(contract, "success", terms.number("fee"));
      }
    }
  }

  /** In tenths. A passenger or a parcel counts by its risk, and for nothing if it is only late. */
  private static int reputationFor(Contract contract, String result) {
    int sign = result.equals("success") ? 1 : -1;
    if (contract.kind.equals("cargo")) {
      return sign * 10;
    }
    int risk = contract.terms.integer("risk");
    return result.equals("late") ? 0 : sign * (risk == 0 ? 1 : risk == 1 ? 2 : 4);
  }

  private void close(Contract contract, String result, double fee) {
    world.player.commander.contracts.remove(contract);
    world.player.commander.pay(fee);
    changeReputation(contract.kind, reputationFor(contract, result));
    world.player.screens.addToReport("A " + contract.kind + " contract has ended: " + result + ".");
    world.events.toPlayer(
        "playerCompletedContract",
        contract.kind,
        result,
        Math.round(fee * 10),
        forEvent(contract.kind, contract.terms));
  }
}
