package dev.oxp.workspace.inference;

import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ScriptNode;

/** One of the author's functions, or a script's top level, with all that it is called with. */
public final class ScriptFunction {
  final ObjectShape shape;
  final List<Cell> parameters;
  final Cell self = new Cell();
  final Cell result = new Cell();

  /** The state at the end of each of its loops' bodies, as far as it has been worked out. */
  final Map<AstNode, FlowState> loops = new HashMap<>(2);

  /** Where each of its own variables is in a {@link FlowState}. */
  final Map<Variable, Integer> slots = new HashMap<>(4);

  /** The {@link Situation}s that may hold when it starts. */
  int situations;

  /** Whether all that is known of it comes from an earlier model, so that it is never walked. */
  boolean isCopied;

  boolean isCalled;
  boolean isQueued;
  boolean isBeingWalked;

  /** Whether its last walk read a place that held nothing. */
  boolean metNothing;

  /**
   * Whether it calls {@code eval}, or has a syntax error, so that its variables may be anything.
   */
  boolean isOpaque;

  /** The objects that it is a member of, under its last name there. */
  InferredType homes = InferredType.NOTHING;

  /** How many nodes its walks have visited. */
  long work;

  final int order;
  private @Nullable ObjectShape instances;
  private final ScriptNode node;

  ScriptFunction(ScriptNode node, Script script, int order) {
    this.node = node;
    this.order = order;
    shape = new ObjectShape(ObjectShape.Kind.FUNCTION, node, script);
    shape.function = this;
    parameters = Stream.generate(Cell::new).limit(parameterNodes().size()).toList();
  }

  public ScriptNode node() {
    return node;
  }

  public Script script() {
    return shape.script();
  }

  public List<AstNode> parameterNodes() {
    return node instanceof FunctionNode function ? function.getParams() : List.of();
  }

  /** All that one of its parameters is given. */
  public InferredType parameter(int index) {
    return parameters.get(index).type;
  }

  /** All that it returns. */
  public InferredType result() {
    return result.type;
  }

  /** All that its {@code this} may be. */
  public InferredType self() {
    return self.type;
  }

  boolean hasInstances() {
    return instances != null;
  }

  /** What {@code new} makes of it, which also stands for its {@code prototype}. */
  ObjectShape instances() {
    if (instances == null) {
      instances = new ObjectShape(ObjectShape.Kind.OBJECT, node, script());
    }
    return instances;
  }
}
