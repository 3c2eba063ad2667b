package dev.oxp.simulation.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.Scope;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.Symbol;

/** Changes one function of Rhino's intermediate tree, so that it does what the game's would. */
final class TreeRewriter {
  /** A variable that no script can spell. */
  private static final String THIS = "%this";

  private final ScriptNode function;
  private final @Nullable TreeRewriter outer;
  private final Map<ScriptNode, Set<String>> constants;
  private final boolean isEval;
  private final Map<String, Integer> declarations = new HashMap<>();
  private boolean usesThis;
  private boolean changesObjects;

  private TreeRewriter(
      ScriptNode function,
      @Nullable TreeRewriter outer,
      Map<ScriptNode, Set<String>> constants,
      boolean isEval) {
    this.function = function;
    this.outer = outer;
    this.constants = constants;
    this.isEval = isEval;
    function.getSymbols().forEach(symbol -> declarations.merge(symbol.getName(), 1, Integer::sum));
  }

  /** The constants are those that each function declares. */
  static void rewrite(ScriptNode script, Map<ScriptNode, Set<String>> constants, boolean isEval) {
    new TreeRewriter(script, null, constants, isEval).rewrite();
  }

  private void rewrite() {
    rewriteChildren(function, function, false);
    if (function instanceof FunctionNode own) {
      if (usesThis) {
        own.putSymbol(new Symbol(Token.VAR, THIS));
        own.getLastChild()
            .addChildToFront(
                new Node(
                    Token.EXPR_VOID,
                    new Node(Token.SETNAME, Node.newString(Token.BINDNAME, THIS), receiver())));
      }
      if (changesObjects && !isStrict()) {
        // Without a scope object of its own, it would be as strict as the nearest caller with one.
        own.setRequiresActivation();
      }
    }
    for (int i = 0; i < function.getFunctionCount(); i++) {
      new TreeRewriter(function.getFunctionNode(i), this, constants, isEval).rewrite();
    }
  }

  private boolean isStrict() {
    return function.isInStrictMode();
  }

  private Node receiver() {
    return (isStrict() ? Intrinsic.STRICT_THIS : Intrinsic.LOOSE_THIS)
        .call(function, new Node(Token.THIS));
  }

  private void rewriteChildren(Node parent, Scope scope, boolean isInPattern) {
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      if (child.getType() == Token.IFEQ || child.getType() == Token.IFNE) {
        markLine(parent, child);
      } else if (child.getType() == Token.EXPR_VOID && child.getLineno() < 0) {
        // The third part of a for loop.
        child.setLineColumnNumber(firstLine(child), 0);
      }
      // Rhino spells a destructuring assignment as a let expression of plain ones.
      rewriteChildren(
          child,
          child instanceof Scope inner ? inner : scope,
          isInPattern || child.getType() == Token.LETEXPR);
      if (lacksLine(child)) {
        parent.addChildBefore(new Node(Token.EMPTY, child.getLineno(), child.getColumn()), child);
      }
      Node replacement = rewritten(child, scope, isInPattern);
      if (!replacement.equals(child)) {
        parent.replaceChild(child, replacement);
        child = replacement;
      }
    }
  }

  /** Rhino tells a debugger of no line for these statements. */
  private static boolean lacksLine(Node node) {
    int type = node.getType();
    return type == Token.BREAK || type == Token.CONTINUE || type == Token.DEBUGGER;
  }

  /** Rhino often counts the test of an {@code if} or a loop to the line that ran before it. */
  private static void markLine(Node parent, Node test) {
    int line = firstLine(test);
    if (line > 0 && parent.getType() == Token.BLOCK && test.equals(parent.getFirstChild())) {
      parent.setLineColumnNumber(line, 0);
    } else if (line > 0 && !test.equals(parent.getFirstChild())) {
      parent.addChildBefore(new Node(Token.EMPTY, line, 0), test);
    }
  }

  private static int firstLine(Node node) {
    int line = -1;
    for (Node part = node.getFirstChild(); part != null && line <= 0; part = part.getNext()) {
      line = firstLine(part);
    }
    return line > 0 ? line : node.getLineno();
  }

  private Node rewritten(Node node, Scope scope, boolean isInPattern) {
    if (node instanceof Name name && name.getIdentifier() != null) {
      // Equal names from different files can then be compared by identity.
      name.setIdentifier(name.getIdentifier().intern());
    }
    switch (node.getType()) {
      case Token.THIS -> {
        usesThis = true;
        return function instanceof FunctionNode
            ? Node.newString(Token.NAME, THIS)
            : isEval ? receiver() : node;
      }
      case Token.SETNAME -> {
        return assignment(node, scope, isInPattern);
      }
      case Token.INC, Token.DEC -> {
        return update(node);
      }
      case Token.SETPROP, Token.SETELEM, Token.SETPROP_OP, Token.SETELEM_OP -> {
        changesObjects = true;
        Node target = node.getFirstChild();
        if (isStrict() && !(target instanceof Name name && THIS.equals(name.getIdentifier()))) {
          wrapFirstChild(node, Intrinsic.BOXED);
        }
      }
      case Token.DELPROP -> changesObjects = true;
      case Token.LET -> {
        // Rhino would keep the value from the last time round a loop.
        for (Node declared : node) {
          if (declared.getType() == Token.NAME && !declared.hasChildren()) {
            declared.addChildToBack(new Node(Token.VOID, Node.newNumber(0)));
          }
        }
      }
      case Token.NEW -> {
        if (node.getIntProp(Node.SPECIALCALL_PROP, Node.NON_SPECIALCALL) == Node.NON_SPECIALCALL) {
          wrapFirstChild(node, Intrinsic.CONSTRUCTOR);
        }
      }
      case Token.OBJECTLIT -> {
        if (node.getProp(Node.OBJECT_IDS_PROP) instanceof Object[] keys) {
          for (int i = 0; i < keys.length; i++) {
            keys[i] = keys[i] instanceof String key ? key.intern() : keys[i];
          }
        }
      }
      default -> {}
    }
    return node;
  }

  private void wrapFirstChild(Node node, Intrinsic helper) {
    Node first = node.getFirstChild();
    node.removeChild(first);
    node.addChildToFront(helper.call(function, first));
  }

  private Node assignment(Node node, Scope scope, boolean isInPattern) {
    String name = node.getFirstChild().getString();
    Node value = node.getLastChild();
    TreeRewriter owner = ownerOf(name);
    if (owner != null && owner.isConstant(name)) {
      node.removeChild(value);
      return refusing(owner, name, value);
    }
    boolean isLocal =
        declarations.containsKey(name)
            && function instanceof FunctionNode
            && scope.getDefiningScope(name) != null;
    changesObjects |= owner == null || !(owner.function instanceof FunctionNode);
    // The game lets a pattern, or the head of a for-in loop, make a global even in strict code.
    if (isStrict() && !isLocal && !isInPattern && value.getType() != Token.ENUM_ID) {
      node.setType(Token.STRICT_SETNAME);
    }
    return node;
  }

  private Node update(Node node) {
    Node target = node.getFirstChild();
    TreeRewriter owner = target.getType() == Token.NAME ? ownerOf(target.getString()) : null;
    if (owner == null || !owner.isConstant(target.getString())) {
      changesObjects |= owner == null;
      return node;
    }
    boolean isAfter = (node.getExistingIntProp(Node.INCRDECR_PROP) & Node.POST_FLAG) != 0;
    Node value =
        new Node(
            Token.SUB,
            Node.newString(Token.NAME, target.getString()),
            Node.newNumber(isAfter ? 0 : node.getType() == Token.INC ? -1 : 1));
    return refusing(owner, target.getString(), value);
  }

  /** A constant keeps its value without a word. A global one is a read-only property. */
  private Node refusing(TreeRewriter owner, String name, Node value) {
    return isStrict() && !(owner.function instanceof FunctionNode)
        ? new Node(Token.COMMA, value, Intrinsic.READ_ONLY.call(function, Node.newString(name)))
        : value;
  }

  private @Nullable TreeRewriter ownerOf(String name) {
    return declarations.containsKey(name) ? this : outer == null ? null : outer.ownerOf(name);
  }

  /** A name that a {@code let} in some block also has is left alone. */
  private boolean isConstant(String name) {
    return constants.getOrDefault(function, Set.of()).contains(name)
        && declarations.getOrDefault(name, 0) == 1;
  }
}
