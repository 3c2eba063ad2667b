package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Variable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ScriptNode;

/** The functions and objects of some scripts, and all that has been worked out about them. */
final class Program {
  /** How many times over the scripts may be walked before the model gives up on them. */
  private static final int MOST_PASSES = 200;

  private static final int DEEPEST = 8;

  final Scripts scripts;
  final Heap heap = new Heap();
  final ApiValues api = new ApiValues(this);
  final Members members = new Members(this);
  final IdentityHashMap<AstNode, InferredType> types;

  /** By the expression that hands a function over, or calls it, without a {@code this}. */
  final Map<AstNode, LostReceiver> lostReceivers = new LinkedHashMap<>();

  /** The expressions whose results some script changes in place, as in {@code position.z += 10}. */
  final Set<AstNode> changedInPlace = Sets.newIdentityHashSet();

  final Map<AstNode, ScriptFunction> functions = new LinkedHashMap<>();
  private final Map<AstNode, ObjectShape> shapes = new HashMap<>();
  final Map<Script, ObjectShape> scriptObjects = new HashMap<>();

  /** For each script, whether a bare name means a member of it. */
  final Map<Script, Map<String, Boolean>> bareMembers = new HashMap<>();

  final Map<Object, Cell> shared = new HashMap<>();
  private long budget;
  private int depth;

  Program(Scripts scripts) {
    this.scripts = scripts;
    int size = scripts.all().stream().mapToInt(Script::size).sum();
    types = new IdentityHashMap<>(size * 2 / 3);
    budget = (size + 1000L) * MOST_PASSES;
    scripts.all().forEach(this::add);
  }

  /** Each step takes less for granted about code that is not at hand than the next would allow. */
  void solve() {
    try {
      run();
      functions.values().forEach(this::assumeReceiver);
      run();
      functions.values().stream().filter(each -> !each.isCalled).forEach(heap::callFromOutside);
      run();
      heap.settle();
      functions.values().stream().filter(each -> each.metNothing).forEach(heap::queue);
      run();
    } catch (StackOverflowError tooDeep) {
      budget = -1;
    }
    if (budget < 0) {
      // Types that are not complete would make false findings.
      types.clear();
      lostReceivers.clear();
    }
    functions.values().forEach(function -> function.loops.clear());
  }

  private void add(Script script) {
    script
        .nodes(ScriptNode.class)
        .forEach(
            node -> {
              ScriptFunction function = new ScriptFunction(node, script, functions.size());
              functions.put(node, function);
              if (node instanceof AstRoot) {
                heap.queue(function);
                function.isCalled = true;
                heap.write(function.self, InferredType.of(objectOf(script)));
              } else if (script.hasLostText(node)) {
                function.isOpaque = !script.lostWords().isEmpty();
              }
            });
    for (Name call : script.scopes().free("eval")) {
      for (AstNode part = call; part != null; part = part.getParent()) {
        if (part instanceof ScriptNode owner) {
          function(owner).isOpaque = true;
        }
      }
    }
    for (Name use : script.scopes().free("arguments")) {
      function(Ast.owner(use)).parameters.forEach(heap::escape);
    }
  }

  /** False if the scripts were too much for it, so that it knows nothing. */
  boolean isSolved() {
    return budget >= 0;
  }

  private void run() {
    for (ScriptFunction next = heap.next(); next != null && budget >= 0; next = heap.next()) {
      walk(next);
    }
  }

  /**
   * A function that is waiting its turn is walked at once for a caller, who would else be walked
   * twice.
   */
  void catchUp(ScriptFunction function) {
    if (function.isQueued && function.work == 0 && !function.isBeingWalked && depth < DEEPEST) {
      walk(function);
    }
  }

  private void walk(ScriptFunction function) {
    if (function.isCopied) {
      // It keeps its mark, so that it is never queued again.
      return;
    }
    ScriptFunction caller = heap.readAs(function);
    long before = function.work++;
    function.isQueued = false;
    function.metNothing = false;
    function.isBeingWalked = true;
    depth++;
    new StatementWalker(this, function).walk();
    depth--;
    function.isBeingWalked = false;
    budget -= function.work - before;
    heap.readAs(caller);
  }

  /** A member that nothing at hand calls is most likely called by name, on its own object. */
  private void assumeReceiver(ScriptFunction function) {
    if (function.work == 0) {
      heap.queue(function);
    }
    if (function.self.type.isEmpty()) {
      // An AI's idle functions are most often conditions, which run on the AI's controller.
      boolean staysHome =
          function
              .homes
              .script()
              .filter(home -> !scripts.kinds(home).contains(ScriptKind.AI))
              .isPresent();
      if (staysHome) {
        heap.write(function.self, function.homes);
      } else if (function.homes.script().isEmpty() && !function.homes.isEmpty()) {
        heap.write(function.self, function.homes.or(InferredType.UNKNOWN));
      }
    }
  }

  ScriptFunction function(ScriptNode node) {
    return requireNonNull(functions.get(node));
  }

  Optional<ScriptFunction> findFunction(AstNode node) {
    return Optional.ofNullable(functions.get(node));
  }

  ObjectShape shapeAt(AstNode site, ObjectShape.Kind kind, Script script) {
    return shapes.computeIfAbsent(site, unused -> new ObjectShape(kind, site, script));
  }

  ObjectShape objectOf(Script script) {
    return scriptObjects.computeIfAbsent(
        script,
        same ->
            new ObjectShape(ObjectShape.Kind.SCRIPT, same.root().orElseGet(AstRoot::new), same));
  }

  /** The cell of a variable that several functions use, of a global's name, or of any other key. */
  Cell shared(Object key) {
    Object place = key instanceof Variable variable && variable.isGlobal() ? variable.name() : key;
    return shared.computeIfAbsent(place, unused -> new Cell());
  }
}
