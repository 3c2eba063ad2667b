package dev.oxp.simulation.play;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * The result of {@code oxp run}.
 *
 * @param journal of the run in load order
 * @param findings its findings, and those that other start-up orders bring
 */
public record Playthrough(
    Journal journal,
    List<RunFinding> findings,
    AiTrials trials,
    StoryTrials stories,
    ScriptsReached reached) {
  /** Plays in load order, and then in some {@link StartUpOrders other orders}. */
  public static Playthrough of(Workspace workspace, long seed, int otherOrders)
      throws InterruptedException {
    return of(workspace, seed, otherOrders, session -> {});
  }

  /** The same, handing over the sessions of the load order and of the AIs before they start. */
  public static Playthrough of(
      Workspace workspace, long seed, int otherOrders, Consumer<Session> attach)
      throws InterruptedException {
    return of(workspace, seed, otherOrders, OptionalInt.empty(), attach);
  }

  /** The same, with a limit of one's own on the trips that go back for what has not run. */
  public static Playthrough of(
      Workspace workspace, long seed, int otherOrders, OptionalInt trips, Consumer<Session> attach)
      throws InterruptedException {
    StartUpOrders orders = new StartUpOrders(workspace, seed, trips);
    StartUpOrders.Run first = orders.play(0, attach);
    Map<Object, RunFinding> findings = orders.findings(first, otherOrders);
    AiTrials trials = AiTrials.of(workspace, seed, attach);
    trials.findings().forEach(finding -> findings.putIfAbsent(finding.identity(), finding));
    StoryTrials stories = StoryTrials.of(workspace, seed, trips.orElse(0), attach);
    stories.findings().forEach(finding -> findings.putIfAbsent(finding.identity(), finding));
    StoryTrials.missionFiles(workspace).stream()
        .flatMap(file -> MissionFiles.entries(file).stream())
        .forEach(mission -> stories.waiting().add(MissionStanding.of(mission, first.variables())));
    List<Journal> journals = new ArrayList<>(List.of(first.journal(), trials.journal()));
    journals.addAll(stories.journals());
    return new Playthrough(
        first.journal(),
        List.copyOf(findings.values()),
        trials,
        stories,
        ScriptsReached.of(workspace, journals));
  }

  /** Whether a bug of ours cut something short. */
  public boolean hasFailed() {
    return findings.stream()
        .anyMatch(finding -> finding.kind() == RunFinding.Kind.SIMULATION_FAILURE);
  }
}
