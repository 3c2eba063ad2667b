package dev.oxp.validators.ai;

import dev.oxp.dsl.model.Action;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

@RulePage(
    summary = "Nothing leads to a state.",
    why =
        """
        No chain of `setStateTo:` from `GLOBAL` reaches it, and no script or other AI names it, so
        its handlers never run. Either a change of state is missing, or the state is left over. Of
        several that lead only to each other, the first is reported.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = (performIdle); };
          FLEEING = { ENTER = (performFlee); };
        }
        """,
    right =
        """
        //- AIs/tugAI.plist
        {
          GLOBAL = { ENTER = (performIdle); ATTACKED = ("setStateTo: FLEEING"); };
          FLEEING = { ENTER = (performFlee); };
        }
        """)
public final class UnreachableState implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    AiMachine machine = file.machine();
    if (!machine.states().containsKey(AiMachine.START)) {
      return;
    }
    Map<String, Set<String>> next = new HashMap<>();
    machine.states().forEach((name, state) -> next.put(name, successors(state, machine)));
    Function<String, Collection<String>> edges = state -> next.getOrDefault(state, Set.of());
    Set<String> reached = Reachability.from(Set.of(AiMachine.START), edges);
    List<String> outside =
        machine.states().keySet().stream()
            .filter(
                state -> !reached.contains(state) && StateEntrances.isSetFromOutside(file, state))
            .toList();
    reached.addAll(Reachability.from(outside, edges));

    List<State> lost =
        machine.states().values().stream()
            .filter(s -> !reached.contains(s.name()) && s.getValue() instanceof Dictionary)
            .toList();
    Predicate<State> followsAnother =
        state ->
            lost.stream()
                .anyMatch(
                    other ->
                        !other.equals(state) && edges.apply(other.name()).contains(state.name()));
    for (State state : lost.stream().sorted(Comparator.comparing(followsAnother::test)).toList()) {
      if (!reached.contains(state.name())) {
        Set<String> behind = Reachability.from(Set.of(state.name()), edges);
        behind.removeAll(reached);
        reached.addAll(behind);
        String others =
            behind.size() > 1
                ? " Nor does " + Wording.series(behind.stream().skip(1).toList(), "or") + "."
                : "";
        file.warning(
            state.getKey().span(),
            "Nothing leads to the state "
                + Wording.code(state.name())
                + ", so it never runs."
                + others);
      }
    }
  }

  /** The states that a state leads to. A misspelt name counts, since it has its own message. */
  private static Set<String> successors(State state, AiMachine machine) {
    Set<String> successors = new LinkedHashSet<>();
    state
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Text text
                  && !(text.eContainer() instanceof Entry entry && text.equals(entry.getKey()))) {
                target(text, machine).ifPresent(successors::add);
              }
            });
    return successors;
  }

  private static Optional<String> target(Text action, AiMachine machine) {
    String[] parts = action.getValue().strip().split("[\\s:]+", 2);
    String last = parts[parts.length - 1].replaceAll("\\s+", " ");
    boolean isChange =
        parts[0].equals("setStateTo")
            || Spelling.nearest(parts[0], Stream.of("setStateTo")).isPresent();
    if (machine.states().containsKey(last)) {
      boolean isOtherMethod =
          !isChange
              && action instanceof Action call
              && AiVocabulary.method(call.method().text()).isPresent();
      return isOtherMethod ? Optional.empty() : Optional.of(last);
    }
    return isChange ? UndefinedState.meant(last, machine.states().keySet()) : Optional.empty();
  }
}
