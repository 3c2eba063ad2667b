package dev.oxp.simulation.api;

import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.World;
import java.util.Locale;
import java.util.Map;

/** {@code player}. */
final class PlayerApi {
  private PlayerApi() {}

  static void bind(ApiBindings bindings, World world) {
    var player = bindings.of("Player");
    PlayerState commander = world.commander;
    player.get("ship", () -> world.ship());
    player.get("name", () -> commander.name);
    player.set("name", to -> commander.name = to.string(0));
    player.get("credits", () -> commander.balance());
    player.set("credits", to -> commander.credits = Math.max(0, Math.round(to.number(0) * 10)));
    player.get("score", () -> commander.score);
    player.set("score", to -> commander.score = Math.max(0, to.integer(0)));
    player.get("bounty", () -> world.ship().bounty);
    player.set(
        "bounty",
        to -> world.combat.setBounty(world.ship(), Math.max(0, to.integer(0)), "scripted"));
    player.get("rank", () -> world.texts.rank());
    player.get("legalStatus", () -> world.texts.legalStatus());
    player.get("alertCondition", () -> world.travel.alertCondition());
    player.get("alertHostiles", () -> !world.travel.attackers().isEmpty());
    player.get(
        "alertMassLocked", () -> world.travel.dockedAt().isEmpty() && world.travel.isMassLocked());
    player.get("alertEnergy", () -> world.ship().energy < world.ship().maxEnergy / 4);
    player.get(
        "dockingClearanceStatus",
        () ->
            "DOCKING_CLEARANCE_STATUS_"
                + (world.travel.dockedAt().isPresent() ? "GRANTED" : "NONE"));
    player.get("roleWeights", () -> commander.roles);
    player.action(
        "setPlayerRole",
        args ->
            commander.roles.set(
                Math.floorMod(
                    (int) args.number(1, world.random().nextInt(8)), commander.roles.size()),
                args.string(0)));
    player.action("addMessageToArrivalReport", args -> world.screens.addToReport(args.string(0)));
    player.action("consoleMessage", args -> world.texts.console(args.string(0)));
    player.action(
        "commsMessage",
        args -> {
          world.write(Journal.Channel.COMMS, args.string(0));
          world.events.toPlayer("commsMessageReceived", args.string(0), null);
        });
    Map.of("Contract", "cargo", "Parcel", "parcel", "Passenger", "passenger")
        .forEach(
            (title, kind) -> {
              String name = title.toLowerCase(Locale.ROOT) + "Reputation";
              player.bind(
                  name,
                  ApiBindings.Depth.ESTIMATED,
                  (self, args) -> commander.reputations.getOrDefault(kind, 0) / 10);
              player.bind(
                  name + "Precise",
                  ApiBindings.Depth.ESTIMATED,
                  (self, args) -> commander.reputations.getOrDefault(kind, 0) / 10.0);
              player.action(
                  "increase" + title + "Reputation",
                  args -> world.contracts.changeReputation(kind, 1));
              player.action(
                  "decrease" + title + "Reputation",
                  args -> world.contracts.changeReputation(kind, -1));
            });
  }
}
