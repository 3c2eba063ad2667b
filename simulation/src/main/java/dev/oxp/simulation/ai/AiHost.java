package dev.oxp.simulation.ai;

import java.util.Optional;

/** The ship that an {@link AiStack} controls, and the observer of what the stack does. */
public interface AiHost {
  /** What goes wrong in the stack machine itself. The game logs each, but for a missing state. */
  enum Trouble {
    NO_SUCH_STATE,
    NO_SUCH_AI,
    TOO_DEEP,
    STACK_FULL,
    TOO_MANY_MESSAGES
  }

  /** Until it is in space, and once it has left, a ship gets no message. */
  boolean isInSpace();

  /** In real seconds. */
  double now();

  Optional<LoadedAi> load(String name);

  /** Any action but those that work the stack machine itself. */
  void perform(LoadedAction action);

  /** Called when a message arrives, before any handler runs. */
  void received(String message, boolean isHandled);

  /** Called when the handler of a message that was {@link #received} has ended. */
  default void handled() {}

  /** Called before each action. */
  void acting(LoadedAction action);

  /** Another state or AI is now in charge; its {@code ENTER} has not run yet. */
  void moved(boolean toAnotherAi);

  void troubled(Trouble trouble, String subject);
}
