package dev.oxp.validators.rule;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;

/** The script that one rule is checking. */
public record ScriptCheck(FileCheck file, Script script, ScriptModel model) {
  public static ScriptCheck of(FileCheck file) {
    return new ScriptCheck(file, Script.of(file.file()), file.model());
  }

  /** Those of its pack, and of the packs related to that. */
  public Scripts scripts() {
    return model.scripts();
  }

  public InferredType type(AstNode expression) {
    return model.type(expression);
  }

  public Version release() {
    return file.workspace().game().release();
  }

  /** The text of a node, for a message. */
  public String code(AstNode node) {
    return Wording.code(script.source().text(Ast.span(node)).replaceAll("\\s+", " "));
  }

  public Text text(AstNode node) {
    return Ast.text(node, script.source());
  }

  /**
   * An error only where the game throws for sure: no test or {@code try} protects the node, and no
   * pack that is not at hand may supply the name that we miss.
   */
  public Severity severity(AstNode node, boolean throwsHere) {
    String name =
        Access.of(node)
            .map(Access::name)
            .orElse(node instanceof Name bare ? bare.getIdentifier() : "");
    return severity(
        node,
        throwsHere,
        AbsentPacks.mayHold(file.owner(), name) || file.pack().storage() == Pack.Storage.LONE_FILE);
  }

  /** The same for a fault that no other pack could mend, or where the caller knows if one could. */
  public Severity severity(AstNode node, boolean throwsHere, boolean mayBeElsewhere) {
    return throwsHere && !mayBeElsewhere && !isGuarded(node) ? Severity.ERROR : Severity.WARNING;
  }

  /** Whether the script catches what the node throws, or may never come to it. */
  public boolean isGuarded(AstNode node) {
    return script.hasLostText(Ast.owner(node)) || new Guards(script, model).protect(node);
  }

  public Finding report(Severity severity, AstNode node, String message) {
    return file.report(severity, Ast.span(node), message);
  }

  public Finding warning(AstNode node, String message) {
    return report(Severity.WARNING, node, message);
  }
}
