package dev.oxp.migration.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.LostReceiver;
import dev.oxp.workspace.inference.MemberLookup;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Dialect;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.KeywordLiteral;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.WithStatement;

/** Adds {@code "use strict";} to the scripts that behave the same with it. */
public final class StrictMode implements Migration {
  private static final String DIRECTIVE = "\"use strict\";";
  private static final Pattern OCTAL = Pattern.compile("0\\d+");
  private static final Set<String> LOCKERS =
      Set.of(
          "freeze",
          "seal",
          "preventExtensions",
          "defineProperty",
          "defineProperties",
          "__defineGetter__");

  /** Something that strict mode would change. */
  private record Change(AstNode place, String what) {}

  @Override
  public String name() {
    return "use-strict";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isScript() && lines.start() == 0;
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    ScriptEditor.in(workspace, pack, proposal)
        .filter(editor -> !editor.script().saysUseStrict())
        .filter(editor -> !editor.model().scripts().kinds(editor.script()).isEmpty())
        .forEach(editor -> propose(editor, Dialect.of(workspace.game().release())));
  }

  private static void propose(ScriptEditor editor, Dialect dialect) {
    if (!(editor.script().root().orElseThrow().getFirstChild() instanceof AstNode first)) {
      return;
    }
    if (first instanceof ExpressionStatement line
        && line.getExpression() instanceof StringLiteral literal
        && literal.getValue().equals("use strict")) {
      Edit whole =
          new Edit(new Span(first.getAbsolutePosition(), Ast.span(first).end()), DIRECTIVE);
      editor.propose(Span.START, "Write `" + DIRECTIVE + "`", List.of(whole));
      return;
    }
    Optional<Change> change =
        refused(editor, dialect, first)
            .or(() -> changes(editor).min(Comparator.comparing(it -> Ast.span(it.place).start())));
    if (change.isPresent()) {
      editor.leave(
          change.get().place,
          "`" + DIRECTIVE + "` was not added, since " + change.get().what + ".");
      return;
    }
    // A comment above anything but the script's name and the like is about that statement.
    boolean followsTheHeader =
        first instanceof ExpressionStatement line
            && line.getExpression() instanceof Assignment assignment
            && !(assignment.getRight() instanceof FunctionNode);
    int at = followsTheHeader ? first.getAbsolutePosition() : 0;
    editor.propose(
        Span.START,
        "Add `" + DIRECTIVE + "`",
        List.of(Edit.insert(at, DIRECTIVE + (at == 0 ? "\n" : editor.breakBefore(at)))));
  }

  private static Optional<Change> refused(ScriptEditor editor, Dialect dialect, AstNode first) {
    return dialect
        .read(new Source(DIRECTIVE + editor.source().text()))
        .problem()
        .map(
            problem ->
                new Change(
                    editor.script().allNodes().stream()
                        .filter(
                            node ->
                                node.getAbsolutePosition()
                                    <= problem.span().start() - DIRECTIVE.length())
                        .reduce((earlier, later) -> later)
                        .orElse(first),
                    "the game would refuse the script. " + problem.message()));
  }

  private static Stream<Change> changes(ScriptEditor editor) {
    return Stream.of(
            editor.script().allNodes().stream().flatMap(node -> ofSyntax(editor, node).stream()),
            editor.script().scopes().free().stream().flatMap(name -> ofName(editor, name).stream()),
            editor.script().accesses().stream().flatMap(access -> ofWrite(editor, access).stream()),
            ofThis(editor))
        .flatMap(changes -> changes);
  }

  private static Optional<Change> ofSyntax(ScriptEditor editor, AstNode node) {
    String what = null;
    if (node instanceof WithStatement) {
      what = "it forbids `with`";
    } else if (node instanceof NumberLiteral && OCTAL.matcher(editor.text(node)).matches()) {
      what = "it forbids a number that starts with 0";
    } else if (node instanceof VariableDeclaration declaration
        && declaration.isConst()
        && declaration.getVariables().stream()
            .flatMap(it -> editor.script().scopes().variable(it.getTarget()).stream())
            .anyMatch(StrictMode::isAssigned)) {
      what = "assigning to this constant would throw an error";
    }
    return Optional.ofNullable(what).map(reason -> new Change(node, reason));
  }

  private static Optional<Change> ofName(ScriptEditor editor, Name name) {
    String id = name.getIdentifier();
    String what = null;
    if (id.equals("eval")) {
      what = "it changes what `eval` can do";
    } else if (id.equals("arguments") && isTiedToItsCall(editor, name)) {
      what = "it changes how `arguments` works here";
    } else if (Use.of(name) == Use.WRITE
        && editor.script().topLevelMembers().noneMatch(member -> member.name().equals(id))) {
      what = "assigning to `" + id + "`, which is not declared, would throw an error";
    }
    return Optional.ofNullable(what).map(reason -> new Change(name, reason));
  }

  /** In loose code it knows its function, and changes along with the parameters. */
  private static boolean isTiedToItsCall(ScriptEditor editor, Name arguments) {
    AstNode around = arguments.getParent();
    return Access.of(around).filter(it -> it.name().startsWith("calle")).isPresent()
        || (around instanceof ElementGet && Use.of(around).changes())
        || editor.script().scopes().declaredIn(Ast.owner(arguments)).values().stream()
            .anyMatch(variable -> variable.parameterIndex() >= 0 && isAssigned(variable));
  }

  private static boolean isAssigned(Variable variable) {
    return variable.uses().stream().anyMatch(use -> Use.of(use).changes());
  }

  /** Loose code passes over a write that fails, where strict code throws. */
  private static Optional<Change> ofWrite(ScriptEditor editor, Access access) {
    ScriptModel model = editor.model();
    InferredType owner = model.type(access.target());
    if (access.name().equals("caller") && owner.function().isPresent()) {
      return Optional.of(new Change(access.label(), "it forbids asking for a function's caller"));
    } else if (!access.use().changes() && access.use() != Use.DELETE) {
      return Optional.empty();
    }
    List<ApiMember> members = new ArrayList<>(model.members(access));
    if (model.isObjectOf(access.target(), editor.script())) {
      MemberLookup.givenToScript(model.scripts(), editor.script(), access.name())
          .ifPresent(members::add);
    } else if (!owner.isKnown()) {
      Api.CLASSES.values().forEach(type -> type.member(access.name()).ifPresent(members::add));
    }
    members.removeIf(member -> member.isMethod() || member.removedIn(Facts.NEWEST).isPresent());
    boolean mayFail =
        (!members.isEmpty()
                && (access.use() == Use.DELETE || members.stream().allMatch(ApiMember::isReadOnly)))
            || (owner.isKnown() && owner.isAlways(each -> !each.isObject()))
            || hasLockedMembers(editor.script(), access.name());
    return mayFail
        ? Optional.of(
            new Change(
                access.label(),
                "`%s` may be read-only, and changing it would then throw an error"
                    .formatted(access.name())))
        : Optional.empty();
  }

  private static boolean hasLockedMembers(Script script, String name) {
    return LOCKERS.stream().anyMatch(locker -> !script.accesses(locker).isEmpty())
        || script
            .nodes(ObjectProperty.class)
            .anyMatch(property -> property.isGetterMethod() && Ast.keyOf(property).equals(name));
  }

  /** In loose code a function that is called on nothing has the global object for {@code this}. */
  private static Stream<Change> ofThis(ScriptEditor editor) {
    ScriptModel model = editor.model();
    Set<ScriptNode> calledOnNothing =
        model.scripts().all().stream()
            .flatMap(
                script ->
                    Stream.concat(
                        model.lostReceivers(script).values().stream().map(LostReceiver::callee),
                        calledOnNull(script).map(model::type)))
            .flatMap(callee -> callee.all(ObjectShape.class))
            .flatMap(callee -> Stream.ofNullable(callee.asFunction()))
            .map(ScriptFunction::node)
            .collect(toSet());
    return editor
        .script()
        .nodes(KeywordLiteral.class)
        .filter(Ast::isThis)
        .filter(self -> calledOnNothing.contains(Ast.owner(self)) || isHandedOver(editor, self))
        .map(
            self ->
                new Change(self, "`this` may be the global object here, and would be undefined"));
  }

  private static Stream<AstNode> calledOnNull(Script script) {
    return Stream.of("call", "apply", "bind")
        .flatMap(method -> script.accesses(method).stream())
        .filter(
            method ->
                method.node().getParent() instanceof FunctionCall call
                    && call.getArguments().stream().limit(1).allMatch(Ast::isNothing))
        .map(Access::target);
  }

  /** To a function that the model cannot follow. */
  private static boolean isHandedOver(ScriptEditor editor, AstNode self) {
    ScriptNode function = Ast.owner(self);
    return function instanceof FunctionNode
        && Ast.callWith(function)
            .filter(call -> !editor.model().type(call.getTarget()).isKnown())
            .filter(call -> call.getArguments().stream().noneMatch(Ast::isThis))
            .isPresent();
  }
}
