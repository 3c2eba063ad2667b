package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import java.util.List;
import java.util.Optional;

/** The methods by which a ship deals with others, with its cargo and with its script. */
final class InteractionMethods {
  private static final int MOST_SPAWNED = 64;

  private InteractionMethods() {}

  static void define(AiMethodTable methods) {
    methods.taking(
        "safeScriptActionOnTarget:",
        (craft, command) -> {
          if (craft.ship.liveTarget().orElse(null) instanceof Ship target) {
            craft.flight.world.legacy().runOnTarget(target, command);
          }
        });
    methods.taking(
        "messageMother:",
        (craft, message) ->
            craft
                .owner()
                .filter(mother -> !mother.equals(craft))
                .ifPresent(mother -> mother.react(message)));
    methods.plain("groupAttackTarget", craft -> craft.flight.escorts.callToAttack(craft));
    methods.plain(
        "broadcastDistressMessage", craft -> craft.flight.escorts.broadcastDistress(craft, true));
    methods.plain("deployEscorts", craft -> craft.flight.escorts.deploy(craft));
    methods.plain("dockEscorts", craft -> craft.flight.escorts.dock(craft));
    methods.plain("suggestEscort", craft -> craft.flight.escorts.offer(craft, craft.targetCraft()));
    methods.plain(
        "escortCheckMother",
        craft -> {
          Optional<FlyingShip> mother = craft.owner();
          if (!craft.flight.escorts.attach(craft, mother)) {
            mother
                .filter(old -> !old.equals(craft))
                .ifPresent(old -> craft.flight.escorts.dismiss(old, craft));
          }
        });
    methods.plain("dumpCargo", craft -> craft.flight.cargo.dump(craft, Optional.empty()));
    methods.plain("ejectCargo", craft -> craft.flight.cargo.eject(craft));
    methods.taking("spawn:", InteractionMethods::spawn);
    methods.taking("commsMessage:", (craft, text) -> say(craft, text, Optional.empty()));
    methods.taking(
        "commsMessageByUnpiloted:",
        (craft, text) -> craft.flight.escorts.speak(craft, text, Optional.empty()));
    methods.taking(
        "sendTargetCommsMessage:",
        (craft, text) ->
            craft
                .targetCraft()
                .ifPresentOrElse(
                    target -> say(craft, text, Optional.of(target.ship)), craft::loseTarget));
    methods.taking(
        "sendScriptMessage:",
        (craft, message) -> {
          List<String> words = AiMethodTable.words(message);
          if (words.size() > 1) {
            craft.tell(words.get(0), words.subList(1, words.size()));
          } else if (message.equals("ooliteDetonateAsStandardMissile")
              && craft.ship.script.flatMap(ScriptObject::file).isEmpty()) {
            // The game's default ship script has this, and ours is empty.
            craft.flight.missiles.detonate(craft);
          } else {
            craft.tell(message);
          }
        });
    methods.taking(
        "ai_debugMessage:",
        (craft, text) -> craft.flight.world.write(Journal.Channel.LOG, craft.name + ": " + text));
    methods.plain(
        "debugDumpPendingMessages",
        craft ->
            craft.flight.world.write(
                Journal.Channel.LOG, craft.name + " has waiting: " + craft.controller.pending()));
    // Nothing follows from these here: escorts come with their mother and keep their places, the
    // main station launches no patrols, sparks are only drawn, and the autopilot is the player's.
    for (String name :
        List.of(
            "doNothing",
            "setUpEscorts",
            "updateEscortFormation",
            "patrolReportIn",
            "ai_throwSparks",
            "disengageAutopilot")) {
      methods.plain(name, craft -> {});
    }
  }

  private static void say(FlyingShip craft, String text, Optional<Ship> recipient) {
    if (!craft.ship.crew.isEmpty()) {
      craft.flight.escorts.speak(craft, text, recipient);
    }
  }

  private static void spawn(FlyingShip craft, String argument) {
    List<String> words = AiMethodTable.words(argument);
    for (long left = words.size() == 2 ? Math.min(MOST_SPAWNED, Numerals.integer(words.get(1))) : 0;
        left > 0 && !craft.flight.isCrowded();
        left--) {
      craft.flight.world.fleet.ships.add(
          words.get(0),
          craft.position().plus(Vec.randomWithin(craft.flight.random, craft.ship.radius)));
    }
  }
}
