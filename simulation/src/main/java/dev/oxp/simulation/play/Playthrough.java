package dev.oxp.simulation.play;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
  /** One order's run, with the mission variables as they were after start-up. */
  private record Run(Journal journal, List<String> order, Map<String, String> variables) {
    Optional<RunFinding> error(Object identity) {
      return journal.findings().stream()
          .filter(finding -> finding.identity().equals(identity))
          .findFirst();
    }

    Stream<RunFinding> exceptions() {
      return journal.findings().stream()
          .filter(
              finding -> finding.kind() == RunFinding.Kind.SCRIPT_EXCEPTION && finding.isError());
    }

    String named() {
      return "when the world scripts start in the order "
          + order.stream().limit(12).map(Wording::code).collect(joining(", "))
          + (order.size() > 12 ? ", ..." : "");
    }
  }

  /**
   * Plays in load order, and then in some other orders. The game's order is not the load order, so
   * that an exception is tried in reverse too, even if no others are asked for.
   */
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
    Run first = run(new Session.Setting(workspace, seed, 0, attach), trips);
    List<Run> runs = new ArrayList<>(List.of(first));
    int orders =
        first.order.size() < 2
            ? 0
            : Math.max(otherOrders, first.exceptions().findAny().isPresent() ? 1 : 0);
    for (int order = 1; order <= orders; order++) {
      runs.add(run(new Session.Setting(workspace, seed, order), trips));
    }
    Map<Object, RunFinding> findings = new LinkedHashMap<>();
    first.journal.findings().forEach(finding -> findings.put(finding.identity(), finding));
    Set<Object> compared = new HashSet<>();
    for (Run run : runs) {
      run.journal.findings().stream()
          .filter(
              finding ->
                  finding.kind() == RunFinding.Kind.RUNAWAY_SCRIPT
                      || finding.kind() == RunFinding.Kind.SIMULATION_FAILURE)
          .forEach(finding -> findings.putIfAbsent(finding.identity(), finding));
      run.exceptions()
          .filter(finding -> compared.add(finding.identity()))
          .forEach(
              finding ->
                  runs.stream()
                      .filter(other -> other.error(finding.identity()).isEmpty())
                      .findFirst()
                      .ifPresent(
                          spared ->
                              findings.put(
                                  finding.identity(),
                                  new RunFinding(
                                      RunFinding.Kind.START_UP_ORDER,
                                      otherOrders > 0 ? Severity.ERROR : Severity.WARNING,
                                      finding.message()
                                          + " That happens "
                                          + run.named()
                                          + ", but not in every order, and the game promises none.",
                                      finding.place(),
                                      finding.steps(),
                                      finding.stack()))));
    }
    if (otherOrders > 0
        && findings.values().stream()
            .noneMatch(finding -> finding.kind() == RunFinding.Kind.START_UP_ORDER)) {
      runs.stream()
          .flatMap(run -> difference(first, run).stream())
          .findFirst()
          .ifPresent(finding -> findings.put(finding.identity(), finding));
    }
    AiTrials trials = AiTrials.of(workspace, seed, attach);
    trials.findings().forEach(finding -> findings.putIfAbsent(finding.identity(), finding));
    StoryTrials stories = StoryTrials.of(workspace, seed, trips.orElse(0), attach);
    stories.findings().forEach(finding -> findings.putIfAbsent(finding.identity(), finding));
    StoryTrials.missionFiles(workspace).stream()
        .flatMap(file -> MissionFiles.entries(file).stream())
        .forEach(mission -> stories.waiting().add(MissionStanding.of(mission, first.variables)));
    List<Journal> journals = new ArrayList<>(List.of(first.journal, trials.journal()));
    journals.addAll(stories.journals());
    return new Playthrough(
        first.journal,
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

  private static Optional<RunFinding> difference(Run first, Run other) {
    return Stream.concat(first.variables.keySet().stream(), other.variables.keySet().stream())
        .filter(name -> !Objects.equals(first.variables.get(name), other.variables.get(name)))
        .findFirst()
        .map(
            name ->
                new RunFinding(
                    RunFinding.Kind.START_UP_ORDER,
                    Severity.WARNING,
                    "After start-up, "
                        + Wording.code("missionVariables." + name)
                        + " is "
                        + Wording.code(String.valueOf(first.variables.get(name)))
                        + " in load order, but "
                        + Wording.code(String.valueOf(other.variables.get(name)))
                        + " "
                        + other.named()
                        + ". The game promises no order.",
                    Optional.empty(),
                    List.of("start a new game")));
  }

  private static Run run(Session.Setting setting, OptionalInt trips) throws InterruptedException {
    List<String> order = new ArrayList<>();
    Map<String, String> variables = new TreeMap<>();
    Journal journal =
        Session.play(
            setting,
            session -> {
              order.addAll(session.startUpOrder());
              variables.putAll(session.world().player.commander.variables);
              new Itinerary(session, setting).play(trips);
            });
    return new Run(journal, order, variables);
  }
}
