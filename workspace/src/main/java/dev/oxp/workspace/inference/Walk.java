package dev.oxp.workspace.inference;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Situation;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Named;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;

/** One walk through a function: where it has come to, and its variables. */
final class Walk {
  final Program program;
  final ScriptFunction function;
  final Script script;

  /** The states in which each {@code try} around this point may be left by an exception. */
  final Deque<FlowState> catchers = new ArrayDeque<>(0);

  FlowState state;

  /** Inside {@code with}, a name may be a member of its object. */
  int withDepth;

  private final Map<String, Boolean> bareMembers;

  Walk(Program program, ScriptFunction function) {
    this.program = program;
    this.function = function;
    script = function.script();
    bareMembers = program.bareMembers.computeIfAbsent(script, unused -> new HashMap<>());
    state = new FlowState(function.isOpaque ? 0 : function.situations);
  }

  ApiValues.Site site(AstNode node) {
    return new ApiValues.Site(node, script);
  }

  /** The type that an expression was last given. */
  InferredType known(AstNode expression) {
    return program.types.getOrDefault(Ast.bare(expression), InferredType.UNKNOWN);
  }

  /** Where the state keeps a name's variable; -1 if other code may change it at any time. */
  int slot(AstNode name) {
    return slot(script.scopes().variable(name).orElse(null));
  }

  private int slot(@Nullable Variable variable) {
    if (variable == null
        || !variable.owner().equals(function.node())
        || variable.isSetElsewhere()) {
      return -1;
    }
    Integer known = function.slots.putIfAbsent(variable, function.slots.size());
    return known != null ? known : function.slots.size() - 1;
  }

  InferredType read(Name name) {
    String id = name.getIdentifier();
    Variable variable = script.scopes().variable(name).orElse(null);
    int slot = slot(variable);
    InferredType type;
    if (slot >= 0) {
      type = state.variable(slot);
    } else if (variable != null) {
      type = program.heap.orUnknown(program.heap.read(program.shared(variable)));
    } else if (isOnTheScript(id)) {
      type = program.heap.orUnknown(program.members.read(self(), id, Use.READ, site(name)));
    } else {
      type = program.members.global(id, site(name));
      if (!script.accesses(id).isEmpty()) {
        // A function may give the script a member that hides the global from then on.
        type = type.or(program.heap.read(program.heap.member(program.objectOf(script), id)));
      }
    }
    return withDepth > 0 || (variable != null && isOutOfSight(variable))
        ? type.or(InferredType.UNKNOWN)
        : type;
  }

  private boolean isOutOfSight(Variable variable) {
    return script.lostWords().contains(variable.name())
        || (program.function(variable.owner()).isOpaque && !script.scopes().free("eval").isEmpty());
  }

  void write(Name name, InferredType value) {
    Variable variable = script.scopes().variable(name).orElse(null);
    int slot = slot(variable);
    if (slot >= 0) {
      state.set(slot, value);
      for (FlowState caught : catchers) {
        caught.set(slot, caught.variable(slot).or(value));
      }
    }
    if (variable == null && isOnTheScript(name.getIdentifier())) {
      program.members.write(
          self(),
          name.getIdentifier(),
          value,
          new ObjectShape.Setting(name, Ast.assigned(name).orElse(name)));
    } else if (variable == null || slot < 0 || variable.isCaptured()) {
      program.heap.write(program.shared(variable == null ? name.getIdentifier() : variable), value);
    }
    if (variable != null && isOutOfSight(variable)) {
      program.heap.escape(value);
    }
    forget(name);
  }

  /** The script's own object. */
  InferredType self() {
    return InferredType.of(program.objectOf(script));
  }

  /** The script's object is on the scope chain, before the global one. */
  boolean isOnTheScript(String name) {
    Boolean known = bareMembers.get(name);
    return known != null ? known : bareMembers.computeIfAbsent(name, this::isMember);
  }

  private boolean isMember(String name) {
    for (Access access : script.accesses(name)) {
      if (access.use() == Use.WRITE
          && (script.isTopLevelMember(access)
              || (Ast.isThis(access.target())
                  && !Api.GLOBALS.containsKey(name)
                  && !program.scripts.isGlobal(name)))) {
        return true;
      }
    }
    return !program.scripts.isGlobal(name)
        && MemberLookup.givenToScript(program.scripts, script, name).isPresent();
  }

  /** A key for a place that tests can be about; null for any other expression. */
  @Nullable String path(AstNode expression) {
    AstNode node = Ast.bare(expression);
    if (node instanceof Name name) {
      return "<" + name.getIdentifier() + ">";
    } else if (node instanceof PropertyGet get) {
      String owner = path(get.getTarget());
      return owner == null ? null : owner + get.getProperty().getIdentifier() + ".";
    } else if (node instanceof ElementGet get) {
      String owner = path(get.getTarget());
      String key =
          get.getElement() instanceof StringLiteral word
              ? word.getValue()
              : get.getElement() instanceof NumberLiteral index
                  ? index.getValue()
                  : path(get.getElement());
      return owner == null || key == null ? null : owner + key + ".";
    }
    return node.getType() == Token.THIS ? "<this>" : null;
  }

  void forget(AstNode place) {
    String path = state.hasNarrowings() ? path(place) : null;
    if (path != null) {
      state.forget(path);
    }
  }

  /** A test shows which situations its author had in mind, whichever way it comes out. */
  void ruleOut(AstNode condition) {
    if (state.situations == 0) {
      return;
    }
    condition.visit(
        part -> {
          if (part instanceof Name name) {
            state.situations &= ~Situation.ruledOutBy(name.getIdentifier());
          }
          InferredType type = program.types.getOrDefault(part, InferredType.NOTHING);
          for (int i = 0; i < type.size(); i++) {
            Alternative each = type.get(i);
            if (each instanceof Named named) {
              state.situations &= ~Situation.ruledOutBy(named.kind().id());
            }
          }
          if (isOwnState(part, type)) {
            state.doubted |= Situation.RULED_OUT_BY_OWN_STATE;
          }
          return !(part instanceof FunctionNode);
        });
  }

  /** A variable or member that holds a flag, a function or something else that we cannot follow. */
  private boolean isOwnState(AstNode part, InferredType type) {
    boolean isOwn =
        script.scopes().variable(part).isPresent()
            || (part instanceof PropertyGet get
                && !known(get.getTarget())
                    .isAlways(each -> each instanceof Instance || each instanceof Constructor));
    return isOwn
        && !type.isEmpty()
        && !(Use.of(part) == Use.DEREFERENCE && type.isAlways(Instance.class::isInstance));
  }
}
