package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.preview.page.Tag;
import dev.oxp.preview.ship.ShipScene.Setting;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.assets.Uniform;
import dev.oxp.workspace.assets.UniformBinding;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The values of uniforms. A bound one has a slider, set for an undamaged, cruising ship. */
final class UniformValues {
  private static final Set<String> CLOCKS =
      Set.of("universalTime", "timeElapsedSinceSpawn", "clock");

  private record Range(double value, double most, boolean isWhole) {}

  private final ResolvedShip ship;
  private final Map<String, Range> sliders = new TreeMap<>();

  UniformValues(ResolvedShip ship) {
    this.ship = ship;
  }

  /** Empty for a uniform that the game does not set. */
  Optional<Setting> setting(Uniform uniform) {
    return uniform
        .sent()
        .map(
            type ->
                uniform
                    .property()
                    .flatMap(UniformBinding::named)
                    .map(binding -> bound(uniform, binding, type))
                    .orElseGet(() -> constant(uniform, type)));
  }

  Optional<Tag> sliders() {
    Tag all = tag("div.sliders");
    sliders.forEach(
        (name, range) ->
            all.add(
                tag(
                    "label",
                    tag("code", name),
                    tag("input")
                        .set("type", "range")
                        .set("id", "binding-" + name)
                        .set("data-binding", name)
                        .set("max", range.most)
                        .set("step", range.isWhole ? 1 : range.most / 100)
                        .set("value", range.value),
                    tag("output", range.value))));
    return sliders.isEmpty()
        ? Optional.empty()
        : Optional.of(tag("section", tag("h2", "What its shaders follow"), all));
  }

  private Setting bound(Uniform uniform, UniformBinding binding, String type) {
    String name = binding.name();
    GameData options = GameData.of(uniform.entry().getValue());
    boolean isClamped = options.flag("clamped");
    if (CLOCKS.contains(name)) {
      return new Setting(type, List.of(0.0), "clock", isClamped);
    } else if (binding.type().equals("quaternion")) {
      return turn(Readings.UNTURNED, type);
    } else if (type.equals("vec4")) {
      boolean isUnit = options.flag("normalized", options.flag("normalised"));
      return name.equals("laserColor")
          ? Setting.of(type, Readings.colour(ship.data(), "laser_color"))
          : name.equals("fogUniform")
              ? Setting.of(type, List.of(0.0, 0.0, 0.0, 0.0))
              : point(isUnit ? vector(name).direction() : vector(name));
    }
    Range range = sliders.computeIfAbsent(name, unused -> range(name, type.equals("int")));
    return new Setting(type, List.of(range.value), name, isClamped);
  }

  private Vec vector(String name) {
    return switch (name) {
      case "forwardVector" -> Vec.Z;
      case "upVector" -> Vec.Y;
      case "rightVector" -> Vec.X;
      case "velocity" -> Vec.Z.times(0.75 * speed());
      case "relativePosition", "cameraRelativePosition" -> Vec.Z.times(200);
      default -> Vec.ZERO;
    };
  }

  private Range range(String name, boolean isWhole) {
    double energy = Readings.finite(ship.data().number("max_energy"));
    return switch (name) {
      case "hullHeatLevel" -> new Range(0.23, 1, false);
      case "speedFactor" -> new Range(0.75, 1, false);
      case "entityPersonality", "dialForwardShield", "dialAftShield" -> new Range(0.5, 1, false);
      case "flightSpeed" -> new Range(0.75 * speed(), speed(), false);
      case "maxFlightSpeed" -> new Range(speed(), speed(), false);
      case "energy", "maxEnergy" -> new Range(energy, energy, false);
      case "collisionRadius" -> new Range(50, 1000, false);
      case "mass" -> new Range(200_000, 1_000_000, false);
      case "scannerRange", "weaponRange", "rangeToPrimaryTarget", "rangeToDestination" ->
          new Range(25_600, 25_600, false);
      case "entityPersonalityInt" -> new Range(16_384, 32_767, true);
      case "lightsActive" -> new Range(1, 1, true);
      case "alertCondition" -> new Range(1, 3, true);
      case "fuel" -> new Range(70, 70, true);
      case "damage", "legalStatus" -> new Range(0, 100, true);
      case "pseudoFixedD100", "tradeInFactor" -> new Range(80, 99, true);
      case "pseudoFixedD256" -> new Range(128, 255, true);
      case "systemEconomy", "systemGovernment" -> new Range(3, 7, true);
      default ->
          new Range(
              0,
              isWhole && name.matches(".*(Count|Capacity|Level|Int\\d|Status|Mode|Ships)") ? 16 : 1,
              isWhole);
    };
  }

  private double speed() {
    return Readings.finite(ship.data().number("max_flight_speed"));
  }

  /** A random constant is seeded by its name, so that edits do not change it. */
  private static Setting constant(Uniform uniform, String type) {
    Random random = new Random(uniform.entry().name().hashCode() * 0x9E3779B97F4A7C15L);
    double scale = Readings.finite(GameData.of(uniform.entry().getValue()).number("scale", 1));
    GameData given = GameData.with("value", uniform.value().map(GameData::plain).orElse(""));
    return switch (uniform.type()) {
      case "randomFloat" -> Setting.of(random.nextDouble() * scale);
      case "randomUnitVector" -> point(Vec.randomDirection(random).times(scale));
      case "randomVectorSpatial" -> point(Vec.randomWithin(random, scale));
      case "randomVectorRadial" ->
          point(Vec.randomDirection(random).times(random.nextDouble() * scale));
      case "randomQuaternion" -> {
        List<Double> parts = Stream.generate(random::nextGaussian).limit(4).toList();
        yield turn(
            Readings.times(
                parts, 1 / Math.sqrt(parts.stream().mapToDouble(part -> part * part).sum())),
            type);
      }
      case "quaternion" -> turn(Readings.finite(given.quaternion("value")), type);
      case "vector" ->
          GameData.toNumbers(given.list("value"), "xyzw")
              .map(four -> Setting.of(type, Readings.finite(four)))
              .orElseGet(() -> point(Vec.of(Readings.finite(given.vector("value"))).orElseThrow()));
      default -> Setting.of(type, List.of(Readings.finite(given.number("value"))));
    };
  }

  private static Setting point(Vec point) {
    return Setting.of("vec4", List.of(point.x(), point.y(), point.z(), 1.0));
  }

  /** As a vector, a quaternion has its w last. */
  private static Setting turn(List<Double> q, String type) {
    return Setting.of(
        type, type.equals("mat4") ? q : List.of(q.get(1), q.get(2), q.get(3), q.get(0)));
  }
}
