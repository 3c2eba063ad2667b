package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryTravel;
import dev.oxp.workspace.symbols.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A mission waits for one that does not exist, or for itself.",
    why =
        """
        `after` names missions that the player must have completed. If one of them is in no
        mission file, or waits in its turn for this one, the offer never comes. The same goes for
        a story's `offered after`, and for a `place` that no system fits from where the story is
        offered.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
          offer: { after: tug_serch }
        }
        //- Missions/search.mission
        mission tug_search {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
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
          offer: { after: tug_search }
        }
        //- Missions/search.mission
        mission tug_search {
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
public final class MissionNeverOffered implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Map<String, List<Value>> own = prerequisites(file.file());
    if (own.isEmpty()) {
      return;
    }
    Map<String, List<Value>> all = new HashMap<>();
    MissionFiles.all(file.workspace()).forEach(other -> all.putAll(prerequisites(other)));
    all.putAll(own);
    own.forEach(
        (waiting, earlier) ->
            earlier.forEach(
                place ->
                    Values.string(place)
                        .ifPresent(name -> check(file, waiting, place, name, all))));
    for (Story story : Stories.soundIn(file.file())) {
      story.phrase().lines(Form.CHOSEN_PLACE).forEach(place -> checkPlace(file, story, place));
    }
  }

  /** What each mission and story of a file waits for. */
  private static Map<String, List<Value>> prerequisites(PackFile file) {
    Map<String, List<Value>> all = new HashMap<>();
    MissionFiles.entries(file)
        .forEach(entry -> all.put(entry.name(), MissionFields.after((Mission) entry.getValue())));
    for (Story story : Stories.in(file)) {
      all.put(
          story.name(),
          story.fact(Form.OFFERED_AFTER).stream()
              .flatMap(Phrase::children)
              .flatMap(name -> name.value().stream())
              .toList());
    }
    return all;
  }

  private static void checkPlace(FileCheck file, Story story, Phrase place) {
    List<StarSystem> origins = new StoryTravel(file.workspace(), story).origins();
    double nearest = place.get("nearest").number();
    double farthest = place.part("farthest").map(Phrase::number).orElse(nearest);
    double lowest = place.part("lowest").map(Phrase::number).orElse(0.0);
    double highest = place.part("highest").map(Phrase::number).orElse(Double.MAX_VALUE);
    if (origins.isEmpty() || nearest > farthest || lowest > highest) {
      return;
    }
    JumpGraph jumps = MissionCharts.of(file.workspace()).jumps(story.galaxy().orElseThrow());
    boolean fits =
        origins.stream()
            .anyMatch(
                origin ->
                    jumps.reachableFrom(origin).stream()
                        .filter(
                            system -> system.techLevel() >= lowest && system.techLevel() <= highest)
                        .filter(
                            system ->
                                place
                                    .part("government")
                                    .map(wanted -> wanted.index() == system.government().number())
                                    .orElse(true))
                        .flatMap(system -> jumps.route(origin, system, Weight.HOPS).stream())
                        .anyMatch(route -> route.jumps() >= nearest && route.jumps() <= farthest));
    if (!fits) {
      file.warning(
          place.span(),
          "From %s there is no such system, so the story is never offered."
              .formatted(Wording.series(origins.stream().map(StarSystem::name).toList(), "or")));
    }
  }

  private static void check(
      FileCheck file, String waiting, Value place, String name, Map<String, List<Value>> all) {
    if (awaited(name, all).contains(waiting)) {
      file.warning(
          place.span(),
          name.equals(waiting)
              ? "This mission waits for itself, so it is never offered."
              : Wording.code(name)
                  + " waits for this mission in its turn, so neither is ever offered.");
    } else if (!all.containsKey(name)
        && !hasUnreadableName(all)
        && !MissionFiles.mayHaveLost(file.workspace(), name)) {
      Optional<String> meant =
          Spelling.nearest(name, all.keySet().stream().filter(other -> !other.equals(waiting)));
      file.report(
              meant.isEmpty() && MissionChecks.mayLackAPack(file)
                  ? Severity.INFO
                  : Severity.WARNING,
              place.span(),
              "There is no mission %s here. Unless another pack has it, this one is never offered."
                  .formatted(Wording.code(name)))
          .suggest(place, meant);
    }
  }

  private static boolean hasUnreadableName(Map<String, List<Value>> all) {
    return all.containsKey("");
  }

  /** A mission, and all that must be completed before it. */
  private static Set<String> awaited(String name, Map<String, List<Value>> all) {
    Set<String> found = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(name));
    while (!open.isEmpty()) {
      String next = open.pop();
      List<Value> earlier = all.get(next);
      if (earlier != null && found.add(next)) {
        earlier.forEach(value -> Values.string(value).ifPresent(open::add));
      }
    }
    return found;
  }
}
