package dev.oxp.simulation.flight;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.trace.Frame;
import dev.oxp.simulation.trace.Routine;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.packs.PackFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An AI in a run's call stack. */
final class AiFrame extends Frame {
  private final String title;
  private final Ship ship;
  private final AiStack stack;
  private final Optional<AiStack.Suspended> waiting;

  private AiFrame(
      Kind kind,
      String name,
      String title,
      Ship ship,
      AiStack stack,
      Optional<AiStack.Suspended> waiting) {
    super(kind, name);
    this.title = title;
    this.ship = ship;
    this.stack = stack;
    this.waiting = waiting;
  }

  /** Reports that a ship is now in the stack's state. */
  static void enteredState(Execution execution, Ship ship, AiStack stack) {
    String title = "entering %s (%s)".formatted(stack.state(), ship.shownName());
    execution.enter(
        new AiFrame(Kind.AI_STATE, stack.state(), title, ship, stack, Optional.empty()));
    stateOf(stack.program(), stack.state())
        .ifPresent(state -> execution.reach(fileOf(stack.program()), state.getOffset()));
    execution.leave();
  }

  /** Enters a handler's frame. Its name is a place of its own unless an action shares the line. */
  static void enterHandler(Execution execution, Ship ship, AiStack stack, String message) {
    String title = "%s in %s (%s)".formatted(message, stack.state(), ship.shownName());
    Optional<Handler> written =
        stateOf(stack.program(), stack.state()).stream()
            .flatMap(state -> state.handlers().stream())
            .filter(handler -> handler.name().equals(message))
            .findFirst();
    execution.enter(
        new AiFrame(Kind.AI_HANDLER, message, title, ship, stack, Optional.empty())
            .calling(
                written.map(
                    handler -> Routine.of(fileOf(stack.program()), stack.state(), handler))));
    written.ifPresent(
        handler -> {
          PackFile file = fileOf(stack.program());
          if (handler.actions().stream()
              .noneMatch(it -> file.source().onOneLine(handler.getOffset(), it.getOffset()))) {
            execution.reach(file, handler.getOffset());
          }
        });
  }

  private static Optional<State> stateOf(LoadedAi program, String state) {
    return program.file().map(file -> AiMachine.of(file).states().get(state));
  }

  private static PackFile fileOf(LoadedAi program) {
    return program.file().orElseThrow();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Optional<Object> self() {
    return Optional.of(ship);
  }

  @Override
  public Map<String, ?> locals() {
    Map<String, Object> locals = new LinkedHashMap<>();
    locals.put("ai", waiting.map(AiStack.Suspended::program).orElse(stack.program()).name());
    locals.put("state", waiting.map(AiStack.Suspended::state).orElse(stack.state()));
    if (kind() == Kind.AI_HANDLER) {
      locals.put("message", name());
    }
    locals.put("pending", waiting.map(it -> List.copyOf(it.pending())).orElse(stack.pending()));
    locals.put("ship", ship);
    locals.put("target", ship.liveTarget());
    return locals;
  }

  /** The latest first. */
  static List<Frame> suspended(Ship ship, AiStack stack) {
    return Lists.reverse(stack.suspended()).stream()
        .map(machine -> frameOf(machine, ship, stack))
        .toList();
  }

  private static Frame frameOf(AiStack.Suspended machine, Ship ship, AiStack stack) {
    LoadedAi program = machine.program();
    String text = "suspended: %s in %s".formatted(program.name(), machine.state());
    return new AiFrame(Kind.AI_STATE, machine.state(), text, ship, stack, Optional.of(machine))
        .waitingAt(
            stateOf(program, machine.state())
                .map(
                    state ->
                        new ScriptLine(
                            fileOf(program), fileOf(program).source().line(state.getOffset()))));
  }
}
