package dev.oxp.workspace.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.StateMachine;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An AI plist's states and steps, for analysis. It is empty for any other file. */
public final class AiMachine {
  public static final String START = "GLOBAL";

  private static final AiMachine NONE = new AiMachine();

  private final Map<String, State> states = new LinkedHashMap<>();
  private final List<AiStep> steps = new ArrayList<>();

  private final Map<List<String>, List<AiStep>> byHandler = new HashMap<>();

  private AiMachine() {}

  private AiMachine(PackFile file) {
    if (file.plist().root().orElse(null) instanceof StateMachine machine) {
      for (State state : machine.states()) {
        states.put(state.name(), state);
        state.handlers().forEach(handler -> addSteps(state, handler));
      }
    }
  }

  public static AiMachine of(PackFile file) {
    return file.isAi() ? file.derived(AiMachine.class, AiMachine::new) : NONE;
  }

  /** The AI plist that a name leads to, if it is one and we have its text. */
  public static Optional<PackFile> named(Workspace workspace, String name) {
    return Symbols.of(workspace).file(Namespace.AI, name).filter(PackFile::isAi);
  }

  /**
   * The states of the AI that a name leads to, the game's own included; none if they are unknown.
   */
  public static List<String> statesOf(Workspace workspace, String name) {
    return named(workspace, name)
        .map(file -> List.copyOf(of(file).states.keySet()))
        .orElseGet(
            () ->
                Facts.about(Facts.Table.AI_STATES, name).stream()
                    .filter(fact -> fact.holdsIn(workspace.game().release()))
                    .map(fact -> fact.details().get(0))
                    .toList());
  }

  public Map<String, State> states() {
    return Collections.unmodifiableMap(states);
  }

  public List<AiStep> steps() {
    return Collections.unmodifiableList(steps);
  }

  public List<AiStep> steps(String state, String message) {
    return Collections.unmodifiableList(byHandler.getOrDefault(List.of(state, message), List.of()));
  }

  private void addSteps(State state, Handler handler) {
    Optional<AiStep> away = Optional.empty();
    for (Action action : handler.actions()) {
      AiStep step =
          new AiStep(state, handler, action, AiVocabulary.method(action.method().text()), away);
      steps.add(step);
      byHandler
          .computeIfAbsent(List.of(state.name(), handler.name()), unused -> new ArrayList<>())
          .add(step);
      away = step.leavesMachine() ? Optional.of(step) : away;
    }
  }
}
