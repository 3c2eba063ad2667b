package dev.oxp.simulation.play;

import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.StepNames;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The stories of the packs under test, each played through all its branches in a game of its own.
 *
 * @param waiting how each story and mission stood when the game began
 */
public record StoryTrials(
    List<Ending> endings,
    List<MissionStanding> waiting,
    List<RunFinding> findings,
    List<Journal> journals) {
  /** An ending, and the fewest steps that were found to it; none if it was not reached. */
  public record Ending(String story, String name, boolean reached, List<String> steps) {}

  private static final int USUAL_TRIPS = 80;

  static StoryTrials of(Workspace workspace, long seed, int askedTrips, Consumer<Session> attach)
      throws InterruptedException {
    StoryTrials trials =
        new StoryTrials(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (PackFile file : missionFiles(workspace)) {
      for (Story story : Story.in((MissionFile) file.plist().root().orElseThrow())) {
        trials.play(
            new Session.Setting(workspace, seed, 0, attach),
            file,
            story,
            Math.max(USUAL_TRIPS, askedTrips));
      }
    }
    return trials;
  }

  static List<PackFile> missionFiles(Workspace workspace) {
    return workspace.subjects().stream()
        .flatMap(pack -> pack.files().stream())
        .filter(MissionFiles::counts)
        .toList();
  }

  private void play(Session.Setting setting, PackFile file, Story story, int trips)
      throws InterruptedException {
    List<StoryBranches> played = new ArrayList<>();
    Journal journal =
        Session.play(
            setting,
            session -> {
              RunningStory running = new RunningStory(session, file, story, new StepNames(story));
              SavedGame start = session.world().loadedFrom();
              waiting.add(MissionStanding.of(running));
              played.add(new StoryBranches(running, start));
              int left = played.get(0).play(trips);
              if (left > 0) {
                String what =
                    Wording.count(left, "path")
                        + " through the story "
                        + Wording.code(story.name());
                session
                    .world()
                    .faults()
                    .skipped(what + " (raise `--trips` to try them)", Optional.empty());
              }
            });
    journals.add(journal);
    findings.addAll(journal.findings());
    for (Phrase ending : story.endings()) {
      Optional<List<String>> steps =
          played.stream().findFirst().map(each -> each.endings.get(ending.name()));
      endings.add(
          new Ending(story.name(), ending.name(), steps.isPresent(), steps.orElse(List.of())));
    }
    RunFinding.Kind kind = RunFinding.Kind.STORY_STICKS;
    played.stream()
        .flatMap(each -> each.obstacles.values().stream())
        .forEach(
            at ->
                findings.add(
                    new RunFinding(
                        kind, kind.severity(), at.message(), Optional.of(at.place()), at.steps())));
  }
}
