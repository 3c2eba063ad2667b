package dev.oxp.workspace.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiMethod;
import java.util.Optional;

/**
 * One action of an AI, in its place, with the method that it calls.
 *
 * @param method empty where the game drops the action
 * @param away the earlier step of the same handler, if any, that left this AI for another
 */
public record AiStep(
    State state, Handler handler, Action action, Optional<AiMethod> method, Optional<AiStep> away) {
  /** The method's name as written. */
  public String name() {
    return action.method().text();
  }

  public boolean calls(String name) {
    return method.filter(called -> called.name().equals(name)).isPresent();
  }

  /** Whether another AI, or none, is in charge afterwards. */
  public boolean leavesMachine() {
    return calls("setAITo:") || calls("switchAITo:") || calls("exitAIWithMessage:");
  }

  /** The argument as the method receives it, with single spaces. */
  public Optional<String> argument() {
    return action.argument().map(word -> word.text().replaceAll("\\s+", " "));
  }

  /** The state of this same AI that the step changes to. */
  public Optional<String> nextState() {
    return calls("setStateTo:") && away.isEmpty() ? argument() : Optional.empty();
  }

  /**
   * The AI whose states a {@code setStateTo:} here refers to, given the AI that it is written in.
   */
  public Optional<PackFile> inCharge(Workspace workspace, PackFile own) {
    return away.isEmpty()
        ? Optional.of(own)
        : away.filter(step -> !step.calls("exitAIWithMessage:"))
            .flatMap(AiStep::argument)
            .flatMap(name -> AiMachine.named(workspace, name));
  }

  public Span span() {
    return action.argument().map(action::span).orElse(action.span());
  }
}
