package dev.oxp.workspace.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.XmlRef;

/** Which variable each name in a script means. */
public final class Scopes {
  private final Map<ScriptNode, Map<String, Variable>> declared = new HashMap<>();
  private final Map<Name, Variable> resolved = new HashMap<>();
  private final List<Name> free = new ArrayList<>();
  private final Map<String, List<Name>> freeByName = new HashMap<>();

  private final Set<String> probed = new HashSet<>();

  Scopes(List<AstNode> nodes) {
    nodes.forEach(this::declare);
    for (AstNode node : nodes) {
      if (node instanceof Name name && !resolved.containsKey(name) && isVariable(name)) {
        resolve(name);
      }
    }
  }

  public Optional<Variable> variable(AstNode node) {
    return Ast.bare(node) instanceof Name name
        ? Optional.ofNullable(resolved.get(name))
        : Optional.empty();
  }

  public Map<String, Variable> declaredIn(ScriptNode owner) {
    return Collections.unmodifiableMap(declared.getOrDefault(owner, Map.of()));
  }

  /** The names that the script does not declare: globals, its own members, or mistakes. */
  public List<Name> free() {
    return Collections.unmodifiableList(free);
  }

  /** The places where one such name stands. */
  public List<Name> free(String name) {
    return Collections.unmodifiableList(freeByName.getOrDefault(name, List.of()));
  }

  /** Whether the script asks with {@code typeof} if such a name exists. */
  public boolean isProbed(String name) {
    return probed.contains(name);
  }

  /** The names that are declared around a node. */
  public Stream<String> visibleAt(AstNode node) {
    ScriptNode owner = Ast.owner(node);
    Stream<String> own = declaredIn(owner).keySet().stream();
    return owner instanceof AstRoot ? own : Stream.concat(own, visibleAt(owner));
  }

  private void declare(AstNode node) {
    if (node instanceof FunctionNode function) {
      function.getParams().forEach(parameter -> declare(parameter, function, Optional.empty()));
      if (function.getFunctionName() != null) {
        boolean isExpression = function.getFunctionType() == FunctionNode.FUNCTION_EXPRESSION;
        declare(
            function.getFunctionName(),
            isExpression ? function : Ast.owner(function),
            Optional.of(function));
      }
    } else if (node instanceof VariableInitializer variable) {
      boolean isLoopVariable =
          variable.getParent().getParent() instanceof ForInLoop loop
              && loop.getIterator().equals(variable.getParent());
      Optional<AstNode> value =
          isLoopVariable
              ? Optional.of(variable.getTarget())
              : Optional.ofNullable(variable.getInitializer());
      declare(variable.getTarget(), Ast.owner(node), value);
    } else if (node instanceof CatchClause clause && clause.getVarName() != null) {
      declare(clause.getVarName(), Ast.owner(node), Optional.of(clause.getVarName()));
    } else if (node instanceof ForInLoop loop && loop.getClass() != ForInLoop.class) {
      // The loop of an array comprehension or a generator expression.
      declare(loop.getIterator(), Ast.owner(node), Optional.of(loop.getIterator()));
    }
  }

  private void declare(AstNode pattern, ScriptNode owner, Optional<AstNode> value) {
    pattern.visit(
        part -> {
          if (part instanceof Name name && (part.equals(pattern) || isVariable(name))) {
            Variable variable =
                declared
                    .computeIfAbsent(owner, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(
                        name.getIdentifier(),
                        id ->
                            new Variable(
                                id,
                                owner,
                                new ArrayList<>(1),
                                new ArrayList<>(),
                                new ArrayList<>()));
            (part.equals(pattern) ? value : Optional.of(part)).ifPresent(variable.values()::add);
            variable.declarations().add(name);
            resolved.put(name, variable);
          }
          return true;
        });
  }

  private void resolve(Name name) {
    for (ScriptNode owner = Ast.owner(name); ; owner = Ast.owner(owner)) {
      Variable variable = declaredIn(owner).get(name.getIdentifier());
      if (variable != null) {
        resolved.put(name, variable);
        variable.uses().add(name);
        Use use = Use.of(name);
        if (use == Use.WRITE || use == Use.UPDATE) {
          variable.values().add(Ast.assigned(name).orElse(name));
        }
        return;
      }
      if (owner instanceof AstRoot) {
        free.add(name);
        if (Ast.outer(name).getParent().getType() == org.mozilla.javascript.Token.TYPEOF) {
          probed.add(name.getIdentifier());
        }
        freeByName.computeIfAbsent(name.getIdentifier(), unused -> new ArrayList<>()).add(name);
        return;
      }
    }
  }

  /** Not a property's name, a key or a label. */
  private static boolean isVariable(Name name) {
    AstNode parent = name.getParent();
    return switch (parent.getType()) {
      case org.mozilla.javascript.Token.BREAK, org.mozilla.javascript.Token.CONTINUE -> false;
      default ->
          !(parent instanceof PropertyGet get && get.getProperty().equals(name))
              && !(parent instanceof ObjectProperty property
                  && property.getKey().equals(name)
                  && !property.getValue().equals(name))
              && !(parent instanceof XmlRef);
    };
  }
}
