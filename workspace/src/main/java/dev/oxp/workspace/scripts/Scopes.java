package dev.oxp.workspace.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.XmlRef;

/** Which variable each name in a script means. */
public final class Scopes {
  /** By the function, or for a {@code let} and a caught exception by the block. */
  private final Map<AstNode, Map<String, Variable>> declared = new HashMap<>();

  private final IdentityHashMap<AstNode, Variable> resolved = new IdentityHashMap<>();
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
    return Optional.ofNullable(resolved.get(Ast.bare(node)));
  }

  /** Those that last for the whole of a function, or at the top level for all scripts. */
  public Map<String, Variable> declaredIn(AstNode scope) {
    return Collections.unmodifiableMap(declared.getOrDefault(scope, Map.of()));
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

  /** The variables that are declared around a node, the nearest first. */
  public Stream<Variable> visibleAt(AstNode node) {
    return Stream.iterate(node, Objects::nonNull, AstNode::getParent)
        .flatMap(scope -> declaredIn(scope).values().stream());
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
      declare(variable.getTarget(), scopeOf((VariableDeclaration) variable.getParent()), value);
    } else if (node instanceof CatchClause clause && clause.getVarName() != null) {
      declare(clause.getVarName(), clause, Optional.of(clause.getVarName()));
    } else if (node instanceof ForInLoop loop && loop.getClass() != ForInLoop.class) {
      // The loop of an array comprehension or a generator expression.
      declare(loop.getIterator(), loop.getParent(), Optional.of(loop.getIterator()));
    }
  }

  /**
   * In the game's engine only {@code let} belongs to a block; {@code const} is like {@code var}.
   */
  private static AstNode scopeOf(VariableDeclaration declaration) {
    AstNode block = declaration.getParent();
    if (block instanceof LetNode) {
      return block;
    } else if (!declaration.isLet()
        || (block.getParent() instanceof FunctionNode function
            && function.getBody().equals(block))) {
      return Ast.owner(declaration);
    }
    return block instanceof SwitchCase ? block.getParent() : block;
  }

  private void declare(AstNode pattern, AstNode scope, Optional<AstNode> value) {
    pattern.visit(
        part -> {
          if (part instanceof Name name && (part.equals(pattern) || isVariable(name))) {
            Variable variable =
                declared
                    .computeIfAbsent(scope, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(name.getIdentifier(), id -> new Variable(id, scope));
            (part.equals(pattern) ? value : Optional.of(part)).ifPresent(variable.values()::add);
            variable.declarations().add(name);
            resolved.put(name, variable);
          }
          return true;
        });
  }

  private void resolve(Name name) {
    String id = name.getIdentifier();
    for (AstNode scope = name.getParent(); scope != null; scope = scope.getParent()) {
      Map<String, Variable> variables = declared.get(scope);
      Variable variable = variables == null ? null : variables.get(id);
      if (variable != null) {
        resolved.put(name, variable);
        variable.addUse(name);
        return;
      }
    }
    free.add(name);
    if (Ast.outer(name).getParent().getType() == Token.TYPEOF) {
      probed.add(id);
    }
    freeByName.computeIfAbsent(id, unused -> new ArrayList<>(1)).add(name);
  }

  /** Not a property's name, a key or a label. */
  private static boolean isVariable(Name name) {
    AstNode parent = name.getParent();
    return switch (parent.getType()) {
      case Token.BREAK, Token.CONTINUE -> false;
      default ->
          !(parent instanceof PropertyGet get && get.getProperty().equals(name))
              && !(parent instanceof ObjectProperty property
                  && property.getKey().equals(name)
                  && !property.getValue().equals(name))
              && !(parent instanceof XmlRef);
    };
  }
}
