package dev.oxp.simulation.strength;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.flight.Guns;
import dev.oxp.simulation.geometry.Landmarks;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.LibraryStandIn;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.strength.Armament;
import dev.oxp.workspace.strength.Strength;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cabal Common Library's OXPStrength, by its manual. The overall coefficient is our estimate. */
public final class OxpStrength {
  public static final String NAME = "Cabal_Common_OXPStrength";

  private static final int USUAL_PLACES = 7;
  private static final int USUAL_THRESHOLD = 400;
  private static final double NEAR = 50_000;

  private final World world;

  private OxpStrength(World world) {
    this.world = world;
  }

  /** Empty unless a script names it. */
  public static Optional<ScriptObject> standIn(World world) {
    if (!world.content.workspace.mentions(NAME, PackFile::isScript)) {
      return Optional.empty();
    }
    OxpStrength strength = new OxpStrength(world);
    LibraryStandIn checker = new LibraryStandIn(world.host, NAME + ".checkOXPStrength");
    checker.function("checkPower", strength::power);
    checker.function("checkEQs", args -> Strength.ofEquipment(armament(ship(args)).equipment()));
    checker.function("checkMissiles", args -> Strength.ofMissiles(ship(args).missiles));
    checker.function(
        "checkSpaceLane",
        args ->
            strength.lanes(
                args.peer(0, Entity.class, "an entity"), (int) args.number(1, USUAL_PLACES)));
    checker.function("checkWeapons", args -> summary(armament(ship(args)).weapons()).toList());
    checker.function(
        "checkSubWeapons",
        args ->
            Stream.concat(
                    Stream.of(armament(ship(args)).turrets()),
                    summary(armament(ship(args)).partWeapons()))
                .toList());
    checker.function(
        "grabSTDValue", args -> Strength.standard(args.real(0), args.optionalString(1).orElse("")));
    ScriptObject script = new LibraryStandIn(world.host, NAME).script;
    script.put("checkOXPStrength", script, checker.script);
    script.put("CCL_OXPStrength", script, 9);
    return Optional.of(script);
  }

  private static Ship ship(Args args) {
    return args.peer(0, Ship.class, "a ship");
  }

  private static Stream<Object> summary(List<String> weapons) {
    return Stream.of(weapons.size(), Strength.ofWeapons(weapons), Strength.digits(weapons));
  }

  private static Stream<String> weapons(Ship ship) {
    return ResolvedShip.FACINGS.stream()
        .map(facing -> ship.weapons.getOrDefault(facing, ""))
        .filter(key -> Strength.ofWeapon(key) > 0 && !key.endsWith("_NONE"));
  }

  private static Armament armament(Ship ship) {
    GameData data = ship.data();
    Map<Boolean, List<Ship>> parts =
        ship.parts.stream()
            .filter(Ship.class::isInstance)
            .map(Ship.class::cast)
            .collect(Collectors.partitioningBy(Guns::isTurret));
    return new Armament(
        data.number("max_flight_speed"),
        ship.maxEnergy,
        data.number("max_flight_pitch") + data.number("max_flight_roll"),
        ship.equipment.stream().filter(key -> !key.endsWith(Outfitter.DAMAGED)).toList(),
        ship.missiles,
        weapons(ship).toList(),
        requireNonNull(parts.get(false)).stream().flatMap(OxpStrength::weapons).toList(),
        requireNonNull(parts.get(true)).size(),
        ship.escortGroup().ships().size()
            - 1
            + (ship instanceof Station ? data.integer("max_defense_ships") : 0));
  }

  /** Of one ship, or of the strongest over a threshold that is near one of the places. */
  private long power(Args args) {
    world
        .faults()
        .guessed(
            "the formula of OXPStrength's `checkPower`, which is not published, so its result is an"
                + " estimate");
    List<Ship> ships =
        args.has(0)
            ? List.of(ship(args))
            : world
                .space
                .all(Ship.class)
                .filter(
                    ship ->
                        !ship.isPlayer()
                            && !world.space.isMainStation(ship)
                            && lanes(ship, (int) args.number(3, USUAL_PLACES)).get(0) > 0
                            && Strength.estimate(armament(ship)) >= args.number(2, USUAL_THRESHOLD))
                .toList();
    if (args.flag(1)) {
      ships.forEach(
          ship ->
              world.write(
                  Journal.Channel.LOG,
                  NAME + ": " + ship.shownName() + " " + Strength.estimate(armament(ship))));
    }
    return ships.stream().mapToLong(ship -> Strength.estimate(armament(ship))).max().orElse(0);
  }

  /**
   * The kind of place, and then the distances that the mask asks for, or -1 for one that is far.
   */
  private List<Double> lanes(Entity entity, int mask) {
    Vec at = entity.root().position;
    Optional<Landmarks> marks = world.space.landmarks();
    List<Optional<Double>> distances =
        List.of(
            world.space.mainStation().map(entity::distanceTo),
            Optional.of(at.length()),
            marks.map(system -> toLane(at, Vec.ZERO, system.planet())),
            marks.map(system -> toLane(at, system.planet(), system.sun())),
            marks.map(system -> toLane(at, Vec.ZERO, system.sun())));
    List<Double> near =
        IntStream.range(0, distances.size())
            .mapToObj(
                bit ->
                    distances
                        .get(bit)
                        .filter(distance -> (mask >> bit & 1) == 1 && distance <= NEAR)
                        .orElse(-1.0))
            .toList();
    boolean isNear = near.stream().anyMatch(distance -> distance >= 0);
    double kind =
        world.universe.systems.here() == SystemProperties.INTERSTELLAR
            ? (isNear ? 1 : -1)
            : world.universe.systems.present().flag("sun_gone_nova") ? -2 : isNear ? 2 : 0;
    return Stream.concat(Stream.of(kind), near.stream()).toList();
  }

  private static double toLane(Vec point, Vec from, Vec to) {
    Vec lane = to.minus(from);
    return point.distanceTo(
        from.towards(to, Math.max(0, Math.min(1, point.minus(from).dot(lane) / lane.dot(lane)))));
  }
}
