package dev.oxp.workspace.inference;

import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.scripts.Comparison;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.scripts.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.BreakStatement;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.ContinueStatement;
import org.mozilla.javascript.ast.DoLoop;
import org.mozilla.javascript.ast.EmptyExpression;
import org.mozilla.javascript.ast.EmptyStatement;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.ForLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.LabeledStatement;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Loop;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ReturnStatement;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.SwitchStatement;
import org.mozilla.javascript.ast.ThrowStatement;
import org.mozilla.javascript.ast.TryStatement;
import org.mozilla.javascript.ast.UpdateExpression;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.WithStatement;

/** Walks one function's statements in order, carrying a {@link FlowState} along each path. */
final class StatementWalker {
  /** A statement that {@code break} or {@code continue} can name, and the states that do. */
  private static final class Target {
    final AstNode statement;
    final FlowState broken;
    final FlowState continued;

    Target(AstNode statement, FlowState around) {
      this.statement = statement;
      broken = around.unreachable();
      continued = around.unreachable();
    }
  }

  private final Program program;
  private final ScriptFunction function;
  private final Walk walk;
  private final ExpressionWalker expressions;
  private final Deque<Target> targets = new ArrayDeque<>();

  StatementWalker(Program program, ScriptFunction function) {
    this.program = program;
    this.function = function;
    walk = new Walk(program, function);
    expressions = new ExpressionWalker(walk);
  }

  void walk() {
    List<AstNode> parameters = function.parameterNodes();
    for (int i = 0; i < parameters.size(); i++) {
      InferredType given = program.heap.orUnknown(program.heap.read(function.parameters.get(i)));
      expressions.bind(parameters.get(i), given);
    }
    // A function's declaration is in force from the start, wherever it stands.
    for (Variable variable : function.script().scopes().declaredIn(function.node()).values()) {
      for (AstNode value : variable.values()) {
        if (value instanceof FunctionNode declared
            && variable.declarations().contains(declared.getFunctionName())) {
          expressions.bind(
              declared.getFunctionName(),
              InferredType.of(program.function(declared).shape).from(declared));
        }
      }
    }
    if (function.node() instanceof FunctionNode node) {
      statement(node.getBody());
    } else {
      block(function.node());
    }
    if (walk.state.isReachable) {
      program.heap.write(function.result, InferredType.UNDEFINED);
    }
  }

  private void statement(@Nullable AstNode node) {
    if (node == null || node instanceof FunctionNode || node instanceof EmptyStatement) {
      return;
    } else if (node instanceof ExpressionStatement line) {
      statement(line.getExpression());
    } else if (node instanceof VariableDeclaration declaration) {
      declare(declaration);
    } else if (node instanceof IfStatement branch) {
      branch(branch);
    } else if (node instanceof ReturnStatement exit) {
      AstNode value = exit.getReturnValue();
      InferredType result =
          value == null ? InferredType.UNDEFINED : expressions.type(value).from(value);
      program.heap.write(function.result, result);
      walk.state = walk.state.unreachable();
    } else if (node instanceof Loop loop) {
      loop(loop);
    } else if (node instanceof SwitchStatement choice) {
      choose(choice);
    } else if (node instanceof BreakStatement jump) {
      jump(jump.getBreakLabel(), true);
    } else if (node instanceof ContinueStatement jump) {
      jump(jump.getLabel(), false);
    } else if (node instanceof TryStatement attempt) {
      attempt(attempt);
    } else {
      rare(node);
    }
  }

  private void rare(AstNode node) {
    if (node.getType() == Token.BLOCK) {
      block(node);
    } else if (node instanceof ThrowStatement failure) {
      program.heap.escape(expressions.type(failure.getExpression()));
      walk.state = walk.state.unreachable();
    } else if (node instanceof LabeledStatement labelled) {
      Target target = enter(labelled);
      statement(labelled.getStatement());
      leave(target);
    } else if (node instanceof WithStatement with) {
      program.heap.escape(expressions.type(with.getExpression()));
      walk.withDepth++;
      statement(with.getStatement());
      walk.withDepth--;
    } else if (node instanceof LetNode let && let.getType() == Token.LET) {
      declare(let.getVariables());
      statement(let.getBody());
    } else {
      expressions.type(node);
    }
  }

  private void block(AstNode block) {
    for (org.mozilla.javascript.Node child : block) {
      statement((AstNode) child);
    }
  }

  private void declare(VariableDeclaration declaration) {
    for (VariableInitializer variable : declaration.getVariables()) {
      AstNode value = variable.getInitializer();
      if (value != null) {
        expressions.bind(variable.getTarget(), expressions.type(value).from(value));
      }
    }
  }

  private void branch(IfStatement branch) {
    int doubted = walk.state.doubted;
    ExpressionWalker.Outcome test = expressions.test(branch.getCondition());
    walk.state = test.whenTrue();
    statement(branch.getThenPart());
    FlowState afterThen = walk.state;
    walk.state = test.whenFalse();
    statement(branch.getElsePart());
    boolean bothGoOn = afterThen.isReachable && walk.state.isReachable;
    walk.state.join(afterThen);
    if (bothGoOn) {
      walk.state.doubted = doubted;
    }
  }

  /**
   * The body is walked once, from all the states that have reached its end so far. If it ends in a
   * new one, the whole function is walked again, so that nested loops do not multiply the work.
   */
  private void loop(Loop loop) {
    InferredType each = InferredType.STRING;
    if (loop instanceof ForLoop counted) {
      statement(counted.getInitializer());
    } else if (loop instanceof ForInLoop over) {
      InferredType whole = expressions.type(over.getIteratedObject());
      // An iterator or a generator hands out what it likes.
      each =
          over.isForEach()
              ? program.heap.orUnknown(
                  program.members.readComputed(whole, InferredType.NUMBER, walk.site(over)))
              : whole.isOnlyAbsent()
                  ? InferredType.NOTHING
                  : whole.has(Basic.UNKNOWN) && over.getIteratedObject() instanceof FunctionCall
                      ? InferredType.UNKNOWN
                      : each;
      each = program.heap.orUnknown(each);
    }
    if (loop instanceof ForLoop counted
        && counted.getIncrement() instanceof UpdateExpression step
        && walk.slot(step.getOperand()) >= 0) {
      walk.state.set(
          walk.slot(step.getOperand()),
          walk.state.variable(walk.slot(step.getOperand())).or(InferredType.NUMBER));
    }
    FlowState repeated = function.loops.computeIfAbsent(loop, unused -> walk.state.unreachable());
    walk.state.join(repeated);
    FlowState start = walk.state.copy();
    Target target = enter(loop);
    if (loop instanceof ForInLoop over) {
      target.broken.join(walk.state);
      AstNode variable =
          over.getIterator() instanceof VariableDeclaration declaration
              ? declaration.getVariables().get(0).getTarget()
              : over.getIterator();
      expressions.bind(variable, each);
    } else if (!(loop instanceof DoLoop)) {
      continueIf(Use.conditionOf(loop).orElseThrow(), target);
    }
    statement(loop.getBody());
    walk.state.join(target.continued);
    if (loop instanceof ForLoop counted) {
      statement(counted.getIncrement());
    } else if (loop instanceof DoLoop last) {
      continueIf(last.getCondition(), target);
    }
    // What the body sets before it reads it does not carry over into the next turn.
    function.slots.forEach(
        (variable, slot) -> {
          if (variable.livesOnlyIn(loop)) {
            walk.state.set(slot, start.variable(slot));
          }
        });
    repeated.join(walk.state);
    if (start.join(walk.state)) {
      program.heap.queue(function);
    }
    walk.state = walk.state.unreachable();
    leave(target);
  }

  private void continueIf(AstNode condition, Target loop) {
    if (!(condition instanceof EmptyExpression) && condition.getType() != Token.TRUE) {
      ExpressionWalker.Outcome test = expressions.test(condition);
      loop.broken.join(test.whenFalse());
      walk.state = test.whenTrue();
    }
  }

  private void choose(SwitchStatement choice) {
    expressions.type(choice.getExpression());
    walk.ruleOut(choice.getExpression());
    Target target = enter(choice);
    FlowState before = walk.state;
    FlowState previous = before.unreachable();
    for (SwitchCase clause : choice.getCases()) {
      walk.state = before.copy();
      if (!clause.isDefault()) {
        expressions.type(clause.getExpression());
        new Narrowing(walk, walk.state).byEquality(Comparison.of(clause).orElseThrow(), true);
      }
      walk.state.join(previous);
      if (clause.getStatements() != null) {
        clause.getStatements().forEach(this::statement);
      }
      previous = walk.state;
    }
    if (choice.getCases().stream().noneMatch(SwitchCase::isDefault)) {
      walk.state.join(before);
    }
    leave(target);
  }

  private void attempt(TryStatement attempt) {
    FlowState thrown = walk.state.copy();
    walk.catchers.push(thrown);
    // Its author has allowed for whatever goes wrong in here.
    int doubted = walk.state.doubted;
    walk.state.doubted = attempt.getCatchClauses().isEmpty() ? doubted : -1;
    statement(attempt.getTryBlock());
    walk.state.doubted = doubted;
    walk.catchers.pop();
    FlowState after = walk.state;
    for (CatchClause clause : attempt.getCatchClauses()) {
      walk.state = thrown.copy();
      if (clause.getVarName() != null) {
        expressions.bind(clause.getVarName(), InferredType.UNKNOWN);
      }
      statement(clause.getCatchCondition());
      statement(clause.getBody());
      after.join(walk.state);
    }
    walk.state = after;
    if (attempt.getFinallyBlock() != null) {
      boolean goesOn = after.isReachable;
      walk.state.join(thrown);
      statement(attempt.getFinallyBlock());
      walk.state = goesOn ? walk.state : walk.state.unreachable();
    }
  }

  private Target enter(AstNode statement) {
    targets.push(new Target(statement, walk.state));
    return targets.getFirst();
  }

  private void leave(Target target) {
    targets.pop();
    walk.state.join(target.broken);
  }

  private void jump(@Nullable Name label, boolean isBreak) {
    for (Target target : targets) {
      AstNode statement = target.statement;
      AstNode labelled = isBreak ? statement : statement.getParent();
      boolean isMeant =
          label == null
              ? statement instanceof Loop || (isBreak && statement instanceof SwitchStatement)
              : labelled instanceof LabeledStatement named
                  && named.getLabelByName(label.getIdentifier()) != null;
      if (isMeant) {
        (isBreak ? target.broken : target.continued).join(walk.state);
        break;
      }
    }
    walk.state = walk.state.unreachable();
  }
}
