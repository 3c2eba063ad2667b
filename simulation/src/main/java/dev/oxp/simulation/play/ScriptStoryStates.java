package dev.oxp.simulation.play;

import dev.oxp.simulation.play.StoryState.Figure;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.systems.Galaxies;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayLiteral;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.SwitchCase;

/**
 * Reads from a pack's scripts the states that they wait for: each value that a mission variable or
 * a {@link Figure} is compared with, together with the conditions around that comparison.
 */
final class ScriptStoryStates {
  /** How many copies a mission variable is followed through. */
  private static final int MOST_COPIES = 3;

  private static final Set<String> CONVERSIONS =
      Set.of("parseInt", "parseFloat", "Number", "String");

  private static final List<String> SYSTEM_NAME = List.of("system.name", "system.info.name");

  private final Workspace workspace;
  private final ScriptModel model;

  private ScriptStoryStates(Workspace workspace, ScriptModel model) {
    this.workspace = workspace;
    this.model = model;
  }

  /** In the order of the text. */
  static Stream<StoryState> in(Workspace workspace, Script script) {
    ScriptModel model = ScriptModel.of(workspace, script.file());
    return model.scripts().all().contains(script)
        ? new ScriptStoryStates(workspace, model).in(script)
        : Stream.empty();
  }

  private Stream<StoryState> in(Script script) {
    return script.allNodes().stream()
        .flatMap(node -> tested(node).map(state -> around(node).and(state)).stream());
  }

  /** What must hold for a node to be reached, as far as the code around it says. */
  private StoryState around(AstNode node) {
    StoryState state = StoryState.ANY;
    for (AstNode inner = node, outer = node.getParent();
        outer != null;
        inner = outer, outer = outer.getParent()) {
      if (outer instanceof IfStatement branch && inner.equals(branch.getThenPart())) {
        state = required(branch.getCondition(), true).and(state);
      } else if (outer instanceof IfStatement branch && inner.equals(branch.getElsePart())) {
        state = required(branch.getCondition(), false).and(state);
      } else if (outer instanceof SwitchCase) {
        state = tested(outer).orElse(StoryState.ANY).and(state);
      } else if (outer instanceof InfixExpression both && both.getType() == Token.AND) {
        state = required(both, true).and(state);
      } else if (outer instanceof InfixExpression either && either.getType() == Token.OR) {
        state = required(either, false).and(state);
      } else {
        state = earlierReturns(outer, inner).and(state);
      }
    }
    return state;
  }

  /** As in {@code if (galaxyNumber !== 2) return;}, before a statement of the same block. */
  private StoryState earlierReturns(AstNode block, AstNode statement) {
    StoryState state = StoryState.ANY;
    for (org.mozilla.javascript.Node earlier : block) {
      if (earlier.equals(statement)) {
        return state;
      } else if (earlier instanceof IfStatement guard && returns(guard.getThenPart())) {
        state = state.and(required(guard.getCondition(), false));
      }
    }
    return StoryState.ANY;
  }

  private static boolean returns(AstNode statement) {
    return statement.getType() == Token.RETURN
        || (statement.getLastChild() != null && statement.getLastChild().getType() == Token.RETURN);
  }

  /** A state in which a condition comes out one way. What it cannot settle is left open. */
  private StoryState required(AstNode condition, boolean outcome) {
    AstNode node = Ast.bare(condition);
    if (!(node instanceof InfixExpression test)) {
      return StoryState.ANY;
    } else if (test.getType() == (outcome ? Token.AND : Token.OR)) {
      return required(test.getLeft(), outcome).and(required(test.getRight(), outcome));
    }
    return Comparison.of(node)
        .map(equality -> equality.isNegated() == outcome ? StoryState.ANY : equal(equality))
        .orElseGet(() -> ordered(test, outcome));
  }

  /** The state that a comparison singles out, if the node is one. */
  private Optional<StoryState> tested(AstNode node) {
    return Comparison.of(node)
        .map(this::equal)
        .or(
            () ->
                node instanceof InfixExpression test
                    ? Optional.of(ordered(test, true))
                    : Optional.empty())
        .filter(state -> !state.equals(StoryState.ANY));
  }

  private StoryState equal(Comparison comparison) {
    return comparison
        .bothWays()
        .flatMap(
            side ->
                model.constants().value(side.right()).flatMap(to -> with(side.left(), to)).stream())
        .findFirst()
        .orElse(StoryState.ANY);
  }

  /** For {@code <} and its kin: the nearest whole step from the limit that gives the outcome. */
  private StoryState ordered(InfixExpression test, boolean outcome) {
    int type = test.getType();
    if (type != Token.LT && type != Token.LE && type != Token.GT && type != Token.GE) {
      return StoryState.ANY;
    }
    boolean isStrict = (type == Token.LT || type == Token.GT) == outcome;
    boolean leftIsMore = (type == Token.GT || type == Token.GE) == outcome;
    int step = !isStrict ? 0 : leftIsMore ? 1 : -1;
    Constants constants = model.constants();
    return constants
        .number(test.getRight())
        .flatMap(limit -> with(test.getLeft(), limit + step))
        .or(
            () ->
                constants
                    .number(test.getLeft())
                    .flatMap(limit -> with(test.getRight(), limit - step)))
        .orElse(StoryState.ANY);
  }

  /** The state in which an expression has a value, if a saved game decides that. */
  private Optional<StoryState> with(AstNode expression, Object value) {
    for (Figure figure : Figure.values()) {
      if (reads(expression, figure.allSpellings)) {
        return StoryState.of(figure, value);
      }
    }
    if (value instanceof String name && reads(expression, SYSTEM_NAME)) {
      return Galaxies.of(workspace).named(name).stream().findFirst().map(StoryState::in);
    } else if (Ast.bare(expression) instanceof FunctionCall call
        && Ast.callee(call).equals("indexOf")) {
      return withFirstOfList(call);
    }
    return variableIn(expression, 0).flatMap(name -> StoryState.ofVariable(name, value));
  }

  private boolean reads(AstNode expression, List<String> spellings) {
    AstNode defined = model.definition(expression);
    return spellings.stream()
        .anyMatch(path -> Ast.spells(defined, path) || Ast.spells(Ast.bare(expression), path));
  }

  /** For {@code [7, 99].indexOf(system.ID)}, whatever that is compared with. */
  private Optional<StoryState> withFirstOfList(FunctionCall call) {
    AstNode list =
        Access.of(call.getTarget()).map(it -> model.definition(it.target())).orElse(null);
    return list instanceof ArrayLiteral items
            && !items.getElements().isEmpty()
            && !call.getArguments().isEmpty()
        ? model
            .constants()
            .value(items.getElement(0))
            .flatMap(first -> with(call.getArguments().get(0), first))
        : Optional.empty();
  }

  /** The mission variable that an expression reads, or that it holds a copy of. */
  private Optional<String> variableIn(AstNode expression, int copies) {
    AstNode node = Ast.bare(expression);
    List<AstNode> sources = new ArrayList<>();
    Access access = Access.of(node).orElse(null);
    if (access != null && model.type(access.target()).isInstanceOf("MissionVariables")) {
      return Optional.of(access.name());
    } else if (copies > MOST_COPIES) {
      return Optional.empty();
    } else if (access != null) {
      model.settings(model.type(access.target()), access.name()).stream()
          .map(ObjectShape.Setting::value)
          .forEach(sources::add);
    } else if (node instanceof InfixExpression fallback && fallback.getType() == Token.OR) {
      sources.add(fallback.getLeft());
    } else if (node instanceof FunctionCall call && CONVERSIONS.contains(Ast.callee(call))) {
      call.getArguments().stream().limit(1).forEach(sources::add);
    } else {
      model
          .scriptOf(node)
          .scopes()
          .variable(node)
          .ifPresent(local -> sources.addAll(local.values()));
    }
    return sources.stream().flatMap(source -> variableIn(source, copies + 1).stream()).findFirst();
  }
}
