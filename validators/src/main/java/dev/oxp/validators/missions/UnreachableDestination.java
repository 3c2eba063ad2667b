package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.missions.Trip;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import dev.oxp.workspace.stories.StoryTravel;
import java.util.List;

@RulePage(
    summary = "No chain of jumps leads to a mission's destination.",
    why =
        """
        A ship jumps seven light years at most, and some systems lie further than that from all
        the rest. A script's mission names no galaxy, so it is reported only if this holds in
        all eight, or in the one that the function tests `galaxyNumber` for.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: eighth
          source: 0
          destination: Oresrati
          expiry: never
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: eighth
          source: 0
          destination: 1
          expiry: never
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class UnreachableDestination implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Mission mission : MissionChecks.whole(file)) {
      List<Trip> trips = Trip.of(file.workspace(), file.file(), mission);
      if (!trips.isEmpty() && trips.stream().allMatch(trip -> trip.fastest().isEmpty())) {
        Trip trip = trips.get(0);
        report(
            file,
            mission,
            trips.size() > 1
                ? "from the source to this system in any galaxy"
                : "from %s to %s %s"
                    .formatted(
                        trip.source().name(),
                        trip.destination().name(),
                        MissionChecks.inGalaxy(trip.galaxy())));
      } else if (file.file().isMission() && mission.entry("source").isEmpty()) {
        MissionFields.galaxy(mission).ifPresent(galaxy -> checkFromAnywhere(file, mission, galaxy));
      }
    }
    for (Story story : Stories.soundIn(file.file())) {
      new StoryTravel(file.workspace(), story)
          .legs().stream()
              .filter(leg -> leg.fastest().isEmpty())
              .findFirst()
              .ifPresent(
                  leg ->
                      report(
                          file,
                          StoryPhrases.heading(file.file().source(), leg.line()),
                          "from %s to %s".formatted(leg.from().name(), leg.to().name())));
    }
  }

  private static void checkFromAnywhere(FileCheck file, Mission mission, int galaxy) {
    MissionCharts charts = MissionCharts.of(file.workspace());
    mission
        .value("destination")
        .flatMap(destination -> charts.system(galaxy, destination))
        .filter(system -> charts.jumps(galaxy).neighbours(system).isEmpty())
        .ifPresent(system -> report(file, mission, "from any other system to " + system.name()));
  }

  private static void report(FileCheck file, Mission mission, String way) {
    report(file, mission.value("destination").orElseThrow().span(), way);
  }

  private static void report(FileCheck file, Span span, String way) {
    file.warning(
        span,
        "No chain of jumps of up to 7 light years leads "
            + way
            + ", so the player cannot fly there.");
  }
}
