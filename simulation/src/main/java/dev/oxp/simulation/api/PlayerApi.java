package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.PlayerSensors;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mozilla.javascript.ScriptRuntime;

/** {@code player}. */
final class PlayerApi {
  private PlayerApi() {}

  static void bind(ApiBindings bindings, World world) {
    var player = bindings.of("Player");
    PlayerState commander = world.player.commander;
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
        to -> world.fleet.combat.setBounty(world.ship(), Math.max(0, to.integer(0)), "scripted"));
    player.get("escapePodRescueTime", () -> commander.rescueSeconds);
    player.set("escapePodRescueTime", to -> commander.rescueSeconds = to.number(0));
    player.get("rank", () -> world.content.texts.rank());
    player.get("legalStatus", () -> world.content.texts.legalStatus());
    PlayerSensors sensors = world.player.travel.sensors;
    player.get("alertCondition", () -> sensors.alertCondition());
    player.get("alertHostiles", () -> sensors.hasHostiles());
    player.get("alertMassLocked", () -> sensors.isMassLocked());
    player.get("alertEnergy", () -> sensors.isLowOnEnergy());
    player.get("alertAltitude", () -> sensors.isTooLow());
    player.get(
        "dockingClearanceStatus",
        () -> "DOCKING_CLEARANCE_STATUS_" + world.player.travel.docking.clearance());
    player.get("roleWeights", () -> commander.roles);
    player.action("setPlayerRole", args -> setRole(world, args));
    player.bind(
        "audioMessage",
        ApiBindings.Depth.PRESENTATION,
        (self, args) -> {
          args.string(0);
          return Js.UNDEFINED;
        });
    player.bind(
        "endScenario",
        ApiBindings.Depth.NOT_MODELLED,
        (self, args) -> {
          world.faults().guessed("ending the scenario " + Wording.code(args.string(0)));
          return false;
        });
    player.bind(
        "setEscapePodDestination",
        ApiBindings.Depth.NOT_MODELLED,
        (self, args) -> {
          Ship ship = world.ship();
          if (!ship.isStale() && !ship.isDead() && !ship.status.equals("STATUS_ESCAPE_SEQUENCE")) {
            throw Js.error(
                "player.setEscapePodDestination works only while the player is in the escape pod");
          }
          world.faults().skipped("`Player.setEscapePodDestination`");
          return Js.UNDEFINED;
        });
    player.action(
        "addMessageToArrivalReport", args -> world.player.screens.addToReport(args.string(0)));
    player.action("consoleMessage", args -> world.content.texts.console(args.string(0)));
    player.action(
        "commsMessage",
        args -> {
          world.content.texts.showComms(args.string(0));
          world.events.toPlayer("commsMessageReceived", args.string(0), null);
        });
    Map.of("Contract", "cargo", "Parcel", "parcel", "Passenger", "passenger")
        .forEach(
            (title, kind) -> {
              String name = title.toLowerCase(Locale.ROOT) + "Reputation";
              player.bind(
                  name,
                  ApiBindings.Depth.ESTIMATED,
                  (self, args) -> reputation(commander, kind) / 10);
              player.bind(
                  name + "Precise",
                  ApiBindings.Depth.ESTIMATED,
                  (self, args) -> reputation(commander, kind) / 10.0);
              player.action(
                  "increase" + title + "Reputation",
                  args -> world.player.contracts.changeReputation(kind, 1));
              player.action(
                  "decrease" + title + "Reputation",
                  args -> world.player.contracts.changeReputation(kind, -1));
            });
  }

  /** More is remembered of a pilot with more kills. A slot past the last one adds to the list. */
  private static void setRole(World world, Args args) {
    String role = args.string(0);
    List<String> roles = world.player.commander.roles;
    int score = world.player.commander.score;
    int slots = score >= 6400 ? 32 : score >= 128 ? 16 : 8;
    long slot =
        args.count() > 1
            ? Math.min(slots - 1, ScriptRuntime.toUint32(args.number(1)))
            : world.random().nextInt(slots);
    if (slot < roles.size()) {
      roles.set((int) slot, role);
    } else {
      roles.add(role);
    }
  }

  /**
   * In tenths. The game weighs 70 marks, each good, bad or unknown, and adds a little by chance.
   * Only the balance of good and bad is kept here.
   */
  private static int reputation(PlayerState commander, String kind) {
    int balance = commander.reputations.getOrDefault(kind, 0);
    int unknown = 70 - Math.abs(balance);
    return (70 - 2 * unknown / 3 + (balance > 0 ? balance : 3 * balance)) / 2;
  }
}
