package dev.oxp.simulation.api;

import dev.oxp.simulation.flight.AiController;
import dev.oxp.simulation.flight.FlightSimulation;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.world.World;
import java.util.Optional;

/** A ship's stack of AIs, and what they remember. */
final class ShipAiApi {
  private ShipAiApi() {}

  static void bind(ApiBindings bindings, World world) {
    CraftBinder ship = new CraftBinder(bindings, world);
    ship.get(
        "AI",
        craft -> craft.ship.isPlayer() ? "oolite-player-AI.plist" : craft.controller.plistName());
    ship.get("AIState", craft -> state(craft.controller, world));
    ship.setOnNpc("AIState", (craft, to) -> craft.controller.setState(to.string(0)));
    ship.get("AIScript", craft -> craft.ship.isPlayer() ? null : craft.controller.script());
    ship.get("hasSuspendedAI", craft -> craft.controller.depth() > 0);
    ship.get("AIScriptWakeTime", craft -> craft.wakeTime);
    ship.set("AIScriptWakeTime", (craft, to) -> craft.wakeTime = to.number(0));
    ship.npcAction("setAI", (craft, args) -> craft.controller.push(args.string(0)));
    ship.npcAction("switchAI", (craft, args) -> craft.controller.switchTo(args.string(0)));
    ship.npcAction(
        "exitAI", (craft, args) -> craft.controller.exit(args.optionalString(0).orElse("")));
    ship.npcAction("reactToAIMessage", (craft, args) -> craft.react(args.string(0)));
    ship.npcAction("sendAIMessage", (craft, args) -> craft.post(args.string(0)));
    ship.get(
        "AIFoundTarget",
        craft -> Optional.ofNullable(craft.found).filter(FlightSimulation::isValid));
    ship.setOnNpc("AIFoundTarget", (craft, to) -> craft.found = CraftBinder.shipOrNull(to));
    ship.get(
        "AIPrimaryAggressor",
        craft -> Optional.ofNullable(craft.aggressor).filter(FlightSimulation::isValid));
    ship.setOnNpc(
        "AIPrimaryAggressor", (craft, to) -> craft.aggressor = CraftBinder.shipOrNull(to));
  }

  private static String state(AiController controller, World world) {
    String state = controller.state();
    if (controller.lacksHandlers()) {
      world.faults().guessed("the state of one of the game's AIs (give --game)");
    }
    return state;
  }
}
