package dev.oxp.simulation.legacy;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.world.World;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The commands that any ship can carry out. Those not named here are AI methods. */
final class ShipCommands {
  /** In tenths of a light year. */
  static final int FULL_TANK = 70;

  private final World world;
  private final LegacyTexts texts;
  private final ScriptApi api;

  ShipCommands(World world, LegacyTexts texts) {
    this.world = world;
    this.texts = texts;
    api = new ScriptApi(world);
  }

  void define(Map<String, Consumer<Invocation>> commands) {
    commands.put("awardFuel:", call -> addFuel(call.subject(), (long) (10 * (float) call.real())));
    commands.put("addFuel:", call -> addFuel(call.actor(), 10L * call.integer()));
    commands.put("commsMessage:", call -> radio(call, !call.actor().crew.isEmpty()));
    commands.put("commsMessageByUnpiloted:", call -> radio(call, true));
    commands.put(
        "ejectItem:", call -> api.call(call.subject(), "ejectSpecificItem", call.argument()));

    commands.put("switchLightsOn", call -> api.set(call.actor(), "lightsActive", true));
    commands.put("switchLightsOff", call -> api.set(call.actor(), "lightsActive", false));
    commands.put("messageShipAIs:", this::messageAis);
    commands.put(
        "targetNearestHostile",
        call ->
            world.player.travel.attackers().stream()
                .min(Comparator.comparingDouble(world.ship()::distanceTo))
                .ifPresent(foe -> world.fleet.combat.target(world.ship(), Optional.of(foe))));
  }

  void performAiMethod(Invocation call) {
    if (!world.flight().perform(call.actor(), call.method(), call.argument())) {
      throw new Invocation.NotModelled();
    }
  }

  private static void addFuel(Ship ship, long tenths) {
    ship.fuel = (int) Math.max(0, Math.min(FULL_TANK, ship.fuel + tenths));
  }

  private void radio(Invocation call, boolean canSpeak) {
    if (call.actor().isPlayer()) {
      api.call(api.global("player"), "commsMessage", texts.message(call));
    } else if (canSpeak) {
      world.content.texts.radio(call.actor(), call.argument(), Optional.empty());
    }
  }

  private void messageAis(Invocation call) {
    List<String> words = call.headAndRest();
    world
        .space
        .all(Ship.class)
        .filter(ship -> !ship.isPlayer() && ship.primaryRole.equals(words.get(0)))
        .toList()
        .forEach(ship -> world.flight().react(ship, words.get(1)));
  }
}
