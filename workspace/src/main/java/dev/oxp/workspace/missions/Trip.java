package dev.oxp.workspace.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The flight that a mission asks for, in one galaxy.
 *
 * @param galaxy counted from 0
 * @param fastest the way out; empty if no chain of jumps leads there
 */
public record Trip(int galaxy, StarSystem source, StarSystem destination, Optional<Route> fastest) {
  /** One for each galaxy that the mission can be in; none unless both its ends are known. */
  public static List<Trip> of(Workspace workspace, PackFile file, Mission mission) {
    Optional<Value> source = mission.value("source");
    Optional<Value> destination = mission.value("destination");
    if (source.isEmpty() || destination.isEmpty()) {
      return List.of();
    }
    MissionCharts charts = MissionCharts.of(workspace);
    List<Trip> trips = new ArrayList<>();
    for (int galaxy : galaxies(file, mission)) {
      Optional<StarSystem> from = charts.system(galaxy, source.get());
      Optional<StarSystem> to = charts.system(galaxy, destination.get());
      if (from.isEmpty() || to.isEmpty()) {
        return List.of();
      }
      Optional<Route> route = charts.jumps(galaxy).route(from.get(), to.get(), Weight.TIME);
      trips.add(new Trip(galaxy, from.get(), to.get(), route));
    }
    return trips;
  }

  /** Those that a mission can be in, counted from 0. */
  public static List<Integer> galaxies(PackFile file, Mission mission) {
    if (file.isMission()) {
      return MissionFields.galaxy(mission).stream().toList();
    }
    return GalaxyGuard.around(Script.of(file), mission.span())
        .map(List::of)
        .orElseGet(() -> IntStream.range(0, Galaxy.COUNT).boxed().toList());
  }

  /** Whether the player is sure to have to fly back to the source before the deadline. */
  public static boolean isTimedBack(Mission mission) {
    String completion =
        mission
            .value("completionType")
            .map(type -> Values.string(type).orElse(""))
            .orElse(GameData.EMPTY.as("BBMission").text("completionType"));
    boolean mayStop =
        mission
            .value("stopTimeAtComplete")
            .filter(stop -> !(stop instanceof BooleanValue flag) || flag.isValue())
            .isPresent();
    return Set.of("AT_SOURCE", "WHEN_DOCKED_SOURCE").contains(completion) && !mayStop;
  }
}
