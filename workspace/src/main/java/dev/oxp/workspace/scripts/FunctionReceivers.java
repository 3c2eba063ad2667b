package dev.oxp.workspace.scripts;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.scripts.InferredType.ArrayOf;
import dev.oxp.workspace.scripts.InferredType.Instance;
import dev.oxp.workspace.scripts.InferredType.Prototype;
import dev.oxp.workspace.scripts.InferredType.ScriptObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;

/**
 * What a function is called with: its {@code this}, and its parameters where the game supplies
 * them.
 */
final class FunctionReceivers {
  private final Scripts scripts;
  private final Inference inference;
  private final Map<ScriptNode, Optional<InferredType>> known = new HashMap<>();

  FunctionReceivers(Scripts scripts, Inference inference) {
    this.scripts = scripts;
    this.inference = inference;
  }

  Optional<InferredType> of(ScriptNode owner, Script script) {
    if (!(owner instanceof FunctionNode function)) {
      return Optional.of(new ScriptObject(script));
    }
    Optional<InferredType> meaning = known.putIfAbsent(owner, Optional.empty());
    if (meaning == null) {
      meaning = infer(function, script);
      known.put(owner, meaning);
    }
    return meaning;
  }

  Optional<InferredType> parameter(FunctionNode function, int index, Script script) {
    if (Ast.immediateCall(function).isPresent()) {
      return Ast.immediateArgument(function, index)
          .flatMap(argument -> inference.of(argument, script));
    }
    Optional<Access> handler = memberSetTo(function).filter(script::isTopLevelMember);
    if (handler.isPresent()) {
      return scripts.kinds(script).stream()
          .flatMap(kind -> Stream.ofNullable(Api.handlers(kind).get(handler.get().name())))
          .flatMap(member -> member.parameters().stream().skip(index).limit(1))
          .findFirst()
          .flatMap(parameter -> InferredType.ofType(parameter.type()));
    }
    boolean isBound =
        Access.of(Ast.outer(function).getParent())
            .filter(a -> a.name().equals("bind") && a.use() == Use.CALL)
            .isPresent();
    return Ast.callWith(isBound ? Ast.outer(function).getParent().getParent() : function)
        .flatMap(call -> Access.of(call.getTarget()))
        .filter(method -> index == 0 && CallbackReceivers.ARRAY_METHODS.contains(method.name()))
        .flatMap(method -> inference.of(method.target(), script))
        .flatMap(target -> target instanceof ArrayOf array ? array.item() : Optional.empty());
  }

  private Optional<InferredType> infer(FunctionNode function, Script script) {
    AstNode node = Ast.outer(function);
    if (node.getParent() instanceof PropertyGet get) {
      return suppliedThis(get, script);
    }
    Optional<Access> member = memberSetTo(function);
    if (member.isEmpty()) {
      return CallbackReceivers.receiver(node, script, inference)
          .flatMap(CallbackReceivers.Receiver::meaning);
    }
    InferredType owner = inference.of(member.get().target(), script).orElse(null);
    if (owner instanceof Prototype prototype) {
      return Optional.of(new Instance(prototype.type(), false));
    }
    return owner instanceof ScriptObject && staysHome(member.get().name(), script)
        ? Optional.of(owner)
        : Optional.empty();
  }

  /** The first argument of {@code f.bind}, {@code f.call} or {@code f.apply}. */
  private Optional<InferredType> suppliedThis(PropertyGet get, Script script) {
    return givenThis(get).flatMap(argument -> inference.of(argument, script));
  }

  private static Optional<AstNode> givenThis(PropertyGet get) {
    return Set.of("bind", "call", "apply").contains(get.getProperty().getIdentifier())
            && get.getParent() instanceof FunctionCall call
            && call.getTarget().equals(get)
        ? call.getArguments().stream().findFirst()
        : Optional.empty();
  }

  private static Optional<Access> memberSetTo(FunctionNode function) {
    return Ast.outer(function).getParent() instanceof Assignment assignment
            && Use.of(assignment) == Use.READ
            && assignment.getParent() instanceof ExpressionStatement
        ? Access.of(assignment.getLeft())
        : Optional.empty();
  }

  /**
   * Whether a script's function is only ever run on that script. Packs often lend one to a ship's
   * script, or use it as a constructor.
   */
  private boolean staysHome(String name, Script home) {
    boolean isUsedBare =
        home.scopes().free(name).stream()
            .anyMatch(n -> Use.of(n) != Use.CALL || n.getParent() instanceof NewExpression);
    // An AI's unused functions are most often conditions, which run on the AI's controller.
    boolean isIdleInAnAi =
        scripts.kinds(home).contains(ScriptKind.AI)
            && !Api.isHandler(name)
            && home.accesses(name).stream().allMatch(access -> access.use() == Use.WRITE);
    return !isUsedBare
        && !isIdleInAnAi
        && !scripts.mayBeBorrowed(name)
        && home.accesses(name).stream().allMatch(FunctionReceivers::keepsItsThis);
  }

  static boolean keepsItsThis(Access access) {
    AstNode node = Ast.outer(access.node());
    Predicate<AstNode> isOwner = other -> other.toSource().equals(access.target().toSource());
    return switch (access.use()) {
      case WRITE, TEST, DELETE -> true;
      case CALL -> !(node.getParent() instanceof NewExpression);
      case DEREFERENCE ->
          node.getParent() instanceof PropertyGet get && givenThis(get).filter(isOwner).isPresent();
      default ->
          Ast.callWith(node)
              .filter(
                  call ->
                      call.getArguments().stream().anyMatch(isOwner)
                          || (call.getArguments().size() == 2
                              && Ast.spells(call.getTarget(), "mission.runScreen")))
              .isPresent();
    };
  }
}
