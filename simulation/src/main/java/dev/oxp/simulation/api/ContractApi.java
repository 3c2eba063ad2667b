package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.world.Contracts;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;

/** Taking on and dropping parcels, passengers and cargo contracts. */
final class ContractApi {
  private ContractApi() {}

  static void bind(ApiBindings.Binder<Ship> ship, World world) {
    Contracts contracts = world.player.contracts;
    for (String name : List.of("Parcel", "Passenger")) {
      String kind = name.toLowerCase(Locale.ROOT);
      ship.method(
          "add" + name,
          args ->
              contracts.add(
                  kind,
                  terms(world, args, 1)
                      .and("name", args.string(0))
                      .and("risk", (int) args.number(6, 0))));
      ship.method(
          "remove" + name,
          args -> {
            String wanted = args.string(0);
            return contracts.remove(kind, terms -> terms.text("name").equals(wanted));
          });
    }
    ship.method("awardContract", (self, args) -> award(self, args, world));
    ship.method(
        "removeContract",
        args -> {
          String good = args.string(0);
          int destination = args.integer(1, 0, 255);
          return contracts.remove(
              "cargo",
              terms ->
                  terms.text("commodity").equals(good)
                      && terms.integer("destination") == destination);
        });
  }

  /** The goods come aboard with the contract. */
  private static boolean award(Ship ship, Args args, World world) {
    int quantity = args.integer(0);
    String good = args.string(1);
    GameData terms = terms(world, args, 2);
    if (!world.universe.markets.isGood(good)
        || quantity < 1
        || quantity / world.universe.markets.unit(good).inPod > ship.hold.free()) {
      return false;
    }
    ship.hold.loose.merge(good, quantity, Integer::sum);
    return world.player.contracts.add(
        "cargo",
        terms
            .and("quantity", quantity)
            .and("commodity", good)
            .and("id", "%06x".formatted(world.random().nextInt(1 << 24))));
  }

  private static GameData terms(World world, Args args, int first) {
    int start = args.integer(first, 0, 255);
    int destination = args.integer(first + 1, 0, 255);
    double eta = args.number(first + 2);
    double fee = args.number(first + 3);
    double premium = args.number(first + 4, 0);
    if (!Double.isFinite(eta) || eta <= world.time.clock.seconds()) {
      throw args.refuse(first + 2, "a time in the future");
    } else if (!Double.isFinite(fee) || fee < 0) {
      throw args.refuse(first + 3, "a number of credits");
    }
    return GameData.with("start", start)
        .and("destination", destination)
        .and("departure", world.time.clock.seconds())
        .and("eta", eta)
        .and("fee", fee)
        .and("premium", Double.isFinite(premium) && premium > 0 ? premium : 0);
  }
}
