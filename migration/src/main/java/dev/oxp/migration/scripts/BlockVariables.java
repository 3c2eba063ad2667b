package dev.oxp.migration.scripts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Scopes;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Loop;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.WithStatement;

/** Turns {@code let} and {@code const} into {@code var}, where scopes and closures allow. */
final class BlockVariables {
  /** They are done with the function that they are given when they return. */
  private static final Set<String> CALLING_AT_ONCE =
      Set.of("every", "filter", "forEach", "map", "reduce", "reduceRight", "some", "sort");

  private BlockVariables() {}

  static void rewrite(ScriptEditor editor, VariableDeclaration declaration) {
    String keyword = declaration.isLet() ? "let" : "const";
    int start = declaration.getAbsolutePosition();
    if (!editor.source().text().startsWith(keyword, start)
        || declaration.getParent() instanceof LetNode
        || declaration.getVariables().stream().anyMatch(VariableInitializer::isDestructuring)) {
      return;
    }
    Span place = new Span(start, start + keyword.length());
    List<Edit> edits = new ArrayList<>(List.of(new Edit(place, "var")));
    for (VariableInitializer each : declaration.getVariables()) {
      Variable variable = editor.script().scopes().variable(each.getTarget()).orElseThrow();
      Optional<String> obstacle =
          declaration.isLet() ? againstLet(each, variable) : againstConst(variable);
      if (obstacle.isPresent()) {
        editor.leave(
            each.getTarget(),
            "`%s %s` is not ES5, but `var` would mean something else: %s."
                .formatted(keyword, variable.name(), obstacle.get()));
        return;
      }
      if (declaration.isLet() && !lastsForItsFunction(declaration)) {
        widen(editor, each, variable, edits);
      }
    }
    editor.propose(place, "Write `var`", edits);
  }

  /** {@code let (x = 1) ...} becomes a block with a declaration, or a function. */
  static void rewrite(ScriptEditor editor, LetNode let) {
    List<VariableInitializer> variables = let.getVariables().getVariables();
    AstNode body = let.getBody();
    Set<String> names = variables.stream().map(it -> editor.text(it.getTarget())).collect(toSet());
    boolean isTangled =
        variables.stream()
                .anyMatch(
                    it ->
                        it.isDestructuring()
                            || it.getInitializer() == null
                            || mentions(it.getInitializer(), names))
            || (let.getType() == Token.LETEXPR && mentions(body, Set.of("arguments")));
    Span head = new Span(let.getAbsolutePosition(), body.getAbsolutePosition());
    if (isTangled) {
      editor.leave(let, "`let (...)` is not ES5. Declare its variables, with names of their own.");
    } else if (let.getType() == Token.LETEXPR) {
      String call =
          variables.stream()
              .map(it -> editor.text(requireNonNull(it.getInitializer())))
              .collect(joining(", ", "; }).call(this, ", ")"));
      String function =
          variables.stream()
              .map(it -> editor.text(it.getTarget()))
              .collect(joining(", ", "(function (", ") { return "));
      editor.propose(
          head,
          "Write a function",
          List.of(new Edit(head, function), Edit.insert(Ast.span(body).end(), call)));
    } else {
      List<Edit> edits = new ArrayList<>(List.of(Edit.delete(head)));
      edits.addAll(
          editor.prepend(
              body, variables.stream().map(editor::text).collect(joining(", ", "let ", ";"))));
      editor.propose(head, "Declare the variables in the block", edits);
    }
  }

  static boolean mentions(AstNode code, Set<String> names) {
    return ScriptEditor.within(code).stream()
        .anyMatch(node -> node instanceof Name name && names.contains(name.getIdentifier()));
  }

  /** In the game's engine a {@code const} lasts for its function already. */
  private static Optional<String> againstConst(Variable variable) {
    return variable.uses().stream().anyMatch(use -> Use.of(use).changes())
        ? Optional.of("the script assigns to it, which the game now ignores")
        : Optional.empty();
  }

  private static Optional<String> againstLet(VariableInitializer declared, Variable variable) {
    VariableDeclaration declaration = (VariableDeclaration) declared.getParent();
    if (lastsForItsFunction(declaration)) {
      return Optional.empty();
    } else if (variable.owner() instanceof AstRoot) {
      return Optional.of("outside a function it would be shared with the scripts of all packs");
    } else if (ScriptEditor.within(variable.owner()).stream()
        .anyMatch(node -> node instanceof WithStatement || Ast.spells(node, "eval"))) {
      return Optional.of("its function looks names up with `with` or `eval`");
    } else if (variable.declarations().size() > 1
        || (isRepeated(scope(declaration))
            && variable.uses().stream()
                .anyMatch(use -> use.getAbsolutePosition() < Ast.span(declared).end()))) {
      return Optional.of("it is used before its declaration");
    }
    return isRepeated(scope(declaration)) && outlivesItsBlock(variable)
        ? Optional.of("each turn of the loop has its own, which a function keeps")
        : Optional.empty();
  }

  /** Adds what a variable needs to last for its whole function: a new name, or a fresh start. */
  private static void widen(
      ScriptEditor editor, VariableInitializer declared, Variable variable, List<Edit> edits) {
    VariableDeclaration declaration = (VariableDeclaration) declared.getParent();
    String name = variable.name();
    if (clashes(editor, variable, scope(declaration))) {
      String fresh = editor.freshName(name, declaration);
      variable.uses().forEach(use -> edits.add(editor.replace(use, fresh)));
      name = fresh;
    }
    boolean needsAStart = !isSet(declared) && isRepeated(scope(declaration));
    if (needsAStart || !name.equals(variable.name())) {
      edits.add(editor.replace(declared.getTarget(), name + (needsAStart ? " = undefined" : "")));
    }
  }

  /** Two variables of a function can be one if each is set and done with in a block of its own. */
  private static boolean clashes(ScriptEditor editor, Variable variable, AstNode scope) {
    Scopes scopes = editor.script().scopes();
    Span function = Ast.span(variable.owner());
    if (scopes.free(variable.name()).stream().anyMatch(it -> function.contains(Ast.span(it)))) {
      return true;
    }
    return ScriptEditor.within(variable.owner()).stream()
        .filter(node -> Ast.spells(node, variable.name()))
        .flatMap(node -> scopes.variable(node).stream())
        .distinct()
        .filter(other -> !other.equals(variable))
        .filter(
            other ->
                other.owner().equals(variable.owner())
                    || !function.contains(Ast.span(other.owner()))
                    || other.isGlobal())
        .anyMatch(
            other ->
                !other.owner().equals(variable.owner())
                    || !staysClearOf(other, Ast.span(scope))
                    || !staysClearOf(variable, Span.START));
  }

  /** Whether each use follows a declaration with a value in its block, away from some text. */
  private static boolean staysClearOf(Variable variable, Span text) {
    List<Span> lives = new ArrayList<>();
    for (Name name : variable.declarations()) {
      if (!(name.getParent() instanceof VariableInitializer declared)
          || !isSet(declared)
          || declared.getParent().getParent() instanceof SwitchCase) {
        return false;
      }
      Span block = Ast.span(scope((VariableDeclaration) declared.getParent()));
      if (block.start() < text.end() && text.start() < block.end()) {
        return false;
      }
      lives.add(new Span(Ast.span(declared).end(), block.end()));
    }
    return !outlivesItsBlock(variable)
        && variable.uses().stream()
            .allMatch(use -> lives.stream().anyMatch(life -> life.contains(Ast.span(use))));
  }

  static boolean outlivesItsBlock(Variable variable) {
    for (Name use : variable.uses()) {
      for (ScriptNode owner = Ast.owner(use);
          !owner.equals(variable.owner());
          owner = Ast.owner(owner)) {
        if (Ast.callWith(owner).filter(it -> CALLING_AT_ONCE.contains(Ast.callee(it))).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isSet(VariableInitializer declared) {
    return declared.getInitializer() != null
        || declared.getParent().getParent() instanceof ForInLoop;
  }

  private static boolean lastsForItsFunction(VariableDeclaration declaration) {
    AstNode block = declaration.getParent();
    return block instanceof AstRoot || block.getParent() instanceof FunctionNode;
  }

  private static AstNode scope(VariableDeclaration declaration) {
    AstNode block = declaration.getParent();
    return block instanceof SwitchCase ? block.getParent() : block;
  }

  /** Whether a scope is entered more than once in a call. A loop's own head is entered once. */
  private static boolean isRepeated(AstNode scope) {
    for (AstNode above = scope.getParent();
        !(above instanceof ScriptNode);
        above = above.getParent()) {
      if (above instanceof Loop) {
        return true;
      }
    }
    return false;
  }
}
