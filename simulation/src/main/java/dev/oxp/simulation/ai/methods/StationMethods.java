package dev.oxp.simulation.ai.methods;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.AiAction;

/** The methods that only a station has. For any other ship the game logs a line and goes on. */
final class StationMethods {
  private StationMethods() {}

  static void define(AiMethodTable methods) {
    own(methods, "abortAllDockings", (craft, unused) -> craft.flight.docking.abortAll(craft));
    own(
        methods,
        "increaseAlertLevel",
        (craft, unused) -> craft.flight.launches.alert(craft, craft.alertLevel + 1));
    own(
        methods,
        "decreaseAlertLevel",
        (craft, unused) -> craft.flight.launches.alert(craft, craft.alertLevel - 1));
    own(methods, "launchDefenseShip", (craft, unused) -> craft.flight.launches.defender(craft));
    own(methods, "launchPolice", (craft, unused) -> craft.flight.launches.police(craft));
    own(methods, "launchPatrol", (craft, unused) -> craft.flight.launches.patrol(craft));
    own(methods, "launchMiner", (craft, unused) -> craft.flight.launches.scavenger(craft, "miner"));
    own(
        methods,
        "launchScavenger",
        (craft, unused) -> craft.flight.launches.scavenger(craft, "scavenger"));
    own(
        methods,
        "launchEscort",
        (craft, unused) -> craft.flight.launches.launch(craft, "escort", "oolite-escortAI.js"));
    own(
        methods,
        "launchShuttle",
        (craft, unused) -> craft.flight.launches.launch(craft, "shuttle", "oolite-shuttleAI.js"));
    own(
        methods,
        "launchIndependentShip:",
        (craft, role) -> craft.flight.launches.launch(craft, role, ""));
    own(
        methods,
        "launchShipWithRole:",
        (craft, role) -> craft.flight.launches.launchOwn(craft, role, ""));
    // The game's test for a dock is the wrong way round here, so a station that has one launches
    // nothing.
    own(
        methods,
        "launchPirateShip",
        (craft, unused) -> craft.note("note", "The game's `launchPirateShip` launches nothing."));
  }

  private static void own(AiMethodTable methods, String name, AiAction action) {
    methods.taking(
        name,
        (craft, argument) -> {
          if (craft.ship instanceof Station) {
            action.perform(craft, argument);
          } else {
            craft.note("note", Wording.code(name) + " does nothing, since this is not a station.");
          }
        });
  }
}
