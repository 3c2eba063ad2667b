package dev.oxp.workspace.binding;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds the AI that a state in a script's string belongs to. */
public final class StateUses {
  private static final String STATE = "AIState";

  /** For each string that meets {@code this.ship.AIState}, the scripts whose ship that is. */
  private final Map<AstNode, Set<Script>> owners = new HashMap<>();

  private StateUses(ScriptModel model) {
    for (Script script : model.scripts().naming(STATE).toList()) {
      for (Access access : script.accesses(STATE)) {
        Ast.assigned(access.node()).ifPresent(value -> meet(model, access.node(), value));
      }
      script.comparisons().stream()
          .flatMap(Comparison::bothWays)
          .forEach(test -> meet(model, model.definition(test.left()), test.right()));
    }
  }

  /** The one AI whose state a string must name. */
  public static Optional<PackFile> ai(
      Workspace workspace, ScriptModel model, AstNode string, String state) {
    List<String> having =
        ais(workspace, model, string).stream()
            .filter(ai -> AiMachine.statesOf(workspace, ai).contains(state))
            .toList();
    if (!having.isEmpty()) {
      return AiMachine.named(workspace, having.get(0)).filter(unused -> having.size() == 1);
    }
    List<PackFile> anywhere =
        workspace.packs().stream()
            .flatMap(pack -> pack.files().stream())
            .filter(ai -> ai.isInReach() && AiMachine.of(ai).states().containsKey(state))
            .toList();
    return anywhere.size() == 1 && NameIndex.games(NameKind.AI_STATE).noneMatch(state::equals)
        ? Optional.of(anywhere.get(0))
        : Optional.empty();
  }

  /**
   * For a state of a script's own ship, the names of the AIs that shipdata or the script gives that
   * ship. For any other ship there are none.
   */
  public static List<String> ais(Workspace workspace, ScriptModel model, AstNode string) {
    return model
        .derived(StateUses.class, model, () -> new StateUses(model))
        .owners
        .getOrDefault(string, Set.of())
        .stream()
        .flatMap(script -> Stream.concat(fromShipdata(workspace, script), setBy(model, script)))
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<String> fromShipdata(Workspace workspace, Script script) {
    return ShipRegistry.of(workspace).all().stream()
        .filter(ship -> !ship.isTemplate())
        .filter(
            ship ->
                ship.string("script").filter(script.file().name()::equalsIgnoreCase).isPresent())
        .flatMap(ship -> ship.string("ai_type").stream());
  }

  private static Stream<String> setBy(ScriptModel model, Script script) {
    return Stream.of("setAI", "switchAI")
        .flatMap(method -> script.accesses(method).stream())
        .filter(access -> shipsScript(model, access.target()).isPresent())
        .flatMap(
            access ->
                access.node().getParent() instanceof FunctionCall call
                    ? call.getArguments().stream().limit(1)
                    : Stream.empty())
        .flatMap(argument -> model.type(argument).all(Literal.class))
        .map(name -> name.value().toString());
  }

  private void meet(ScriptModel model, AstNode subject, AstNode value) {
    Access.of(subject)
        .filter(access -> access.name().equals(STATE))
        .flatMap(access -> shipsScript(model, access.target()))
        .ifPresent(
            script ->
                model
                    .type(value)
                    .all(Literal.class)
                    .flatMap(word -> Stream.ofNullable(word.node()))
                    .forEach(
                        node ->
                            owners.computeIfAbsent(node, unused -> new HashSet<>()).add(script)));
  }

  /** The script whose own ship an expression is. */
  private static Optional<Script> shipsScript(ScriptModel model, AstNode ship) {
    AstNode origin = model.definition(ship);
    Script script = model.scriptOf(origin);
    return Ast.spells(origin, "ship") && script.scopes().variable(origin).isEmpty()
        ? Optional.of(script)
        : Access.of(origin)
            .filter(access -> access.name().equals("ship"))
            .flatMap(access -> model.type(access.target()).script());
  }
}
