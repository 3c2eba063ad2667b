package dev.oxp.simulation.legacy;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.legacy.Invocation.Refusal;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The commands that give to the player, take away, or act on the player's ship. */
final class PlayerCommands {
  private static final String FUEL = "EQ_FUEL";
  private static final String CARGO_BAY = "EQ_CARGO_BAY";

  private final World world;
  private final LegacyState state;
  private final ScriptApi api;

  PlayerCommands(World world, LegacyState state) {
    this.world = world;
    this.state = state;
    api = new ScriptApi(world);
  }

  void define(Map<String, Consumer<Invocation>> commands) {
    commands.put("awardCredits:", forPlayer(call -> world.player.commander.pay(call.integer())));
    commands.put(
        "awardShipKills:",
        forPlayer(call -> world.player.commander.score += Math.max(0, call.integer())));
    commands.put("awardEquipment:", forPlayer(call -> awardEquipment(call.argument())));
    commands.put("removeEquipment:", forPlayer(call -> removeEquipment(call.argument())));
    commands.put("awardCargo:", forPlayer(this::awardCargo));
    commands.put("removeAllCargo", forPlayer(call -> removeCargoInDock()));
    commands.put("useSpecialCargo:", forPlayer(this::useSpecialCargo));
    commands.put(
        "testForEquipment:",
        call -> state.foundEquipment = world.ship().equipment.contains(call.argument()));
    commands.put("setLegalStatus:", call -> world.ship().bounty = call.integer());
    commands.put("setFuelLeak:", this::setFuelLeak);
    commands.put("launchFromStation", call -> world.player.travel.launch());
    commands.put(
        "setGalacticHyperspaceBehaviourTo:",
        call -> api.set(world.ship(), "galacticHyperspaceBehaviour", call.argument()));
    commands.put("setGalacticHyperspaceFixedCoordsTo:", this::setFixedCoordinates);
  }

  /** In the actions of another ship, such a command does nothing. */
  private static Consumer<Invocation> forPlayer(Consumer<Invocation> command) {
    return call -> {
      if (call.subject().isPlayer()) {
        command.accept(call);
      }
    };
  }

  private void awardEquipment(String key) {
    Ship ship = world.ship();
    String sound = key.replaceFirst(Outfitter.DAMAGED + "$", "");
    if (key.equals(FUEL)) {
      ship.fuel = ShipCommands.FULL_TANK;
    } else if (key.equals(sound) && key.startsWith("EQ_WEAPON")) {
      throw new Refusal("a legacy script cannot award a weapon");
    } else if (key.equals("EQ_TRUMBLE")) {
      throw new Invocation.NotModelled();
    } else if (key.equals(sound)) {
      world
          .fleet
          .outfitter
          .item(key)
          .ifPresent(item -> world.fleet.outfitter.award(ship, item, "scripted"));
    } else if (ship.equipment.contains(sound)) {
      throw new Refusal("the ship has one that works");
    } else if (!ship.equipment.contains(key)
        && world
            .fleet
            .outfitter
            .item(sound)
            .filter(item -> world.fleet.outfitter.canAdd(ship, item, "scripted"))
            .isPresent()) {
      ship.equipment.add(key);
      world.events.toPlayer("equipmentAdded", key);
    }
  }

  private void removeEquipment(String key) {
    Ship ship = world.ship();
    if (key.equals(FUEL)) {
      ship.fuel = 0;
    } else if (key.equals(CARGO_BAY)
        && ship.equipment.contains(key)
        && ship.data().integer("extra_cargo") > ship.hold.free()) {
      throw new Refusal("the cargo would no longer fit");
    } else if (ship.equipment.contains(key) || ship.equipment.contains(key + Outfitter.DAMAGED)) {
      world.fleet.outfitter.remove(ship, key);
    }
  }

  private void awardCargo(Invocation call) {
    List<String> words = call.words(2);
    String good = words.get(1);
    int amount = (int) Numerals.integer(words.get(0));
    Hold hold = world.ship().hold;
    if (!world.universe.markets.isGood(good)) {
      throw new Refusal("there is no such commodity");
    } else if (amount < 0) {
      throw new Refusal("the amount is negative");
    }
    boolean isBulk = world.universe.markets.unit(good) == Hold.Unit.TONNES;
    if (isBulk && hold.special.isPresent()) {
      throw new Refusal("special cargo fills the hold");
    }
    // A full hold takes not even a gram.
    int room = isBulk ? hold.free() : hold.free() > 0 || hold.special.isPresent() ? amount : 0;
    hold.set(good, hold.quantity(good) + Math.min(amount, room), !world.player.travel.isDocked());
  }

  private void removeCargoInDock() {
    if (!world.player.travel.isDocked()) {
      throw new Refusal("it works only in dock");
    }
    removeBulkCargo();
  }

  private void removeBulkCargo() {
    Hold hold = world.ship().hold;
    hold.loose.keySet().removeIf(good -> world.universe.markets.unit(good) == Hold.Unit.TONNES);
    hold.pods.clear();
    hold.special = Optional.empty();
  }

  private void useSpecialCargo(Invocation call) {
    removeBulkCargo();
    world.ship().hold.special = Optional.of(world.content.texts.expand(call.argument()));
  }

  private void setFuelLeak(Invocation call) {
    if (!call.subject().isPlayer()) {
      call.subject().fuel = 0;
      return;
    }
    api.set(world.ship(), "fuelLeakRate", call.real());
    if (call.real() > 0) {
      world.content.texts.console(
          world.content.texts.descriptions().text("danger-fuel-leak", "Fuel leak"));
    }
  }

  private void setFixedCoordinates(Invocation call) {
    List<String> words = call.headAndRest();
    api.set(
        world.ship(),
        "galacticHyperspaceFixedCoords",
        List.of(Numerals.integer(words.get(0)), Numerals.integer(words.get(1)), 0));
  }
}
