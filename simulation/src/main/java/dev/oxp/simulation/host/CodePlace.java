package dev.oxp.simulation.host;

import dev.oxp.dsl.text.Span;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Block;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.DoLoop;
import org.mozilla.javascript.ast.ElementGet;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.ForLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.Scope;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.SwitchStatement;
import org.mozilla.javascript.ast.ThrowStatement;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.WhileLoop;

/** A node of a script's tree. It joins the lines that a run knows to the code on them. */
record CodePlace(Script script, AstNode node) {
  /**
   * Every expression that can have been running when Rhino was at this line. It names a long
   * statement by one of its lines, so the whole statement counts, less the functions in it.
   */
  static List<CodePlace> on(ScriptLine line) {
    if (!line.file().isScript()) {
      return List.of();
    }
    Script script = Script.of(line.file());
    Span span = line.span();
    List<CodePlace> roots =
        script
            .nodes(AstNode.class)
            .filter(node -> overlap(Ast.span(node), span))
            .flatMap(node -> Stream.ofNullable(evaluated(node)).map(part -> List.of(node, part)))
            .filter(
                pair ->
                    overlap(
                        new Span(Ast.span(pair.get(0)).start(), Ast.span(pair.get(1)).end()), span))
            .map(pair -> new CodePlace(script, pair.get(1)))
            .toList();
    List<CodePlace> all = new ArrayList<>();
    for (CodePlace root : roots) {
      List<CodePlace> parts = new ArrayList<>(List.of(root));
      for (int i = 0; i < parts.size(); i++) {
        parts.addAll(parts.get(i).operands());
      }
      boolean isInItsFunction =
          parts.stream()
              .anyMatch(
                  part ->
                      part.node instanceof FunctionNode function
                          && Ast.span(function).start() < span.start()
                          && Ast.span(function).end() > span.end());
      if (!isInItsFunction) {
        parts.stream().filter(part -> !(part.node instanceof FunctionNode)).forEach(all::add);
      }
    }
    return all;
  }

  private static boolean overlap(Span one, Span other) {
    return one.start() < other.end() && other.start() < one.end();
  }

  /** What a statement works out itself, apart from the statements in it. */
  private static @Nullable AstNode evaluated(AstNode node) {
    if (node instanceof ExpressionStatement statement) {
      return statement.getExpression();
    } else if (node instanceof VariableDeclaration) {
      return node;
    } else if (node instanceof ReturnStatement result) {
      return result.getReturnValue();
    } else if (node instanceof ThrowStatement thrown) {
      return thrown.getExpression();
    }
    return node instanceof ConditionalExpression ? null : condition(node);
  }

  private static @Nullable AstNode condition(AstNode node) {
    if (node instanceof IfStatement choice) {
      return choice.getCondition();
    } else if (node instanceof ConditionalExpression choice) {
      return choice.getTestExpression();
    } else if (node instanceof SwitchStatement choice) {
      return choice.getExpression();
    } else if (node instanceof WhileLoop loop) {
      return loop.getCondition();
    } else if (node instanceof DoLoop loop) {
      return loop.getCondition();
    } else if (node instanceof ForLoop loop) {
      return loop.getCondition();
    }
    return node instanceof ForInLoop loop ? loop.getIteratedObject() : null;
  }

  CodePlace with(AstNode other) {
    return new CodePlace(script, other);
  }

  Optional<Access> access() {
    return node instanceof PropertyGet || node instanceof ElementGet
        ? script.accesses(label()).stream().filter(each -> each.node().equals(node)).findFirst()
        : Optional.empty();
  }

  /** The name, member or string that it spells, or else nothing. */
  String label() {
    if (node instanceof PropertyGet get) {
      return get.getProperty().getIdentifier();
    } else if (node instanceof ElementGet get && get.getElement() instanceof StringLiteral key) {
      return key.getValue();
    } else if (node instanceof StringLiteral text) {
      return text.getValue();
    }
    return node instanceof Name name ? name.getIdentifier() : "";
  }

  /** The expressions directly in it. A function has none, and a member's name is not one. */
  List<CodePlace> operands() {
    List<CodePlace> parts = new ArrayList<>();
    if (node instanceof PropertyGet get) {
      parts.add(with(get.getTarget()));
    } else if (node instanceof ObjectProperty property) {
      parts.add(with(property.getValue()));
    } else if (!(node instanceof FunctionNode)) {
      node.visit(part -> part.equals(node) || !parts.add(with(part)));
    }
    return parts;
  }

  /** The tests in its function that decide whether it runs: those around it, and early returns. */
  Stream<CodePlace> conditions() {
    List<AstNode> tests = new ArrayList<>();
    for (AstNode inner = node;
        inner.getParent() != null && !(inner.getParent() instanceof ScriptNode);
        inner = inner.getParent()) {
      AstNode outer = inner.getParent();
      AstNode test = condition(outer);
      if (test != null && !test.equals(inner)) {
        tests.add(test);
      } else if (outer instanceof Block || outer instanceof Scope) {
        for (Node earlier = outer.getFirstChild();
            earlier != null && !earlier.equals(inner);
            earlier = earlier.getNext()) {
          if (earlier instanceof IfStatement guard && returns(guard)) {
            tests.add(guard.getCondition());
          }
        }
      }
    }
    return tests.stream().map(this::with);
  }

  private static boolean returns(AstNode statement) {
    boolean[] found = {false};
    statement.visit(
        part -> {
          found[0] |= part instanceof ReturnStatement;
          return !found[0] && !(part instanceof FunctionNode);
        });
    return found[0];
  }

  /** For a function: the name by which scripts call it. */
  Optional<String> functionName() {
    AstNode parent = Ast.outer(node).getParent();
    String name =
        parent instanceof Assignment given
            ? with(given.getLeft()).label()
            : parent instanceof VariableInitializer given
                ? with(given.getTarget()).label()
                : parent instanceof ObjectProperty given
                    ? Ast.keyOf(given)
                    : ((FunctionNode) node).getName();
    return Optional.of(name).filter(found -> !found.isEmpty());
  }
}
