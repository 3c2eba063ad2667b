package dev.oxp.workspace.scripts;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.VariableInitializer;

/** A variable, with every place that names it. */
public final class Variable {
  private final String name;
  private final ScriptNode owner;
  private final boolean isGlobal;
  private final List<Name> declarations = new ArrayList<>(1);
  private final List<Name> uses = new ArrayList<>();
  private final List<AstNode> values = new ArrayList<>(1);
  private final Supplier<Optional<AstNode>> block = Suppliers.memoize(this::findBlock);
  private boolean isCaptured;
  private boolean isSetElsewhere;

  Variable(String name, AstNode scope) {
    this.name = name;
    owner = scope instanceof ScriptNode function ? function : Ast.owner(scope);
    isGlobal = scope instanceof AstRoot;
  }

  void addUse(Name use) {
    uses.add(use);
    boolean isInside = !Ast.owner(use).equals(owner);
    isCaptured |= isInside;
    if (Use.of(use).changes()) {
      values.add(Ast.assigned(use).orElse(use));
      isSetElsewhere |= isInside;
    }
  }

  public String name() {
    return name;
  }

  /** The function that declares it, or the script's top level. */
  public ScriptNode owner() {
    return owner;
  }

  /** Whether it is declared at the top level, which makes it every script's. */
  public boolean isGlobal() {
    return isGlobal;
  }

  public List<Name> declarations() {
    return declarations;
  }

  public List<Name> uses() {
    return uses;
  }

  /** All that is ever put in it. A node that is the variable itself stands for the unknown. */
  public List<AstNode> values() {
    return values;
  }

  /** Whether a function inside its owner uses it. */
  public boolean isCaptured() {
    return isCaptured;
  }

  /** Whether code other than its owner's statements may change it. */
  public boolean isSetElsewhere() {
    return isSetElsewhere || isGlobal;
  }

  /** Whether it is given a value where it is declared in a loop, and is used only from there on. */
  public boolean livesOnlyIn(AstNode loop) {

    for (AstNode part = block.get().orElse(null);
        part != null && !part.equals(owner);
        part = part.getParent()) {
      if (part.equals(loop)) {
        return true;
      }
    }
    return false;
  }

  /** The block that has all its uses, each after a declaration with a value. */
  private Optional<AstNode> findBlock() {
    if (declarations.size() > 1
        || !(declarations.get(0).getParent() instanceof VariableInitializer first)
        || first.getInitializer() == null) {
      return Optional.empty();
    }
    AstNode around = first.getParent().getParent();
    Span rest =
        new Span(Ast.span(first).end(), Math.max(Ast.span(first).end(), Ast.span(around).end()));
    return Optional.of(around)
        .filter(
            unused ->
                around.getType() == Token.BLOCK
                    && uses.stream().allMatch(use -> rest.contains(Ast.span(use))));
  }

  /** Its place among its function's parameters, or -1. */
  public int parameterIndex() {
    return owner instanceof FunctionNode function
        ? function.getParams().indexOf(declarations.get(0))
        : -1;
  }
}
