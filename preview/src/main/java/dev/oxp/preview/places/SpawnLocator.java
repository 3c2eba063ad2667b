package dev.oxp.preview.places;

import static dev.oxp.preview.places.SpawnLocation.distance;

import dev.oxp.dsl.model.TextOperations;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.simulation.geometry.CoordinateScheme;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where each way of adding ships puts them, as in the game's Universe. */
final class SpawnLocator {
  private static final double SCANNER = Landmarks.SCANNER_RANGE;
  private static final double LEAST_SPREAD = 1000;
  private static final int SAMPLES = 400;
  private static final int STEPS = 40;
  private static final Map<Character, String> BODIES =
      Map.of('w', "witchpoint", 'p', "planet", 's', "sun", 't', "station");
  private static final Map<Character, String> UNITS =
      Map.of('m', "metres", 'p', "planet radii", 's', "sun radii", 'u', "shares of that distance");

  private final World world;
  private final Landmarks marks;
  private Optional<String> lastScheme = Optional.empty();

  SpawnLocator(World world) {
    this.world = world;
    marks = world.space.landmarks().orElseThrow();
  }

  Landmarks marks() {
    return marks;
  }

  /** The one that the position was written in, if any. */
  Optional<String> scheme() {
    return lastScheme;
  }

  /** The game puts ships at the witchpoint if it does not know the scheme. */
  Vec fromScheme(String scheme, Vec local) {
    lastScheme = Optional.of(scheme);
    return CoordinateScheme.of(scheme, marks)
        .map(frame -> frame.toAbsolute(local))
        .orElse(Vec.ZERO);
  }

  /** What a scheme's letters mean, if it is one. */
  Optional<String> explain(String scheme) {
    String letters = scheme.toLowerCase(Locale.ROOT);
    return CoordinateScheme.of(scheme, marks)
        .map(
            frame ->
                Wording.code(scheme)
                    + (letters.equals("abs")
                        ? " is the game's own axes, in metres from the witchpoint."
                        : " starts at the "
                            + BODIES.get(letters.charAt(0))
                            + ", with z towards the "
                            + BODIES.get(letters.charAt(1))
                            + ", in "
                            + UNITS.get(letters.charAt(2))
                            + (frame.unit() == 1 ? "." : " (" + distance(frame.unit()) + ").")));
  }

  /** Locates one call. A legacy command is passed under its name in the script API. */
  SpawnLocation place(String method, List<Argument> given) {
    int needed =
        switch (method) {
          case "legacy_spawnShip" -> 1;
          case "legacy_addSystemShips" -> 3;
          case "legacy_addShipsAt", "legacy_addShipsAtPrecisely" -> 4;
          case "legacy_addShipsWithinRadius" -> 5;
          default -> 2;
        };
    if (given.size() < needed) {
      return SpawnLocation.nowhere(
          "This has the wrong number of arguments, so the game adds nothing.");
    }
    return switch (method) {
      case "addShips", "addGroup" -> near(given);
      case "addShipsToRoute" ->
          onRoute(given)
              .spread(
                  SCANNER, "Each ship is up to " + distance(SCANNER) + " from there on each axis.");
      case "addGroupToRoute" ->
          onRoute(given)
              .spread(
                  SCANNER,
                  "The group is up to "
                      + distance(SCANNER)
                      + " from there on each axis, and keeps within "
                      + distance(SCANNER / 10)
                      + " of its middle.");
      case "legacy_addShips" -> atWitchpoint();
      case "legacy_addSystemShips" ->
          boxed(
              along(given.get(2), marks.station()::times, "from the witchpoint to the station"),
              SCANNER);
      case "legacy_spawnShip" ->
          given
              .get(0)
              .string()
              .map(this::spawnOf)
              .orElseGet(() -> SpawnLocation.unknown(given.get(0)));
      default -> inScheme(method, given);
    };
  }

  private static SpawnLocation atWitchpoint() {
    return within(SpawnLocation.at(List.of(Vec.ZERO), "At the witchpoint."), SCANNER);
  }

  private SpawnLocation near(List<Argument> given) {
    if (given.size() == 2) {
      return atWitchpoint();
    }
    SpawnLocation spot = at(given.get(2));
    return given.size() == 3
        ? boxed(spot, LEAST_SPREAD)
        : given
            .get(3)
            .number()
            .map(radius -> within(spot, radius))
            .orElseGet(() -> unknownRadius(spot, given.get(3)));
  }

  SpawnLocation at(Argument position) {
    if (position.value().orElse(null) instanceof Argument.Region region) {
      Random random = new Random(0);
      return SpawnLocation.at(
          Stream.generate(() -> marks.in(region.code(), random)).limit(SAMPLES).toList(),
          Landmarks.isRegion(region.code())
              ? "Somewhere in the region "
                  + Wording.code(region.code())
                  + ", of which the dots are samples."
              : "The game has no region "
                  + Wording.code(region.code())
                  + ", and takes `WITCHPOINT` for it.");
    }
    return position
        .vector()
        .map(
            point ->
                SpawnLocation.at(List.of(point), "At " + Wording.code(position.written()) + "."))
        .orElseGet(
            () ->
                position.string().isPresent()
                    ? SpawnLocation.nowhere(
                        Wording.code(position.written())
                            + " is not a vector, so the game refuses the call.")
                    : SpawnLocation.unknown(position));
  }

  private SpawnLocation onRoute(List<Argument> given) {
    Optional<String> route =
        given.size() > 3
            ? given.get(3).string().map(name -> name.toLowerCase(Locale.ROOT))
            : Optional.of("st");
    if (route.isEmpty()) {
      return SpawnLocation.unknown(given.get(3));
    } else if (given.size() > 3 && !route.get().matches("w[ps]|p[ws]|s[wp]")) {
      return SpawnLocation.nowhere(
          "The game has no route " + Wording.code(route.get()) + ", and refuses the call.");
    }
    String ends = route.get().replace("st", "wt");
    String words =
        "from the " + BODIES.get(ends.charAt(0)) + " to the " + BODIES.get(ends.charAt(1));
    DoubleFunction<Vec> point = share -> marks.onRoute(route.get(), share);
    if (given.size() == 2) {
      return anywhere(point, words);
    }
    return given.get(2).number().filter(share -> share < 0 || share > 1).isPresent()
        ? SpawnLocation.nowhere(
            "The share of the route must be from 0 to 1, so the game refuses the call.")
        : along(given.get(2), point, words);
  }

  private static SpawnLocation along(Argument share, DoubleFunction<Vec> point, String words) {
    return share
        .number()
        .map(
            known ->
                SpawnLocation.at(
                    List.of(point.apply(known)),
                    "At " + Tag.text(known * 100) + "% of the way " + words + "."))
        .orElseGet(
            () ->
                anywhere(point, words)
                    .and(
                        "How far along is known only at run time, from "
                            + Wording.code(share.written())
                            + "."));
  }

  private static SpawnLocation anywhere(DoubleFunction<Vec> point, String words) {
    return SpawnLocation.at(
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(step -> point.apply(step / (double) STEPS))
            .toList(),
        "Anywhere on the way " + words + ".");
  }

  private SpawnLocation inScheme(String method, List<Argument> given) {
    SpawnLocation spot = inScheme(given.get(2), given.get(3));
    return switch (method) {
      case "legacy_addShipsAtPrecisely" ->
          spot.and("The first ship is exactly there, and any others are packed around it.");
      case "legacy_addShipsWithinRadius" ->
          given
              .get(4)
              .number()
              .map(radius -> boxed(spot, Math.max(LEAST_SPREAD, radius)))
              .orElseGet(() -> unknownRadius(spot, given.get(4)));
      default ->
          given
              .get(2)
              .string()
              .map(
                  scheme ->
                      CoordinateScheme.of(scheme, marks).map(CoordinateScheme::unit).orElse(1.0))
              .map(unit -> boxed(spot, Math.max(LEAST_SPREAD, Math.min(SCANNER, unit))))
              .orElse(spot);
    };
  }

  private SpawnLocation inScheme(Argument scheme, Argument local) {
    return scheme
        .string()
        .map(
            known ->
                at(
                    new Argument(
                        local
                            .vector()
                            .<Object>map(point -> fromScheme(known, point))
                            .or(() -> local.string().map(Object.class::cast)),
                        local.written())))
        .orElseGet(() -> SpawnLocation.unknown(scheme));
  }

  private SpawnLocation spawnOf(String key) {
    return world
        .fleet
        .ships
        .designs()
        .design(key)
        .map(design -> spawn(design.data().data("spawn")))
        .orElseGet(
            () ->
                SpawnLocation.nowhere(
                    "No pack here has the ship "
                        + Wording.code(key)
                        + ", whose `spawn` would say where."));
  }

  SpawnLocation spawn(GameData spawn) {
    Optional<Vec> facing = spawn.string("facing_position").flatMap(text -> written(text).spot());
    lastScheme = Optional.empty();
    return spawn
        .string("position")
        .map(this::written)
        .orElseGet(
            () -> atWitchpoint().and("It has no `position`, which the game logs as an error."))
        .facing(facing);
  }

  private SpawnLocation written(String text) {
    List<String> words = Values.text(text).words().stream().map(TextOperations.Word::text).toList();
    return words.size() == 4
        ? inScheme(Argument.ofWord(words.get(0)), Argument.ofWords(words.subList(1, 4)))
        : SpawnLocation.at(
            List.of(Vec.ZERO),
            Wording.code(text)
                + " is not a scheme and three numbers, so the game takes the witchpoint.");
  }

  private static SpawnLocation within(SpawnLocation spot, double radius) {
    return spot.spread(
        radius,
        radius == 0
            ? "Each ship is exactly there."
            : "Each ship is within " + distance(Math.abs(radius)) + " of there.");
  }

  private static SpawnLocation boxed(SpawnLocation spot, double half) {
    return spot.spread(half, "Each ship is up to " + distance(half) + " from there on each axis.");
  }

  private static SpawnLocation unknownRadius(SpawnLocation spot, Argument radius) {
    return spot.and(
        "The radius is known only at run time, from " + Wording.code(radius.written()) + ".");
  }
}
