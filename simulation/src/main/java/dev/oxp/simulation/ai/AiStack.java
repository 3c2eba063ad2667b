package dev.oxp.simulation.ai;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.ai.AiMachine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A stack of state machines, as in the game's AI.m. */
public final class AiStack {
  public static final double THINK_INTERVAL = 0.125;

  /** For the stack, for handlers inside handlers, and for waiting messages. */
  public static final int LIMIT = 32;

  /**
   * How many handlers are running. The game has one count for all ships, since they call one
   * another.
   */
  public static final class Nesting {
    private int depth;

    public int depth() {
      return depth;
    }
  }

  /** An AI that waits for the one above it to exit. */
  public record Suspended(LoadedAi program, String state, Set<String> pending) {}

  /** It ends the handler that is running, as the game's exception does. */
  private static final class StackFull extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final AiHost host;
  private final Nesting nesting;
  private final List<Suspended> stack = new ArrayList<>();

  /** The game's set has no order that it promises; ours is that of arrival. */
  private Set<String> pending = new LinkedHashSet<>();

  private LoadedAi program;
  private String state = AiMachine.START;
  private double nextThink;

  public AiStack(AiHost host, Nesting nesting, LoadedAi first) {
    this.host = host;
    this.nesting = nesting;
    this.program = first;
  }

  public LoadedAi program() {
    return program;
  }

  public String state() {
    return state;
  }

  /** The oldest first. */
  public List<Suspended> suspended() {
    return List.copyOf(stack);
  }

  public List<String> pending() {
    return List.copyOf(pending);
  }

  /**
   * The game starts a new ship by changing to GLOBAL, so that state's EXIT runs before its ENTER.
   */
  public void launch() {
    if (program.states().containsKey(AiMachine.START)) {
      setState(AiMachine.START);
    }
  }

  public void thinkIfDue() {
    if (host.now() > nextThink || nextThink == 0) {
      nextThink = host.now() + THINK_INTERVAL;
      think();
    }
  }

  /** Sends UPDATE and then the waiting messages. Answers to those wait for the next think. */
  public void think() {
    react("UPDATE");
    if (!pending.isEmpty()) {
      Set<String> due = pending;
      pending = new LinkedHashSet<>();
      due.forEach(this::react);
    }
  }

  /** Keeps a message for the next think. One that is waiting already is not kept twice. */
  public void post(String message) {
    if (pending.size() > LIMIT) {
      host.troubled(AiHost.Trouble.TOO_MANY_MESSAGES, message);
    } else if (host.isInSpace()) {
      pending.add(message);
    }
  }

  /**
   * Handles a message at once. The rest of a handler runs even after it has changed the state or
   * the AI.
   */
  public void react(String message) {
    Map<String, List<LoadedAction>> handlers = program.states().get(state);
    if (!host.isInSpace() || handlers == null) {
      return;
    }
    if (nesting.depth > LIMIT) {
      host.troubled(AiHost.Trouble.TOO_DEEP, message);
      return;
    }
    host.received(message, handlers.containsKey(message));
    nesting.depth++;
    try {
      handlers.getOrDefault(message, List.of()).forEach(this::take);
    } catch (StackFull full) {
      // The overflow has already been reported.
    } finally {
      nesting.depth--;
      host.handled();
    }
  }

  public void setState(String name) {
    if (!program.states().containsKey(name)) {
      host.troubled(AiHost.Trouble.NO_SUCH_STATE, name);
      return;
    }
    react("EXIT");
    state = name;
    host.moved(false);
    react("ENTER");
  }

  /** Suspends the present AI, whose state gets no EXIT. It is false if the stack is full. */
  public boolean push(String name) {
    LoadedAi next = host.load(name).orElse(null);
    if (next == null) {
      host.troubled(AiHost.Trouble.NO_SUCH_AI, name);
    } else if (stack.size() >= LIMIT) {
      host.troubled(AiHost.Trouble.STACK_FULL, name);
      return false;
    } else {
      // The waiting messages are saved, and also stay for the new AI.
      stack.add(new Suspended(program, state, new LinkedHashSet<>(pending)));
      program = next;
      state = AiMachine.START;
      nextThink = 0;
      host.moved(true);
      react("ENTER");
    }
    return true;
  }

  /** The stack is cleared last, so the new AI's ENTER can still exit to the old. */
  public boolean switchTo(String name) {
    boolean fits = push(name);
    if (fits) {
      stack.clear();
    }
    return fits;
  }

  /** With nothing suspended, it does nothing. */
  public void exit(String message) {
    if (!stack.isEmpty()) {
      Suspended previous = stack.remove(stack.size() - 1);
      program = previous.program;
      state = previous.state;
      pending = new LinkedHashSet<>(previous.pending);
      host.moved(true);
      react(message.isEmpty() ? "RESTARTED" : message);
    }
  }

  /** Delays the next think. Messages that are handled at once are not delayed. */
  public void pause(double seconds) {
    nextThink = host.now() + seconds;
  }

  private void take(LoadedAction action) {
    host.acting(action);
    String argument = action.argument();
    switch (action.name()) {
      case "" -> {}
      case "setStateTo:" -> setState(argument);
      case "setAITo:" -> require(push(argument));
      case "switchAITo:" -> require(switchTo(argument));
      case "exitAIWithMessage:" -> exit(argument);
      case "pauseAI:" -> pause(Numerals.real(argument));
      case "messageSelf:" -> post(argument);
      case "dropMessages:" ->
          Splitter.on(',').trimResults().split(argument).forEach(pending::remove);
      default -> host.perform(action);
    }
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new StackFull();
    }
  }
}
