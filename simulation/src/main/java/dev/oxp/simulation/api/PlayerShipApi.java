package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.world.Contracts;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Optional;

/** What {@code player.ship} has beyond any ship. */
final class PlayerShipApi {
  private PlayerShipApi() {}

  static void bind(ApiBindings bindings, World world) {
    var ship = bindings.of("PlayerShip", Ship.class);
    PlayerTravel travel = world.travel;
    ship.get("docked", () -> travel.isInDock());
    ship.get("dockedStation", () -> travel.dockedAt());
    ship.action("launch", args -> travel.launch());
    ship.get("cancelHyperspaceCountdown", () -> travel.cancelCountdown());
    ship.method(
        "beginHyperspaceCountdown",
        (self, args) -> {
          int seconds = args.count() > 0 ? args.integer(0, 5, 60) : 15;
          int next = travel.nextSystem();
          boolean possible =
              travel.isInFlight()
                  && next != world.systems.here()
                  && world
                          .systems
                          .position(world.systems.here())
                          .tenthsTo(world.systems.position(next))
                      <= self.fuel;
          if (possible) {
            travel.startCountdown(PlayerTravel.Jump.STANDARD, next, seconds);
          }
          return possible;
        });
    ship.get(
        "viewDirection",
        () -> world.screens.gui().equals(Screens.MAIN) ? "VIEW_FORWARD" : "VIEW_GUI_DISPLAY");
    ship.get(
        "hudAllowsBigGui",
        self ->
            hud(world, self).flag("allow_big_gui")
                || self.kept.getOrDefault("hudHidden", Optional.empty()).equals(Optional.of(true)));
    ship.bind(
        "multiFunctionDisplays",
        ApiBindings.Depth.ESTIMATED,
        (self, args) ->
            hud(world, self).values().isEmpty()
                ? 2
                : hud(world, self).list("multi_function_displays").size());
    ship.get("primedEquipment", () -> world.outfitter.primed());
    ship.set("primedEquipment", to -> world.outfitter.prime(to.string(0)));
    ship.method("setPrimedEquipment", args -> world.outfitter.prime(args.string(0)));
    ship.bind(
        "price",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> world.catalog.file("shipyard.plist").data(self.key).number("price"));
    ship.bind(
        "compassTarget",
        ApiBindings.Depth.ESTIMATED,
        (self, args) ->
            world
                .space
                .mainStation()
                .filter(unused -> world.space.isInAegis(self))
                .<Entity>map(station -> station)
                .or(world.space::planet));
    chart(ship, world);
    contracts(ship, world);
  }

  private static GameData hud(World world, Ship ship) {
    String name =
        ship.kept
            .getOrDefault("hud", Optional.empty())
            .map(Object::toString)
            .orElse(ship.data().text("hud"));
    Optional<PackFile> file = Symbols.of(world.workspace).file(Namespace.CONFIG, name);
    return GameData.of(file.flatMap(found -> found.plist().root()).orElse(null)).as("hud");
  }

  private static void chart(ApiBindings.Binder<Ship> ship, World world) {
    PlayerState commander = world.commander;
    ship.get("targetSystem", () -> commander.targetSystem);
    ship.set(
        "targetSystem",
        to -> {
          if (!world.ship().status.matches("STATUS_(DOCKED|LAUNCHING)")) {
            throw Js.error("player.ship.targetSystem can be set only while docked");
          }
          commander.targetSystem = to.integer(0, 0, 255);
        });
    ship.get("nextSystem", () -> world.travel.nextSystem());
    ship.get("previousSystem", () -> commander.previousSystem);
    ship.get(
        "infoSystem",
        self -> self.kept.getOrDefault("infoSystem", Optional.of(commander.targetSystem)));
    ship.set(
        "infoSystem",
        (self, to) -> self.kept.put("infoSystem", Optional.of(to.integer(0, 0, 255))));
    ship.get(
        "galaxyCoordinates",
        () -> SystemInfoApi.onChart(world.systems.position(world.systems.here())));
    ship.get(
        "galaxyCoordinatesInLY",
        () -> SystemInfoApi.inLightYears(world.systems.position(world.systems.here())));
    ship.get(
        "cursorCoordinates",
        () -> SystemInfoApi.onChart(world.systems.position(commander.targetSystem)));
    ship.get(
        "cursorCoordinatesInLY",
        () -> SystemInfoApi.inLightYears(world.systems.position(commander.targetSystem)));
  }

  private static void contracts(ApiBindings.Binder<Ship> ship, World world) {
    Contracts contracts = world.contracts;
    ship.method(
        "addParcel",
        args -> contracts.add("parcel", terms(world, args, 1).and("name", args.string(0))));
    ship.method(
        "addPassenger",
        args -> contracts.add("passenger", terms(world, args, 1).and("name", args.string(0))));
    ship.method(
        "awardContract",
        args ->
            world.markets.isGood(args.string(1))
                && contracts.add(
                    "cargo",
                    terms(world, args, 2)
                        .and("quantity", args.integer(0))
                        .and("commodity", args.string(1))
                        .and("description", world.markets.name(args.string(1)))));
    ship.method(
        "removeParcel",
        args -> contracts.remove("parcel", terms -> terms.text("name").equals(args.string(0))));
    ship.method(
        "removePassenger",
        args -> contracts.remove("passenger", terms -> terms.text("name").equals(args.string(0))));
    ship.method(
        "removeContract",
        args ->
            contracts.remove(
                "cargo",
                terms ->
                    terms.text("commodity").equals(args.string(0))
                        && terms.integer("destination") == args.integer(1)));
  }

  private static GameData terms(World world, Args args, int first) {
    int start = args.integer(first, 0, 255);
    int destination = args.integer(first + 1, 0, 255);
    double eta = args.real(first + 2);
    if (eta <= world.clock.seconds()) {
      throw args.refuse(first + 2, "a time in the future");
    } else if (args.real(first + 3) < 0) {
      throw args.refuse(first + 3, "a number of credits");
    }
    return GameData.with("start", start)
        .and("startName", world.texts.systemName(-1, start))
        .and("destination", destination)
        .and("destinationName", world.texts.systemName(-1, destination))
        .and("eta", eta)
        .and("etaDescription", Formats.clock(eta))
        .and("fee", args.real(first + 3))
        .and("premium", args.number(first + 4, 0))
        .and("risk", args.number(first + 5, 0));
  }
}
