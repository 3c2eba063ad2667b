package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.Optional;

/** Puts a system's planets, sun and main station in space, as planetinfo describes them. */
final class SystemBuilder {
  private static final double BODY_ENERGY = 1_000_000;

  private final World world;

  SystemBuilder(World world) {
    this.world = world;
  }

  /**
   * As in the game's setUpSpace. Until the packs' scripts are loaded, the station is a plain one.
   */
  void setUp(boolean withScripts) {
    GameData info = world.universe.systems.present();
    double radius = info.number("radius") * 10;
    Entity body = planet(info, true, radius);
    body.position =
        Vec.Z.times(
            info.number("planet_distance", 500_000) * info.number("planet_distance_multiplier"));
    double modifier = info.number("sun_distance_modifier");
    double distance =
        modifier < 6
            ? info.number("sun_distance", radius * 20) * info.number("sun_distance_multiplier")
            : radius * modifier;
    Entity star =
        body(
            "Sun",
            info.and("sun_name", world.content.texts.expand(info.text("sun_name", "%H"))),
            Math.max(1000, Math.min(distance / 2, info.number("sun_radius", radius * 2.5))));
    // The game does not make this vector one unit long.
    Vec fromSun = Optional.of(Vec.of(info, "sun_vector")).filter(it -> !it.isZero()).orElse(Vec.X);
    Vec toSun = fromSun.times(-Math.max(1, distance));
    while (body.position.plus(toSun).length() < 6 * star.radius) {
      toSun = toSun.times(2);
    }
    star.position = body.position.plus(toSun);
    world.space.setBodies(body, star);
    body.energy = BODY_ENERGY;
    star.energy = BODY_ENERGY;
    Vec outwards =
        Optional.of(Vec.of(info, "station_vector")).filter(it -> !it.isZero()).orElse(Vec.X);
    Station main =
        world.fleet.ships.mainStation(
            Optional.of(info.text("station")).filter(unused -> withScripts));
    main.position = body.position.minus(outwards.times(2 * radius));
    main.orientation = Quat.between(outwards, Vec.Z);
    world.space.add(main);
    world.space.setMainStation(main);
  }

  private Entity planet(GameData entry, boolean hasAir, double radius) {
    return body(
        "Planet",
        entry
            .and("name", world.content.texts.expand(entry.text("planet_name", "%H")))
            .and("has_atmosphere", hasAir),
        radius);
  }

  private Entity body(String apiClass, GameData data, double radius) {
    Entity body = new Entity(apiClass, data);
    body.radius = radius;
    world.space.add(body);
    return body;
  }

  Optional<Entity> addBody(String key, boolean hasAir) {
    GameData entry = world.universe.systems.entry(key);
    return entry
        .string("position")
        .map(
            position -> {
              Entity body =
                  planet(
                      entry,
                      hasAir,
                      entry.number("radius", world.universe.systems.number("radius")) * 10);
              // Unlike a ship's, a planet's position may be three bare numbers.
              Vec inScheme = world.space.locate(position);
              body.energy = body.radius * 1000;
              body.position = inScheme.isZero() ? Vec.of(entry, "position") : inScheme;
              return body;
            });
  }
}
