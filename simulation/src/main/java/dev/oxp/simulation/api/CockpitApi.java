package dev.oxp.simulation.api;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the player sees: the view, the HUD with its displays, and the compass. */
final class CockpitApi {
  private static final String BASIC = "COMPASS_MODE_BASIC";
  private static final String PLANET = "COMPASS_MODE_PLANET";
  private static final String COMPASS = "EQ_ADVANCED_COMPASS";

  private final World world;

  /** The key that each multi-function display shows, by its index. */
  private final Map<Integer, String> shown = new HashMap<>();

  private CockpitApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings.Binder<Ship> ship, World world) {
    CockpitApi api = new CockpitApi(world);
    api.view(ship);
    api.hud(ship);
    api.compass(ship);
  }

  private void view(ApiBindings.Binder<Ship> ship) {
    ship.get("viewDirection", () -> world.player.screens.view());
    ship.method(
        "setCustomView",
        args -> {
          requireExternalView("setCustomView");
          args.vector(0);
          args.quaternion(1);
          return true;
        });
    ship.method(
        "resetCustomView",
        args -> {
          requireExternalView("resetCustomView");
          return true;
        });
  }

  private void requireExternalView(String method) {
    if (!world.player.screens.view().equals(Screens.EXTERNAL_VIEW)) {
      throw Js.error(method + " works only while viewDirection is " + Screens.EXTERNAL_VIEW);
    }
  }

  private void hud(ApiBindings.Binder<Ship> ship) {
    ship.set(
        "hud",
        (self, to) -> {
          if (!to.has(0)) {
            self.kept.remove("hud");
          } else if (isConfig(to.string(0))) {
            self.kept.put("hud", Optional.of(to.string(0)));
          }
        });
    ship.set(
        "crosshairs",
        (self, to) ->
            self.kept.put(
                "crosshairs",
                to.optionalString(0).map(name -> isConfig(name) ? name : "crosshairs.plist")));
    ship.get(
        "hudAllowsBigGui",
        self ->
            hud(self).flag("allow_big_gui")
                || self.kept.getOrDefault("hudHidden", Optional.empty()).equals(Optional.of(true)));
    ship.get("multiFunctionDisplays", this::displays);
    ship.get(
        "multiFunctionDisplayList",
        self ->
            IntStream.range(0, displays(self))
                .mapToObj(index -> Optional.ofNullable(shown.get(index)))
                .toList());
    ship.method("setMultiFunctionDisplay", this::show);
  }

  private boolean isConfig(String name) {
    boolean exists = world.events.exists(Namespace.CONFIG, name);
    if (!exists) {
      world.host.warn("there is no " + name + " in a Config folder.");
    }
    return exists;
  }

  private GameData hud(Ship ship) {
    String name =
        ship.kept
            .getOrDefault("hud", Optional.empty())
            .map(Object::toString)
            .orElse(ship.data().text("hud"));
    Optional<PackFile> file = Symbols.of(world.content.workspace).file(Namespace.CONFIG, name);
    return GameData.of(file.flatMap(found -> found.plist().root()).orElse(null)).as("hud");
  }

  /** The game's own HUD has two. */
  private int displays(Ship ship) {
    GameData hud = hud(ship);
    return hud.values().isEmpty() ? 2 : hud.list("multi_function_displays").size();
  }

  /** An index beyond the last asks for the first display that is free. */
  private boolean show(Ship ship, Args args) {
    int count = displays(ship);
    int wanted = (int) args.number(0, 0);
    Optional<Integer> index =
        wanted >= 0 && wanted < count
            ? Optional.of(wanted)
            : IntStream.range(0, count)
                .boxed()
                .filter(each -> !shown.containsKey(each))
                .findFirst();
    index.ifPresent(
        found -> shown.compute(found, (unused, old) -> args.optionalString(1).orElse(null)));
    return index.isPresent();
  }

  private void compass(ApiBindings.Binder<Ship> ship) {
    ship.bind(
        "compassMode",
        ApiBindings.Depth.KEPT,
        (self, args) -> world.player.travel.sensors.compassMode());
    ship.set(
        "compassMode",
        (self, to) ->
            setMode(
                self,
                to.string(0).matches("COMPASS_MODE_(PLANET|STATION|SUN|TARGET|BEACONS|INACTIVE)")
                    ? to.string(0)
                    : BASIC));
    ship.get(
        "compassType",
        self ->
            world.player.travel.sensors.compassMode().equals(BASIC)
                ? "OO_COMPASSTYPE_BASIC"
                : "OO_COMPASSTYPE_ADVANCED");
    ship.set(
        "compassType",
        (self, to) ->
            setMode(
                self,
                SetterRules.oneOf(to, 0, "OO_COMPASSTYPE_BASIC|OO_COMPASSTYPE_ADVANCED")
                        .endsWith("BASIC")
                    ? BASIC
                    : PLANET));
    ship.bind(
        "compassTarget",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> world.player.travel.sensors.compassTarget());
    ship.set(
        "compassTarget",
        (self, to) -> {
          if (!world.fleet.outfitter.provides(self, COMPASS)) {
            throw Js.error("compassTarget can be set only with an advanced compass");
          }
          Entity target = to.peer(0, Entity.class, "an entity");
          setMode(self, modeFor(target));
          self.kept.put("compassTarget", Optional.of(target));
        });
  }

  private static void setMode(Ship ship, String mode) {
    ship.kept.put("compassMode", Optional.of(mode));
    ship.kept.remove("compassTarget");
  }

  private String modeFor(Entity target) {
    if (world.space.isMainStation(target)) {
      return "COMPASS_MODE_STATION";
    }
    return target.is("Planet")
        ? PLANET
        : target.is("Sun") ? "COMPASS_MODE_SUN" : "COMPASS_MODE_BEACONS";
  }
}
