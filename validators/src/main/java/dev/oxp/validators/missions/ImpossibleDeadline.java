package dev.oxp.validators.missions;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.mission.Durations;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.Trip;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryAmounts;
import dev.oxp.workspace.stories.StoryTravel;
import java.util.Comparator;
import java.util.List;

@RulePage(
    summary = "A mission or a story expires before the fastest route can be flown.",
    why =
        """
        A jump takes as many hours as the square of its light years, and only jumps are counted
        here. With the `completionType` `AT_SOURCE`, which is the default, or
        `WHEN_DOCKED_SOURCE`, the way back counts too, unless `stopTimeAtComplete` is set. A
        script's mission names no galaxy, so it is reported only if it is too short in all
        eight, or in the one that the function tests `galaxyNumber` for.

        In a story, the flights from each named system to the next are added up, on each branch
        and in the best order. A story's deadline covers all its stages, and a stage's its own steps.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 20 hours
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
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class ImpossibleDeadline implements Rule {
  private static final int HOUR = 3600;

  @Override
  public void checkFile(FileCheck file) {
    for (Mission mission : MissionChecks.whole(file)) {
      if (mission.value("expiry").orElse(null) instanceof Deadline deadline) {
        List<Trip> trips = Trip.of(file.workspace(), file.file(), mission);
        trips.stream()
            .filter(trip -> trip.fastest().isPresent())
            .min(Comparator.comparingDouble(trip -> trip.fastest().orElseThrow().hours()))
            .ifPresent(best -> check(file, mission, deadline, best, trips.size() > 1));
      }
    }
    for (Story story : Stories.soundIn(file.file())) {
      StoryTravel travel = new StoryTravel(file.workspace(), story);
      story
          .all(Form.DEADLINE)
          .forEach(
              deadline ->
                  StoryAmounts.of(deadline.get("time"))
                      .filter(allowed -> allowed.most() > 0)
                      .ifPresent(
                          allowed ->
                              travel
                                  .slowest(deadline.parent().orElseThrow())
                                  .filter(finish -> Math.round(finish.seconds()) > allowed.most())
                                  .ifPresent(
                                      finish -> report(file, deadline, allowed.most(), finish))));
    }
  }

  private static void report(
      FileCheck file, Phrase deadline, double allowed, StoryTravel.Finish finish) {
    String way =
        finish.stops().stream()
            .map(StarSystem::name)
            .collect(joining(" to ", ", flying from ", ""));
    file.warning(
        deadline.get("time").span(),
        "This allows %s, but it takes at least %s to get past line %d%s. Allow more time."
            .formatted(
                Durations.spell(allowed),
                Durations.spell(Math.ceil(finish.seconds() / 60) * 60),
                file.file().source().line(finish.line().span().start()),
                finish.stops().size() > 1 ? way : ""));
  }

  private static void check(
      FileCheck file, Mission mission, Deadline deadline, Trip best, boolean inAnyGalaxy) {
    boolean andBack = Trip.isTimedBack(mission);
    double oneWay = best.fastest().orElseThrow().hours() * HOUR;
    double needed = andBack ? 2 * oneWay : oneWay;
    if (deadline.getSeconds() >= Math.round(needed)) {
      return;
    }
    String way =
        inAnyGalaxy
            ? "in any galaxy, the fastest route there"
            : "the fastest route from %s to %s"
                .formatted(best.source().name(), best.destination().name());
    file.warning(
        deadline.span(),
        "This allows %s, but %s%s takes %s%s. Allow more time%s."
            .formatted(
                Durations.spell(deadline.getSeconds()),
                way,
                andBack ? " and back" : "",
                inAnyGalaxy ? "at least " : "",
                Durations.spell(Math.ceil(needed / 60) * 60),
                andBack && deadline.getSeconds() > oneWay ? ", or set `stopTimeAtComplete`" : ""));
  }
}
