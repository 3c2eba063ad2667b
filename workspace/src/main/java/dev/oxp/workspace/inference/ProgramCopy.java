package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ScriptNode;

/** Starts the program of a {@link ScriptDraft} with all that the last whole one worked out. */
final class ProgramCopy {
  private final ScriptDraft draft;
  private final Program from;
  private final Program to;
  private final Script later;
  private final Map<Integer, FunctionNode> byStart = new HashMap<>();
  private final Map<ObjectShape, ObjectShape> copies = new HashMap<>();
  private final Deque<ObjectShape> unfilled = new ArrayDeque<>();

  /** The new program has its functions, and has walked none. */
  ProgramCopy(ScriptDraft draft, Program from, Program to, Script later) {
    this.draft = draft;
    this.from = from;
    this.to = to;
    this.later = later;
    later.nodes(FunctionNode.class).forEach(node -> byStart.put(node.getAbsolutePosition(), node));
  }

  void run() {
    from.functions.values().forEach(this::pair);
    from.scriptObjects.forEach((script, object) -> pair(object, to.objectOf(now(script))));
    from.functions.values().forEach(this::fill);
    from.shared.forEach(
        (key, cell) ->
            (key instanceof Variable variable ? now(variable) : Optional.of(key))
                .ifPresent(same -> fill(cell, to.shared(same))));
    while (!unfilled.isEmpty()) {
      fill(unfilled.pop());
    }
    to.bareMembers.put(
        later, new HashMap<>(from.bareMembers.getOrDefault(draft.original, Map.of())));
  }

  private Script now(Script script) {
    return script.equals(draft.original) ? later : script;
  }

  /** The draft's node for a function of the original. One in an emptied function has none. */
  private Optional<ScriptNode> now(ScriptNode node) {
    return node instanceof FunctionNode
        ? Optional.ofNullable(byStart.get(draft.startIn(later, node)))
        : later.root().map(ScriptNode.class::cast);
  }

  /** Only the draft's own variables are wanted, as no other script is walked. */
  private Optional<Variable> now(Variable variable) {
    return Optional.of(variable.owner())
        .filter(this::isOfTheOriginal)
        .flatMap(this::now)
        .map(owner -> later.scopes().declaredIn(owner).get(variable.name()));
  }

  private boolean isOfTheOriginal(AstNode node) {
    return draft.earlier.scriptOf(node).equals(draft.original);
  }

  private void pair(ScriptFunction old) {
    boolean isDrafted = old.script().equals(draft.original);
    Optional<ScriptNode> node = isDrafted ? now(old.node()) : Optional.of(old.node());
    ScriptFunction copy =
        node.flatMap(to::findFunction)
            .orElseGet(() -> new ScriptFunction(old.node(), now(old.script()), 0));
    copy.isCopied =
        node.isEmpty()
            || !isDrafted
            || (old.node() instanceof FunctionNode && !draft.isEdited(old.node()));
    pair(old.shape, copy.shape);
    if (old.hasInstances()) {
      pair(old.instances(), copy.instances());
    }
  }

  private ObjectShape pair(ObjectShape old, ObjectShape copy) {
    copies.put(old, copy);
    unfilled.add(old);
    return copy;
  }

  private ObjectShape copy(ObjectShape old) {
    ObjectShape known = copies.get(old);
    return known != null
        ? known
        : pair(old, new ObjectShape(old.kind, old.site(), now(old.script())));
  }

  private ScriptFunction copy(ScriptFunction old) {
    return requireNonNull(copy(old.shape).function);
  }

  private InferredType copy(InferredType type) {
    for (Alternative each : type.alternatives()) {
      if (each instanceof ObjectShape || each instanceof Bound) {
        return type.map(this::copy);
      }
    }
    return type;
  }

  private Alternative copy(Alternative each) {
    if (each instanceof Bound bound) {
      return new Bound(copy(bound.function()), bound.hasArguments());
    }
    return each instanceof ObjectShape shape ? copy(shape) : each;
  }

  private void fill(ScriptFunction old) {
    ScriptFunction copy = copy(old);
    for (int i = 0; i < Math.min(old.parameters.size(), copy.parameters.size()); i++) {
      fill(old.parameters.get(i), copy.parameters.get(i));
    }
    fill(old.self, copy.self);
    fill(old.result, copy.result);
    copy.situations = old.situations;
    copy.isCalled = old.isCalled;
    copy.homes = copy(old.homes);
  }

  private void fill(ObjectShape old) {
    ObjectShape copy = copy(old);
    old.members.forEach((name, cell) -> fill(cell, to.heap.member(copy, name)));
    old.settings.forEach(
        (name, settings) -> {
          Set<ObjectShape.Setting> kept = new LinkedHashSet<>(settings);
          // The walk finds those again that are still there. One may be the half-typed name.
          kept.removeIf(setting -> isEdited(setting.label()));
          copy.settings.put(name, kept);
        });
    fill(old.items, copy.items);
    fill(old.prototype, copy.prototype);
    fill(old.changes, copy.changes);
  }

  private boolean isEdited(AstNode label) {
    return draft.isEdited(label) && isOfTheOriginal(label);
  }

  private void fill(Cell old, Cell copy) {
    copy.type = copy(old.type);
    copy.escapes = old.escapes;
    copy.hasManyLiterals = old.hasManyLiterals;
    copy.hasManyObjects = old.hasManyObjects;
  }
}
