package dev.oxp.workspace.missions;

import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Value;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A workspace's galaxies as missions need them: systems by name or ID, and the ways between. */
public final class MissionCharts {
  private final Galaxies galaxies;
  private final Map<Integer, JumpGraph> graphs = new ConcurrentHashMap<>();

  private MissionCharts(Workspace workspace) {
    galaxies = Galaxies.of(workspace);
  }

  public static MissionCharts of(Workspace workspace) {
    return workspace.derived(MissionCharts.class, MissionCharts::new);
  }

  /** The ID of a system, if just one in the galaxy has this name. */
  public Optional<Integer> find(int galaxy, String name) {
    List<StarSystem> named = galaxies.galaxy(galaxy).named(name);
    return named.size() == 1 ? Optional.of(named.get(0).id()) : Optional.empty();
  }

  /** The system that a value stands for; none for the board's -1 and 256. */
  public Optional<StarSystem> system(int galaxy, Value value) {
    Optional<Integer> id = Optional.empty();
    if (value instanceof SystemName name) {
      id = find(galaxy, name.getValue());
    } else if (value instanceof IntegerValue number
        && number.getValue() >= 0
        && number.getValue() < Galaxy.SIZE) {
      id = Optional.of((int) number.getValue());
    }
    return id.map(galaxies.galaxy(galaxy)::system);
  }

  public JumpGraph jumps(int galaxy) {
    return graphs.computeIfAbsent(
        galaxy, index -> new JumpGraph(galaxies.galaxy(index).systems(), JumpGraph.STANDARD_RANGE));
  }
}
