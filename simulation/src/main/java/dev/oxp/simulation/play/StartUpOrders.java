package dev.oxp.simulation.play;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.workspace.Workspace;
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

/** Plays the {@link Itinerary} with the world scripts started in several orders, and compares. */
record StartUpOrders(Workspace workspace, long seed, OptionalInt trips) {
  private static final int REVERSE = 1;
  private static final int MOST_NAMED = 12;

  /**
   * One order's run.
   *
   * @param variables the mission variables, as they were after start-up
   * @param stepsBeforeLastPart how many steps came before {@link Itinerary#playLastPart that part}
   */
  record Run(
      Journal journal, List<String> order, Map<String, String> variables, int stepsBeforeLastPart) {
    private boolean has(RunFinding finding) {
      return journal.findings().stream().anyMatch(own -> own.identity().equals(finding.identity()));
    }

    private Stream<RunFinding> exceptions() {
      return journal.findings().stream()
          .filter(
              finding -> finding.kind() == RunFinding.Kind.SCRIPT_EXCEPTION && finding.isError());
    }

    private String named() {
      return "when the world scripts start in the order "
          + order.stream().limit(MOST_NAMED).map(Wording::code).collect(joining(", "))
          + (order.size() > MOST_NAMED ? ", ..." : "");
    }
  }

  /** The order is that of {@link Session.Setting}. */
  Run play(int order, Consumer<Session> attach) throws InterruptedException {
    return play(order, attach, itinerary -> itinerary.play(trips));
  }

  private Run play(int order, Consumer<Session> attach, Consumer<Itinerary> part)
      throws InterruptedException {
    Session.Setting setting = new Session.Setting(workspace, seed, order, attach);
    List<String> names = new ArrayList<>();
    Map<String, String> variables = new TreeMap<>();
    List<Itinerary> played = new ArrayList<>();
    Journal journal =
        Session.play(
            setting,
            session -> {
              names.addAll(session.startUpOrder());
              variables.putAll(session.world().player.commander.variables);
              played.add(new Itinerary(session, setting));
              part.accept(played.get(0));
            });
    return new Run(
        journal,
        names,
        variables,
        played.isEmpty() ? Integer.MAX_VALUE : played.get(0).stepsBeforeLastPart());
  }

  /** Those of the first run and of so many others, by their identity. */
  Map<Object, RunFinding> findings(Run first, int otherOrders) throws InterruptedException {
    List<Run> runs = new ArrayList<>(List.of(first));
    runs.addAll(others(first, otherOrders));
    Map<Object, RunFinding> findings = new LinkedHashMap<>();
    first.journal.findings().forEach(finding -> findings.put(finding.identity(), finding));
    Severity severity = otherOrders > 0 ? Severity.ERROR : Severity.WARNING;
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
          .filter(finding -> !runs.stream().allMatch(other -> other.has(finding)))
          .forEach(finding -> findings.put(finding.identity(), onlyIn(run, finding, severity)));
    }
    if (otherOrders > 0
        && findings.values().stream()
            .noneMatch(finding -> finding.kind() == RunFinding.Kind.START_UP_ORDER)) {
      runs.stream()
          .flatMap(run -> difference(first, run).stream())
          .findFirst()
          .ifPresent(finding -> findings.put(finding.identity(), finding));
    }
    return findings;
  }

  /**
   * The game's order is not the load order, so an exception is tried in reverse even if no others
   * are asked for.
   */
  private List<Run> others(Run first, int count) throws InterruptedException {
    if (first.order.size() < 2) {
      return List.of();
    } else if (count == 0) {
      return first.exceptions().findAny().isPresent() ? List.of(retry(first)) : List.of();
    }
    List<Run> runs = new ArrayList<>();
    for (int order = 1; order <= count; order++) {
      runs.add(play(order, session -> {}));
    }
    return runs;
  }

  /** Where all the exceptions came in the last part, and come again there, that part is enough. */
  private Run retry(Run first) throws InterruptedException {
    if (first.exceptions().allMatch(found -> found.steps().size() > first.stepsBeforeLastPart)) {
      Run brief = play(REVERSE, session -> {}, Itinerary::playLastPart);
      Set<Object> expected = first.exceptions().map(RunFinding::identity).collect(toSet());
      if (brief.exceptions().map(RunFinding::identity).collect(toSet()).equals(expected)) {
        return brief;
      }
    }
    return play(REVERSE, session -> {});
  }

  private static RunFinding onlyIn(Run run, RunFinding exception, Severity severity) {
    return new RunFinding(
        RunFinding.Kind.START_UP_ORDER,
        severity,
        exception.message()
            + " That happens "
            + run.named()
            + ", but not in every order, and the game promises none.",
        exception.place(),
        exception.steps(),
        exception.stack());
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
}
