package dev.oxp.workspace.scripts;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.InferredType.ArrayOf;
import dev.oxp.workspace.scripts.InferredType.Code;
import dev.oxp.workspace.scripts.InferredType.Constant;
import dev.oxp.workspace.scripts.InferredType.Constructor;
import dev.oxp.workspace.scripts.InferredType.Instance;
import dev.oxp.workspace.scripts.InferredType.Literal;
import dev.oxp.workspace.scripts.InferredType.Method;
import dev.oxp.workspace.scripts.InferredType.Prototype;
import dev.oxp.workspace.scripts.InferredType.ScriptObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * Follows values through variables, members, {@code worldScripts}, {@code this} and {@code bind}.
 * It ignores the order of statements: a variable means something only if all that is ever put in it
 * agrees.
 */
public final class Inference {
  private static final int DEEPEST = 60;

  /** Properties whose names say what they are, whatever they are properties of. */
  private static final Map<String, String> TELLING_NAMES =
      Map.of("orientation", "Quaternion", "position", "Vector3D");

  private static final Set<String> ADDERS = Set.of("push", "unshift", "splice");

  private final Scripts scripts;
  private final FunctionReceivers receivers;

  /** By expression; and by variable and by member, since each may have thousands of uses. */
  private final Map<Object, Optional<InferredType>> known = new HashMap<>();

  private final Map<String, List<ApiMember>> reachable = new ConcurrentHashMap<>();
  private int depth;

  Inference(Scripts scripts) {
    this.scripts = scripts;
    this.receivers = new FunctionReceivers(scripts, this);
  }

  public synchronized Optional<InferredType> of(AstNode expression, Script script) {
    AstNode node = Ast.bare(expression);
    return once(node, () -> infer(node, script));
  }

  private Optional<InferredType> once(Object subject, Supplier<Optional<InferredType>> inference) {
    Optional<InferredType> meaning = known.get(subject);
    if (meaning != null) {
      return meaning;
    }
    if (depth >= DEEPEST) {
      return Optional.empty();
    }
    // What depends on itself stays unknown.
    known.put(subject, Optional.empty());
    depth++;
    try {
      meaning = inference.get();
    } finally {
      depth--;
    }
    known.put(subject, meaning);
    return meaning;
  }

  /** What {@code this} is inside a function, or at the top level. */
  public synchronized Optional<InferredType> receiver(ScriptNode owner, Script script) {
    return receivers.of(owner, script);
  }

  /** The API function or constructor that a call reaches. */
  public Optional<ApiMember> signature(FunctionCall call, Script script) {
    InferredType callee = of(call.getTarget(), script).orElse(null);
    if (callee instanceof Constructor constructor) {
      return constructor.type().constructor();
    }
    return callee instanceof Method method ? Optional.of(method.member()) : Optional.empty();
  }

  /** The API's members that an access may reach: the class's own, or else its subclasses'. */
  public List<ApiMember> members(Access access, Script script) {
    InferredType target = of(access.target(), script).orElse(null);
    if (target instanceof Constructor constructor) {
      return Stream.ofNullable(constructor.type().statics().get(access.name())).toList();
    }
    if (!(target instanceof Instance instance)) {
      return List.of();
    }
    return reachable.computeIfAbsent(
        instance.type().name() + "." + access.name(),
        unused ->
            Stream.concat(
                    instance.type().member(access.name()).stream(),
                    instance
                        .type()
                        .descendants()
                        .flatMap(type -> Stream.ofNullable(type.members().get(access.name()))))
                .toList());
  }

  /** Every place where a member of a script's object is set, by that script. */
  public List<Access> definitions(Script owner, String name) {
    return owner.accesses(name).stream()
        .filter(access -> access.use() == Use.WRITE && isObjectOf(access.target(), owner, owner))
        .toList();
  }

  public boolean isObjectOf(AstNode expression, Script in, Script owner) {
    return of(expression, in).equals(Optional.of(new ScriptObject(owner)));
  }

  private Optional<InferredType> infer(AstNode node, Script script) {
    if (node instanceof Name name) {
      return script
          .scopes()
          .variable(name)
          .map(v -> once(List.of(v.owner(), v.name()), () -> variable(v, script)))
          .orElseGet(() -> free(name.getIdentifier(), script));
    } else if (node.getType() == Token.THIS) {
      return receiver(Ast.owner(node), script);
    } else if (node instanceof StringLiteral string) {
      return Optional.of(new Constant(string.getValue()));
    } else if (node instanceof FunctionNode function) {
      return Optional.of(new Code(function, script, false));
    } else if (node instanceof ObjectLiteral literal) {
      return Optional.of(new Literal(literal, script));
    } else if (node instanceof ArrayLiteral) {
      return Optional.of(new ArrayOf(Optional.empty()));
    } else if (node instanceof FunctionCall call) {
      return result(call, script);
    } else if (node instanceof Assignment assignment) {
      return assignment.getType() == Token.ASSIGN
          ? of(assignment.getRight(), script)
          : Optional.empty();
    } else if (node instanceof PropertyGet get) {
      return member(of(get.getTarget(), script), get.getProperty().getIdentifier());
    }
    return node instanceof ElementGet get ? element(get, script) : Optional.empty();
  }

  private Optional<InferredType> variable(Variable variable, Script script) {
    int index = variable.parameterIndex();
    if (index >= 0) {
      return variable.values().isEmpty()
          ? receivers.parameter((FunctionNode) variable.owner(), index, script)
          : Optional.empty();
    }
    return agreed(variable.values(), script)
        .map(meaning -> after(meaning, variable.uses().stream()));
  }

  /** Once a script adds to a list, or hands it to a function, its items may be anything. */
  private static InferredType after(InferredType meaning, Stream<? extends AstNode> uses) {
    return meaning instanceof ArrayOf && uses.anyMatch(Inference::mayAddAnItem)
        ? new ArrayOf(Optional.empty())
        : meaning;
  }

  private static boolean mayAddAnItem(AstNode list) {
    AstNode use = list.getParent();
    return Ast.callWith(list).isPresent()
        || Access.of(use)
            .map(method -> ADDERS.contains(method.name()))
            .orElse(use instanceof ElementGet && Use.of(use) == Use.WRITE);
  }

  private Optional<InferredType> agreed(List<AstNode> values, Script script) {
    List<Optional<InferredType>> meanings =
        values.stream()
            .filter(value -> !Ast.isNothing(value))
            .map(value -> of(value, script))
            .distinct()
            .toList();
    return meanings.size() == 1 ? meanings.get(0) : Optional.empty();
  }

  /** The script's object is on the scope chain, before the global one. */
  private Optional<InferredType> free(String name, Script script) {
    if (script.accesses(name).stream().anyMatch(script::isTopLevelMember)) {
      return scriptMember(script, name);
    }
    if (scripts.isGlobal(name) || !definitions(script, name).isEmpty()) {
      return Optional.empty();
    }
    ApiMember global = Api.GLOBALS.get(name);
    return global != null
        ? InferredType.of(global)
        : Api.classNamed(name).filter(ApiClass::isGlobal).map(Constructor::new);
  }

  private Optional<InferredType> element(ElementGet get, Script script) {
    Optional<InferredType> target = of(get.getTarget(), script);
    if (of(get.getElement(), script).orElse(null) instanceof Constant name) {
      return member(target, name.value());
    }
    return target.orElse(null) instanceof ArrayOf array ? array.item() : Optional.empty();
  }

  private Optional<InferredType> member(Optional<InferredType> owner, String name) {
    InferredType target = owner.orElse(null);
    if (target instanceof Instance instance) {
      if (instance.type().name().equals("WorldScripts")) {
        return worldScript(name);
      }
      Optional<ApiMember> member = instance.type().member(name);
      // What hangs off a guess is only as sure, and a method of it is never called with certainty.
      return instance.guessed() ? Optional.empty() : member.flatMap(InferredType::of);
    } else if (target instanceof Constructor constructor) {
      return name.equals("prototype")
          ? Optional.of(new Prototype(constructor.type()))
          : Optional.ofNullable(constructor.type().statics().get(name)).flatMap(InferredType::of);
    } else if (target instanceof ScriptObject object) {
      return scriptMember(object.script(), name);
    }
    return Optional.ofNullable(TELLING_NAMES.get(name))
        .flatMap(Api::classNamed)
        .map(type -> new Instance(type, true));
  }

  /**
   * A library's table is used even beside its real text: the table knows what the arguments mean.
   */
  private Optional<InferredType> worldScript(String name) {
    Optional<InferredType> tabled =
        Optional.ofNullable(Api.WORLD_SCRIPTS.get(name))
            .filter(script -> !script.type().equals("Script"))
            .flatMap(InferredType::of);
    return tabled.or(() -> scripts.worldScript(name).map(ScriptObject::new));
  }

  private Optional<InferredType> scriptMember(Script owner, String name) {
    return once(List.of(owner, name), () -> inferMember(owner, name));
  }

  private Optional<InferredType> inferMember(Script owner, String name) {
    if (scripts.mayBeChangedFromOutside(owner, name)) {
      return Optional.empty();
    }
    List<Access> writes = owner.accesses(name).stream().filter(Access::changes).toList();
    if (writes.isEmpty()) {
      return Api.classNamed("Script").flatMap(type -> type.member(name)).flatMap(InferredType::of);
    }
    boolean isAlsoSetBare =
        owner.scopes().free(name).stream().anyMatch(n -> Use.of(n) == Use.WRITE);
    if (isAlsoSetBare || definitions(owner, name).size() < writes.size()) {
      return Optional.empty();
    }
    return agreed(
            writes.stream().map(write -> Ast.assigned(write.node()).orElse(write.node())).toList(),
            owner)
        .filter(meaning -> !(meaning instanceof Constant) || writes.size() == 1)
        .map(meaning -> after(meaning, owner.accesses(name).stream().map(Access::node)));
  }

  private Optional<InferredType> result(FunctionCall call, Script script) {
    InferredType callee = of(call.getTarget(), script).orElse(null);
    if (callee instanceof Constructor constructor) {
      return Optional.of(new Instance(constructor.type(), false));
    } else if (callee instanceof Method method) {
      return InferredType.ofType(method.member().type());
    }
    Access access = Access.of(call.getTarget()).orElse(null);
    InferredType target = access == null ? null : of(access.target(), script).orElse(null);
    if (access != null && access.name().equals("bind") && target instanceof Code code) {
      // With arguments bound too, its parameters are no longer the function's.
      return call.getArguments().size() == 1
          ? Optional.of(new Code(code.function(), code.script(), true))
          : Optional.empty();
    }
    return Optional.empty();
  }
}
