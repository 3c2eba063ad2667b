package dev.oxp.galaxy.route;

import dev.oxp.galaxy.StarSystem;
import java.util.Optional;

/** The cheapest routes between all pairs of systems, searched for once. */
public interface AllRoutes {
  Optional<Route> between(StarSystem from, StarSystem to);
}
