package dev.oxp.gamelink.blame;

import dev.oxp.gamelink.log.LogFault;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.ThrowStatement;
import org.mozilla.javascript.ast.VariableInitializer;

/**
 * Finds the expressions of one script that could have given a message.
 *
 * @param model asked only where there is a choice to make, since it is slow to work out
 */
record ExpressionSearch(Script script, Supplier<ScriptModel> model, LogFault fault) {
  private static final int SHORTEST_TELLING_TEXT = 4;
  private static final Pattern WORD = Pattern.compile("[A-Za-z_$][\\w$]*");

  /** The likeliest first. */
  List<AstNode> candidates() {
    List<AstNode> found =
        fault
            .clue("absent")
            .map(this::absent)
            .or(() -> fault.clue("callee").map(this::callees))
            .or(() -> fault.clue("free").map(this::undefinedNames))
            .or(() -> fault.clue("assigned").map(this::assignedNames))
            .or(() -> fault.clue("member").map(this::assignedMembers))
            .or(() -> fault.clue("method").map(this::refusedCalls))
            .or(() -> fault.clue("recursion").map(unused -> recursiveCalls()))
            .or(() -> fault.clue("thrown").map(this::texts))
            .orElse(List.of());
    if (fault.isAtLoad()) {
      found = preferring(found, Ast::runsAtLoad);
    }
    return found.stream()
        .sorted(Comparator.comparing(node -> isInStartUp(node) != fault.isDuringStartUp()))
        .toList();
  }

  /**
   * For a fault that a library threw over what this script gave it: the properties that are named
   * as a part of the library's expression, and do not hold what it needs.
   */
  List<AstNode> suppliedValues() {
    List<String> words =
        fault.clue("absent").or(() -> fault.clue("callee")).stream()
            .flatMap(expression -> WORD.matcher(expression).results().skip(1))
            .map(MatchResult::group)
            .toList();
    List<AstNode> values =
        script
            .nodes(ObjectProperty.class)
            .filter(property -> words.contains(Ast.keyOf(property)))
            .map(ObjectProperty::getValue)
            .toList();
    return preferring(
        preferring(values, value -> !typeOf(value).is("function")),
        value -> typeOf(value).isKnown());
  }

  private List<AstNode> absent(String expression) {
    boolean isOnlyRead = fault.text().contains("undefined property");
    List<AstNode> found =
        spelled(expression, node -> isOnlyRead || Use.of(node).needsAValue() || isTakenApart(node));
    found = ThrowOrder.firstToThrow(preferring(found, node -> !ThrowOrder.isGuarded(node)));
    return preferring(found, node -> !isSurely(node, each -> !each.isAbsent()));
  }

  private static boolean isTakenApart(AstNode node) {
    return node.getParent() instanceof VariableInitializer variable && variable.isDestructuring();
  }

  /** The calls of other world scripts' functions, which may have thrown for this one. */
  List<AstNode> libraryCalls() {
    return script
        .nodes(FunctionCall.class)
        .map(FunctionCall::getTarget)
        .filter(
            target ->
                Access.of(target)
                    .filter(
                        member ->
                            ExpressionText.of(model.get().definition(member.target()))
                                .startsWith("worldScripts"))
                    .isPresent())
        .toList();
  }

  private List<AstNode> recursiveCalls() {
    return script
        .nodes(FunctionCall.class)
        .map(FunctionCall::getTarget)
        .filter(
            target ->
                typeOf(target)
                    .function()
                    .filter(
                        called ->
                            model.get().function(Ast.owner(target)).equals(Optional.of(called)))
                    .isPresent())
        .toList();
  }

  private List<AstNode> callees(String expression) {
    List<AstNode> found = spelled(expression, node -> Use.of(node) == Use.CALL);
    found = ThrowOrder.firstToThrow(preferring(found, node -> !ThrowOrder.isGuarded(node)));
    return preferring(found, node -> !isSurely(node, each -> each.category().equals("function")));
  }

  private List<AstNode> undefinedNames(String name) {
    return ThrowOrder.firstToThrow(
        free(name)
            .filter(use -> Use.of(use) != Use.WRITE && use.getParent().getType() != Token.TYPEOF)
            .toList());
  }

  private List<AstNode> assignedNames(String name) {
    return ThrowOrder.firstToThrow(free(name).filter(use -> Use.of(use) == Use.WRITE).toList());
  }

  private Stream<AstNode> free(String name) {
    return script.scopes().free(name).stream().map(AstNode.class::cast);
  }

  private List<AstNode> assignedMembers(String expression) {
    String name = expression.substring(expression.lastIndexOf('.') + 1).replace("\"", "");
    List<AstNode> found =
        script.accesses(name).stream()
            .filter(access -> access.use().changes())
            .map(Access::node)
            .toList();
    return preferring(found, node -> Ast.assigned(node).filter(this::isQuoted).isPresent());
  }

  /** The game names the class and the method, and often repeats the arguments. */
  private List<AstNode> refusedCalls(String method) {
    String owner = fault.clue("owner").orElse("");
    List<FunctionCall> calls =
        script.nodes(FunctionCall.class).filter(call -> Ast.callee(call).equals(method)).toList();
    calls = preferring(calls, call -> mayBeCallOn(owner, call));
    if (fault.text().contains("arguments ()")) {
      calls = preferring(calls, call -> call.getArguments().isEmpty());
    } else if (fault.text().contains("arguments (")) {
      calls = preferring(calls, call -> !call.getArguments().isEmpty());
    }
    calls = preferring(calls, call -> call.getArguments().stream().anyMatch(this::isQuoted));
    return calls.stream().map(FunctionCall::getTarget).toList();
  }

  private boolean mayBeCallOn(String owner, FunctionCall call) {
    return model.get().isCallOn(owner, call) || !typeOf(call.getTarget()).isKnown();
  }

  /** The strings that the message repeats; of those, the ones that are thrown. */
  private List<AstNode> texts(String message) {
    List<AstNode> repeated =
        script
            .nodes(StringLiteral.class)
            .filter(
                string ->
                    isThrown(string)
                        ? string.getValue().strip().length() >= SHORTEST_TELLING_TEXT
                            && message.contains(string.getValue().strip())
                        : isQuoted(string))
            .map(AstNode.class::cast)
            .toList();
    return preferring(repeated, ExpressionSearch::isThrown);
  }

  private boolean isQuoted(AstNode node) {
    return node instanceof StringLiteral string
        && Stream.of("\"%s\"", "'%s'", "value %s.")
            .anyMatch(form -> fault.text().contains(form.formatted(string.getValue())));
  }

  private static boolean isThrown(AstNode node) {
    return Stream.iterate(node, each -> each != null, AstNode::getParent)
        .anyMatch(ThrowStatement.class::isInstance);
  }

  private List<AstNode> spelled(String expression, Predicate<AstNode> use) {
    String wanted = ExpressionText.of(expression);
    List<AstNode> found = new ArrayList<>();
    for (AstNode node : script.allNodes()) {
      boolean isValue =
          node instanceof PropertyGet
              || node instanceof ElementGet
              || node instanceof FunctionCall
              || (node instanceof Name && !isMemberName(node));
      if (isValue && use.test(node) && ExpressionText.of(node).equals(wanted)) {
        found.add(node);
      }
    }
    return found;
  }

  private static boolean isMemberName(AstNode node) {
    return node.getParent() instanceof PropertyGet get && get.getProperty().equals(node);
  }

  private boolean isSurely(AstNode node, Predicate<Alternative> test) {
    InferredType type = typeOf(node);
    return type.isKnown() && type.isSure() && type.alternatives().stream().allMatch(test);
  }

  private InferredType typeOf(AstNode node) {
    return model.get().type(node);
  }

  private static boolean isInStartUp(AstNode node) {
    return Optional.ofNullable(Ast.owner(node).getParent()).stream()
        .flatMap(
            parent ->
                parent instanceof Assignment set
                    ? Access.of(set.getLeft()).stream()
                    : Stream.empty())
        .anyMatch(member -> member.name().startsWith("startUp"));
  }

  /** Those that pass a test, unless none does: the game did throw somewhere. */
  private static <T> List<T> preferring(List<T> nodes, Predicate<? super T> test) {
    List<T> passed = nodes.size() < 2 ? nodes : nodes.stream().filter(test).toList();
    return passed.isEmpty() ? nodes : passed;
  }
}
