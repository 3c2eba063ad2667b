package dev.oxp.simulation.ai;

import dev.oxp.dsl.text.Wording;

/** Says what the game does about an {@link AiHost.Trouble}. */
public final class AiErrorMessages {
  private AiErrorMessages() {}

  public static String describe(AiHost.Trouble trouble, String subject) {
    return switch (trouble) {
      case NO_SUCH_STATE ->
          "This AI has no state " + Wording.code(subject) + ", so nothing changes.";
      case NO_SUCH_AI ->
          "The AI "
              + Wording.code(subject)
              + " is missing or cannot be read, so the present one goes on.";
      case TOO_DEEP ->
          "Handlers have called one another 32 deep, so the game logs an error and drops "
              + Wording.code(subject)
              + ".";
      case STACK_FULL ->
          "32 AIs are suspended, so the game logs an error, does not start "
              + Wording.code(subject)
              + " and ends this handler.";
      case TOO_MANY_MESSAGES ->
          "Over 32 messages are waiting, so the game logs an error and drops "
              + Wording.code(subject)
              + ".";
    };
  }
}
