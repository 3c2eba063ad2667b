package dev.oxp.simulation.api;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/** SystemInfo: any system's planetinfo, distances and routes. */
final class SystemInfoApi {
  private final class Info extends Peer.Open {
    final int galaxy;
    final int id;

    /** What was assigned to this very object, which shows where the system has no value. */
    private final Map<String, Object> assigned = new HashMap<>();

    Info(int galaxy, int id) {
      this.galaxy = galaxy;
      this.id = id;
    }

    @Override
    public String apiClass() {
      return "SystemInfo";
    }

    @Override
    public Object read(String name) {
      Optional<Object> value =
          isOutdated() ? Optional.empty() : world.universe.systems.property(galaxy, id, name);
      if (value.isEmpty()
          && id != SystemProperties.INTERSTELLAR
          && !world.content.catalog.hasGame()
          && ConfigCatalog.systemKeys().contains(name)) {
        world.faults().guessed("the look of the game's planets and skies (give --game)");
      }
      return value
          .map(
              found ->
                  found instanceof String text
                      ? MissionVariables.converted(text)
                      : Js.withoutBooleans(found))
          .orElseGet(() -> assigned.getOrDefault(name, Scriptable.NOT_FOUND));
    }

    @Override
    public boolean write(String name, Args value) {
      assigned.put(name, Optional.ofNullable(value.raw(0)));
      world.universe.systems.set(
          galaxy,
          id,
          SystemProperties.SCRIPT_LAYER,
          name,
          value.optionalString(0).map(Object.class::cast));
      return true;
    }

    @Override
    public Collection<String> names() {
      return world.universe.systems.properties(galaxy, id).values().keySet();
    }

    /** Whether it is about interstellar space, and the player is not there. */
    boolean isOutdated() {
      return id == SystemProperties.INTERSTELLAR && world.universe.systems.here() != id;
    }

    Position place() {
      return isOutdated() ? new Position(0, 0) : world.universe.systems.position(id);
    }

    Position position() {
      if (isOutdated()) {
        throw Js.error(
            "the coordinates of interstellar space can be read only while the player is there");
      }
      if (galaxy != world.player.commander.galaxy) {
        throw Js.error("the coordinates of a system in another galaxy cannot be read");
      }
      return world.universe.systems.position(id);
    }
  }

  private final World world;
  private @Nullable Info latest;

  private SystemInfoApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    SystemInfoApi api = new SystemInfoApi(world);
    api.members(bindings.of("SystemInfo", Info.class));
    api.sources(bindings);
  }

  static Vec onChart(Position position) {
    return new Vec(position.x(), position.y(), 0);
  }

  static Vec inLightYears(Position position) {
    return new Vec(position.xTenths() / 10.0, position.yTenths() / 10.0, 0);
  }

  /** The game reuses only the latest object, so two for one system are seldom identical. */
  private Info info(int galaxy, int id) {
    if (latest == null || latest.galaxy != galaxy || latest.id != id) {
      latest = new Info(galaxy, id);
    }
    return latest;
  }

  private Info here() {
    return info(world.player.commander.galaxy, world.universe.systems.here());
  }

  private Stream<Info> galaxy() {
    return IntStream.range(0, Galaxy.SIZE)
        .mapToObj(id -> new Info(world.player.commander.galaxy, id));
  }

  private void sources(ApiBindings bindings) {
    bindings.of("System").get("info", () -> here());
    bindings
        .statics("System")
        .method("infoForSystem", args -> info(args.integer(0, 0, 7), args.integer(1, -1, 255)));
    var statics = bindings.statics("SystemInfo");
    statics.method("systemsInRange", args -> inRange(here(), args));
    statics.method(
        "filteredSystems",
        args ->
            galaxy()
                .filter(
                    info ->
                        Context.toBoolean(world.host.invoke(args.function(1), args.raw(0), info)))
                .toList());
    statics.action(
        "setInterstellarProperty",
        args ->
            world.player.commander.systemChanges.put(
                new PlanetInfo.Slot(
                    "interstellar: "
                        + args.integer(0, 0, 7)
                        + " "
                        + args.integer(1, 0, 255)
                        + " "
                        + args.integer(2, 0, 255),
                    args.integer(3, 0, 3),
                    args.string(4)),
                given(args, 5)));
  }

  private void members(ApiBindings.Binder<Info> info) {
    for (String name :
        List.of(
            "description",
            "economy",
            "government",
            "inhabitant",
            "inhabitants",
            "name",
            "population",
            "productivity",
            "radius",
            "techlevel")) {
      info.get(
          name,
          self ->
              Optional.of(self.read(name))
                  .filter(value -> !Js.isNothing(value))
                  .orElse(Js.UNDEFINED));
      info.set(name, (self, to) -> self.write(name, to));
    }
    info.get("galaxyID", self -> self.galaxy);
    info.get("systemID", self -> self.id);
    info.get("coordinates", self -> inLightYears(self.position()));
    info.get("internalCoordinates", self -> onChart(self.position()));
    info.get("toString", self -> "[SystemInfo galaxy " + self.galaxy + ", system " + self.id + "]");
    info.method("distanceToSystem", (self, args) -> distance(self, other(self, args)));
    info.method("systemsInRange", this::inRange);
    info.method(
        "routeToSystem",
        (self, args) ->
            world
                .universe
                .systems
                .chartedRoute(
                    self.id,
                    other(self, args).id,
                    args.optionalString(1).equals(Optional.of("OPTIMIZED_BY_TIME"))
                        ? Weight.TIME
                        : Weight.HOPS)
                .map(
                    route ->
                        GameData.with(
                                "route", route.systems().stream().map(StarSystem::id).toList())
                            .and("distance", route.lightYears())
                            .and("time", route.hours())
                            .and("jumps", route.jumps())));
    info.method(
        "samplePrice",
        (self, args) -> {
          if (!world.universe.markets.isGood(args.string(0))) {
            throw args.refuse(0, "a commodity");
          } else if (self.galaxy != world.player.commander.galaxy) {
            throw Js.error("a price cannot be sampled in another galaxy");
          }
          return world.universe.markets.samplePrice(args.string(0), self.id);
        });
    info.action(
        "setProperty",
        (self, args) ->
            world.universe.systems.set(
                self.galaxy, self.id, args.integer(0, 0, 3), args.string(1), given(args, 2)));
  }

  private static Optional<Object> given(Args args, int index) {
    if (args.count() <= index) {
      throw args.refuse(index, "a value or null");
    }
    // The game has no way to store a vector or a quaternion.
    return Js.plain(args.raw(index))
        .filter(value -> !(value instanceof Vec || value instanceof Quat));
  }

  private static Info other(Info self, Args args) {
    Info other = args.peer(0, Info.class, "a SystemInfo");
    if (other.galaxy != self.galaxy) {
      throw Js.error("the two systems are in different galaxies");
    }
    return other;
  }

  /** The game measures on the present galaxy's chart, whichever galaxy the two are in. */
  private static double distance(Info from, Info to) {
    return from.place().tenthsTo(to.place()) / 10.0;
  }

  private List<Info> inRange(Info self, Args args) {
    if (self.galaxy != world.player.commander.galaxy) {
      throw Js.error("distances cannot be measured in another galaxy");
    }
    double range = args.optionalNumber(0).orElse(7);
    return galaxy().filter(other -> other.id != self.id && distance(self, other) <= range).toList();
  }
}
