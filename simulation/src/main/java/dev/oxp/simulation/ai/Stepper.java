package dev.oxp.simulation.ai;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Runs an AI with no world. Where a method would answer, the user picks the answer to send. */
public final class Stepper implements AiHost {
  /** A handler that calls itself twice would take 2^32 steps to reach the game's limit. */
  public static final int MOST_STEPS = 10_000;

  private static final int LARGEST_DIE_LISTED = 20;

  private static final Set<String> SHOWN_BY_THE_TRACE =
      Set.of("setStateTo:", "setAITo:", "switchAITo:", "exitAIWithMessage:");

  public enum Kind {
    MESSAGE,
    UNHANDLED,
    ACTION,
    STATE,
    NOTE,
    ERROR
  }

  /**
   * One line of the trace.
   *
   * @param level how many handlers it is inside
   * @param action of an action, where it is written
   */
  public record Event(
      Kind kind,
      int level,
      String ai,
      String state,
      String text,
      Optional<LoadedAction> action,
      List<String> answers) {}

  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Function<String, Optional<LoadedAi>> programs;
  private final AiStack.Nesting nesting = new AiStack.Nesting();
  private final List<Event> trace = new ArrayList<>();
  private final AiStack stack;
  private int steps;

  public Stepper(Workspace workspace, LoadedAi first) {
    programs =
        name -> name.equals(first.name()) ? Optional.of(first) : LoadedAi.named(workspace, name);
    stack = new AiStack(this, nesting, first);
    if (!first.states().containsKey(AiMachine.START)) {
      add(Kind.NOTE, "This AI has no GLOBAL state to start in, so it handles nothing.");
    }
    run(stack::launch);
  }

  /** UPDATE is a whole think, which also delivers the waiting messages. */
  public void send(String message) {
    run(message.equals("UPDATE") ? stack::think : () -> stack.react(message));
  }

  public AiStack stack() {
    return stack;
  }

  public List<Event> trace() {
    return List.copyOf(trace);
  }

  private void run(Runnable work) {
    steps = 0;
    try {
      work.run();
    } catch (TooLong endless) {
      add(
          Kind.ERROR,
          "One message has led to "
              + MOST_STEPS
              + " actions, so the trace stops here. The game would hang.");
    }
  }

  @Override
  public boolean isInSpace() {
    return true;
  }

  @Override
  public double now() {
    return 0;
  }

  @Override
  public Optional<LoadedAi> load(String name) {
    return programs.apply(name);
  }

  @Override
  public void perform(LoadedAction action) {}

  /** Most states have no EXIT handler, so that is left out of the trace. */
  @Override
  public void received(String message, boolean isHandled) {
    if (isHandled || !Set.of("ENTER", "EXIT").contains(message)) {
      add(isHandled ? Kind.MESSAGE : Kind.UNHANDLED, message);
    }
  }

  @Override
  public void acting(LoadedAction action) {
    if (steps++ >= MOST_STEPS) {
      throw new TooLong();
    }
    List<String> answers =
        action.method().stream()
            .filter(method -> !SHOWN_BY_THE_TRACE.contains(method.name()))
            .flatMap(method -> method.answers(action.argument(), LARGEST_DIE_LISTED))
            .toList();
    trace.add(
        new Event(
            Kind.ACTION,
            nesting.depth(),
            stack.program().name(),
            stack.state(),
            action.written(),
            Optional.of(action),
            answers));
    if (action.method().isEmpty()) {
      add(Kind.NOTE, "This is no method that an AI may call, so the game drops it.");
    }
  }

  @Override
  public void moved(boolean toAnotherAi) {
    add(Kind.STATE, stack.state());
    if (toAnotherAi && stack.program().isScript()) {
      add(Kind.NOTE, "This AI is a script, which gets no messages.");
    } else if (toAnotherAi && stack.program().file().isEmpty()) {
      add(Kind.NOTE, "This AI is the game's. Its handlers run only with `--game`.");
    }
  }

  @Override
  public void troubled(Trouble trouble, String subject) {
    add(
        trouble == Trouble.NO_SUCH_STATE || trouble == Trouble.NO_SUCH_AI ? Kind.NOTE : Kind.ERROR,
        AiErrorMessages.describe(trouble, subject));
  }

  private void add(Kind kind, String text) {
    trace.add(
        new Event(
            kind,
            nesting.depth(),
            stack.program().name(),
            stack.state(),
            text,
            Optional.empty(),
            List.of()));
  }
}
