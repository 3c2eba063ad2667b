package dev.oxp.simulation.engine;

import dev.oxp.workspace.scripts.Ast;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.ErrorReporter;
import org.mozilla.javascript.IRFactory;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.Block;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * A script's text, and the tree that makes Rhino scope it as the game does.
 *
 * @param parsed the checker's tree of it, which is shared and so is only read
 */
record GameSource(String text, String name, int line, Optional<AstRoot> parsed) {
  ScriptNode tree(CompilerEnvirons settings, ErrorReporter errors) {
    AstRoot root = new Parser(settings, errors).parse(withVar(), name, line);
    Map<ScriptNode, Set<String>> constants = new HashMap<>();
    List<FunctionNode> inBlocks = new ArrayList<>();
    root.visit(
        node -> {
          if (node instanceof VariableDeclaration declaration
              && text.startsWith("const", node.getAbsolutePosition())) {
            for (var declared : declaration.getVariables()) {
              if (declared.getTarget() instanceof Name constant) {
                constants
                    .computeIfAbsent(Ast.owner(node), unused -> new HashSet<>())
                    .add(constant.getIdentifier());
              }
            }
          } else if (node instanceof FunctionNode function
              && function.getFunctionType() == FunctionNode.FUNCTION_EXPRESSION_STATEMENT
              && function.getParent().getType() == Token.BLOCK) {
            inBlocks.add(function);
          }
          return true;
        });
    inBlocks.forEach(GameSource::keepInPlace);
    ScriptNode tree = new IRFactory(settings, name, text, errors).transformTree(root);
    tree.setRawSource(text);
    tree.setRawSourceBounds(0, text.length());
    TreeRewriter.rewrite(tree, constants, settings.isInEval());
    return tree;
  }

  /** Rhino moves a function to the top of its block; the game defines it when it gets there. */
  private static void keepInPlace(FunctionNode function) {
    AstNode parent = function.getParent();
    Block alone = new Block(0, parent.getLength());
    alone.setLineColumnNumber(function.getLineno(), function.getColumn());
    parent.replaceChild(function, alone);
    alone.addChildToBack(function);
  }

  /**
   * In the game's engine a {@code const}, and a {@code let} outside any block, last for the whole
   * function. Rhino would refuse some of them, and set a {@code const} in a loop only once.
   */
  private String withVar() {
    StringBuilder plain = new StringBuilder(text);
    parsed.ifPresent(
        root ->
            root.visit(
                node -> {
                  if (node instanceof VariableDeclaration declaration) {
                    AstNode parent = node.getParent();
                    int start = node.getAbsolutePosition();
                    if (text.startsWith("const", start)) {
                      plain.replace(start, start + "const".length(), "var  ");
                    } else if (declaration.isLet()
                        && text.startsWith("let", start)
                        && (parent instanceof AstRoot
                            || parent.getParent() instanceof FunctionNode)) {
                      plain.replace(start, start + "let".length(), "var");
                    }
                  }
                  return true;
                }));
    return plain.toString();
  }
}
