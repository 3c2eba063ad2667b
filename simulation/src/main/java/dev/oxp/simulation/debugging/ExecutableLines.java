package dev.oxp.simulation.debugging;

import dev.oxp.dsl.model.Node;
import dev.oxp.dsl.model.State;
import dev.oxp.simulation.host.Sandbox;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.trace.Routine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The lines of a file that an {@code ExecutionListener} can hear of. Nothing is run to find them.
 */
public final class ExecutableLines {
  private ExecutableLines() {}

  /** None for a script that does not compile. A mission file must have no errors. */
  public static NavigableSet<Integer> of(Workspace workspace, PackFile file)
      throws InterruptedException {
    NavigableSet<Integer> lines = new TreeSet<>();
    if (file.isScript() || MissionFiles.counts(file)) {
      Sandbox sandbox = new Sandbox(workspace, new Journal());
      sandbox.run(() -> sandbox.statementsOf(file).forEach(place -> lines.add(place.line())));
    } else if (file.isPlist()) {
      Stream.concat(
              AiMachine.of(file).states().values().stream().flatMap(ExecutableLines::placesOf),
              LegacyCode.of(workspace, file).blocks().stream()
                  .flatMap(block -> placesOf(block.statements())))
          .forEach(node -> lines.add(file.source().line(node.getOffset())));
    }
    return lines;
  }

  /** A script's or a mission file's functions, or an AI's handlers, from the top down. */
  public static List<Routine> routinesOf(Workspace workspace, PackFile file)
      throws InterruptedException {
    List<Routine> routines = new ArrayList<>();
    if (file.isScript() || MissionFiles.counts(file)) {
      Sandbox sandbox = new Sandbox(workspace, new Journal());
      sandbox.run(() -> sandbox.routinesOf(file).forEach(routines::add));
    }
    AiMachine.of(file)
        .states()
        .forEach(
            (name, state) ->
                state.handlers().forEach(handler -> routines.add(Routine.of(file, name, handler))));
    routines.sort(Comparator.comparingInt(routine -> routine.start().line()));
    return routines;
  }

  private static Stream<Node> placesOf(State state) {
    return Stream.concat(
        Stream.of(state),
        state.handlers().stream()
            .flatMap(handler -> Stream.concat(Stream.of(handler), handler.actions().stream())));
  }

  private static Stream<Node> placesOf(List<LegacyStatement> statements) {
    return statements.stream().flatMap(ExecutableLines::placesOf);
  }

  private static Stream<Node> placesOf(LegacyStatement statement) {
    if (statement instanceof LegacyStatement.Branch branch) {
      return branch.acceptedConditions().stream()
          .flatMap(
              conditions ->
                  Stream.concat(
                      conditions.tests().stream().map(LegacyCondition::text),
                      Stream.concat(placesOf(branch.then()), placesOf(branch.otherwise()))));
    }
    return statement instanceof LegacyCommand command && command.method().isPresent()
        ? Stream.of(command.text())
        : Stream.empty();
  }
}
