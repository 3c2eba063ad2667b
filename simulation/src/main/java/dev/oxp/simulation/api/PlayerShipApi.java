package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.InternalDamage;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.PlayerDocking;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What {@code player.ship} has beyond any ship. */
final class PlayerShipApi {
  private static final String FIXED = "galacticHyperspaceFixedCoords";

  private PlayerShipApi() {}

  static void bind(ApiBindings bindings, World world) {
    var ship = bindings.of("PlayerShip", Ship.class);
    PlayerTravel travel = world.player.travel;
    ship.get("docked", () -> travel.isInDock());
    ship.get("dockedStation", () -> travel.dockedAt());
    ship.action("launch", args -> travel.launch());
    ship.get("cancelHyperspaceCountdown", () -> travel.cancelCountdown());
    ship.method(
        "beginHyperspaceCountdown",
        (self, args) -> {
          double seconds =
              args.count() > 0
                  ? args.integer(0, 5, 60)
                  : self.figure("hyperspaceSpinTime", "hyperspace_motor_spin_time");
          int next = world.player.commander.targetSystem;
          boolean possible =
              travel.isInFlight()
                  && self.hasHyperspaceMotor()
                  && next != world.universe.systems.here()
                  && world
                          .universe
                          .systems
                          .position(world.universe.systems.here())
                          .tenthsTo(world.universe.systems.position(next))
                      <= self.fuel;
          if (possible) {
            travel.startCountdown(PlayerTravel.Jump.STANDARD, next, seconds);
          }
          return possible;
        });
    ship.method(
        "beginGalacticHyperspaceCountdown",
        (self, args) -> {
          int seconds = args.count() == 1 ? args.integer(0, 5, 60) : 5;
          boolean possible =
              travel.isInFlight() && world.fleet.outfitter.provides(self, "EQ_GAL_DRIVE");
          if (possible) {
            travel.startGalacticCountdownByScript(seconds);
          }
          return possible;
        });
    ship.get("takeInternalDamage", () -> new InternalDamage(world).strike());
    ship.method(
        "awardEquipmentToCurrentPylon",
        args -> {
          Optional<Outfitter.Item> item =
              args.optionalPeer(0, Outfitter.Item.class)
                  .or(() -> EquipmentInfoApi.named(args.string(0), world));
          if (item.filter(Outfitter.Item::isStore).isEmpty()) {
            throw args.refuse(0, "a missile or a mine");
          }
          // It can succeed only while a missile is being launched.
          world.faults().guessed("`PlayerShip.awardEquipmentToCurrentPylon`");
          return false;
        });
    ship.get("primedEquipment", () -> world.fleet.outfitter.primed());
    ship.set("primedEquipment", to -> world.fleet.outfitter.prime(to.string(0)));
    ship.method("setPrimedEquipment", args -> world.fleet.outfitter.prime(args.string(0)));
    docking(ship, travel.docking);
    controls(ship);
    chart(ship, world);
    CockpitApi.bind(ship, world);
    ContractApi.bind(ship, world);
  }

  private static void docking(ApiBindings.Binder<Ship> ship, PlayerDocking docking) {
    ship.bind(
        "requestDockingClearance",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          docking.request(args.peer(0, Station.class, "a station"));
          return Js.UNDEFINED;
        });
    ship.action(
        "cancelDockingRequest", args -> docking.cancel(args.peer(0, Station.class, "a station")));
    ship.bind(
        "engageAutopilotToStation",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> docking.engageAutopilot(args.peer(0, Station.class, "a station")));
    ship.action("disengageAutopilot", args -> docking.disengageAutopilot());
  }

  private static void controls(ApiBindings.Binder<Ship> ship) {
    for (String side : List.of("Forward", "Aft")) {
      String name = side.toLowerCase(Locale.ROOT) + "Shield";
      ship.set(
          name,
          (self, to) ->
              self.kept.put(
                  name,
                  Optional.of(
                      SetterRules.clamped(
                          0, self.setting("max" + side + "Shield", 128), to.number(0)))));
    }
    for (String axis : List.of("Pitch", "Roll", "Yaw")) {
      String name = axis.toLowerCase(Locale.ROOT);
      ship.bind(name, ApiBindings.Depth.KEPT, (self, args) -> self.setting(name, 0));
      ship.set(
          name,
          (self, to) -> {
            double most = self.figure("max" + axis, "max_flight_" + name);
            if (!Double.isNaN(to.number(0))) {
              self.kept.put(name, Optional.of(SetterRules.clamped(-most, most, to.number(0))));
            }
          });
    }
  }

  private static void chart(ApiBindings.Binder<Ship> ship, World world) {
    PlayerState commander = world.player.commander;
    ship.get("targetSystem", () -> commander.targetSystem);
    ship.set(
        "targetSystem",
        to -> {
          if (!world.ship().status.matches("STATUS_(DOCKED|LAUNCHING)")) {
            throw Js.error("player.ship.targetSystem can be set only while docked");
          }
          commander.targetSystem = to.integer(0, 0, 255);
        });
    // It differs from the target only once the player has turned on the plotting of routes.
    ship.get("nextSystem", () -> commander.targetSystem);
    ship.get("previousSystem", () -> commander.previousSystem);
    ship.get("infoSystem", () -> world.player.travel.infoSystem());
    ship.set("infoSystem", (self, to) -> world.player.travel.setInfoSystem(to.integer(0, 0, 255)));
    ship.set(
        "chartHighlightMode",
        (self, to) -> {
          String mode =
              SetterRules.oneOf(
                  to,
                  0,
                  "OOLRC_MODE_SUNCOLOR|OOLRC_MODE_ECONOMY|OOLRC_MODE_GOVERNMENT|OOLRC_MODE_TECHLEVEL");
          self.kept.put("chartHighlightMode", Optional.of(mode));
          world.events.toPlayer("chartHighlightModeChanged", mode);
        });
    ship.set(FIXED, (self, to) -> fixArrival(self, to.vector(0), 1, 1));
    ship.get(
        FIXED + "InLY",
        self -> {
          Vec at =
              self.kept.getOrDefault(FIXED, Optional.empty()).orElse(null) instanceof Vec set
                  ? set
                  : new Vec(96, 96, 0);
          return new Vec(at.x() * 0.4, at.y() * 0.2, 0);
        });
    ship.set(FIXED + "InLY", (self, to) -> fixArrival(self, to.vector(0), 2.5, 5));
    ship.get(
        "galaxyCoordinates",
        () ->
            SystemInfoApi.onChart(world.universe.systems.position(world.universe.systems.here())));
    ship.get(
        "galaxyCoordinatesInLY",
        () ->
            SystemInfoApi.inLightYears(
                world.universe.systems.position(world.universe.systems.here())));
    ship.get(
        "cursorCoordinates",
        () -> SystemInfoApi.onChart(world.universe.systems.position(commander.targetSystem)));
    ship.get(
        "cursorCoordinatesInLY",
        () -> SystemInfoApi.inLightYears(world.universe.systems.position(commander.targetSystem)));
  }

  /** It is kept in whole units of the chart, of which there are so many to a given unit. */
  private static void fixArrival(Ship ship, Vec at, double across, double down) {
    double x = SetterRules.clamped(0, 255, (double) Math.round(at.x() * across));
    double y = SetterRules.clamped(0, 255, (double) Math.round(at.y() * down));
    ship.kept.put(FIXED, Optional.of(new Vec(x, y, 0)));
  }
}
