package dev.oxp.simulation.play;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.missions.MissionCharts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the player where a story is offered, with all that the offer asks for. */
record StoryStart(RunningStory running, StoryDeeds deeds) {
  /** Of the systems that are tried for a story which any may offer, one in so many. */
  private static final int STRIDE = 16;

  static Optional<Integer> idOf(RunningStory running, Phrase system) {
    return MissionCharts.of(running.world().content.workspace)
        .system(running.story().galaxy().orElse(0), system.value().orElseThrow())
        .map(StarSystem::id);
  }

  /** The places to try, best first. */
  List<Integer> systems(SavedGame game) {
    return running
        .story()
        .fact(Form.OFFERED_AT)
        .map(line -> line.children().flatMap(system -> idOf(running, system).stream()))
        .orElseGet(
            () ->
                Stream.of(
                        Stream.of(game.commander().system),
                        running.story().fact(Form.OFFERED_IF).stream()
                            .flatMap(Phrase::all)
                            .filter(part -> part.is(Form.SYSTEM))
                            .flatMap(system -> idOf(running, system).stream()),
                        IntStream.range(0, Galaxy.SIZE / STRIDE).mapToObj(i -> i * STRIDE))
                    .flatMap(each -> each))
        .toList();
  }

  /** The game as it is, but in that system, and with the stories before this one completed. */
  SavedGame in(int system, SavedGame game) {
    List<String> earlier =
        running.story().fact(Form.OFFERED_AFTER).stream()
            .flatMap(Phrase::children)
            .map(Phrase::string)
            .toList();
    if (!earlier.isEmpty()) {
      deeds.player().step("complete " + Wording.series(earlier, "and"));
    }
    return game.edited(
        commander -> {
          running.story().missionVariables().forEach(commander.variables::remove);
          earlier.forEach(name -> commander.variables.put(name + "_status", "completed"));
          commander.galaxy = running.story().galaxy().orElse(commander.galaxy);
          commander.system = system;
          commander.targetSystem = system;
        });
  }

  /** Says whether the story is then on offer. */
  boolean meetConditions() {
    deeds
        .player()
        .step(
            "start at "
                + running
                    .world()
                    .content
                    .texts
                    .systemName(-1, running.world().universe.systems.here()));
    running.story().fact(Form.OFFERED_IF).stream()
        .flatMap(line -> StoryPremise.of(line.get("condition"), true).stream())
        .forEach(deeds::suppose);
    running.run("story.hasNoPlace = false; story.update();");
    return running.progress().has("isOffered");
  }
}
