package dev.oxp.simulation.world;

import dev.oxp.simulation.data.ModelShape;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mass and size of a ship, which follow from its model and its subentities. */
public final class ShipBodies {
  /** The ship by whose mass fuel is priced. */
  private static final String USUAL_SHIP = "cobra3-player";

  private final Space space;
  private final ShipDesigns designs;

  public ShipBodies(World world) {
    space = world.space;
    designs = world.fleet.ships.designs();
  }

  private ModelShape shape(Entity entity) {
    return designs.shape(entity.data(), entity instanceof Station);
  }

  /** In kilograms. */
  public double mass(Ship ship) {
    float mass = (float) designs.mass(ship.design);
    for (Ship part : ship.shipParts()) {
      mass += (float) mass(part);
    }
    return mass;
  }

  /** A ship that is so heavy and so near that this one cannot enter witchspace. */
  public Optional<Ship> jumpBlocker(Ship ship) {
    return space.near(ship).stream()
        .filter(other -> 0.1 * mass(other) > Math.pow(other.distanceTo(ship), 2))
        .findFirst();
  }

  /** It does not shrink when a subentity is lost, so it is worked out once. */
  double radius(Entity entity) {
    return entity.parts.stream()
        .filter(Ship.class::isInstance)
        .mapToDouble(part -> part.position.length() + part.radius)
        .reduce(shape(entity).radius(), Math::max);
  }

  /** The sides of the box around it. A subentity's leaves out its own subentities. */
  public Vec size(Ship ship) {
    List<Vec> points = new ArrayList<>(shape(ship).points());
    for (Ship part : ship.isPart ? List.<Ship>of() : ship.shipParts()) {
      shape(part)
          .points()
          .forEach(at -> points.add(part.position.plus(part.orientation.rotate(at))));
    }
    return ModelShape.extent(points);
  }

  /** What its fuel costs, as a share of the listed price. A worn ship pays double. */
  public double fuelChargeRate(Ship ship) {
    double usual = designs.design(USUAL_SHIP).map(designs::mass).orElse(0.0);
    double rate =
        usual <= 0
            ? 1
            : Math.max(0.33, Math.min(3, Math.round(65 * mass(ship) / usual + 35) / 100.0));
    return ship.isPlayer() && ship.setting("serviceLevel", 100) <= 90 ? 2 * rate : rate;
  }
}
