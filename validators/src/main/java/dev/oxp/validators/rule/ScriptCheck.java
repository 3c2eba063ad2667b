package dev.oxp.validators.rule;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Inference;
import dev.oxp.workspace.scripts.InferredType;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;

/** A script under one rule's eye. */
public record ScriptCheck(FileCheck file, Script script) {
  public Scripts scripts() {
    return Scripts.of(file.workspace());
  }

  public Inference inference() {
    return scripts().inference(script);
  }

  public Optional<InferredType> meaning(AstNode expression) {
    return inference().of(expression, script);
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
   * pack that is not at hand may supply what we miss.
   */
  public Severity severity(AstNode node, boolean throwsHere) {
    return throwsHere
            && !isGuarded(node)
            && file.workspace().absentDependencies(file.pack()).isEmpty()
            && file.pack().storage() != Pack.Storage.LONE_FILE
        ? Severity.ERROR
        : Severity.WARNING;
  }

  /** Whether the script catches what the node throws, or may never come to it. */
  public boolean isGuarded(AstNode node) {
    return new Guards(script, inference()).protect(node);
  }

  public Finding report(Severity severity, AstNode node, String message) {
    return file.report(severity, Ast.span(node), message);
  }

  public Finding warning(AstNode node, String message) {
    return report(Severity.WARNING, node, message);
  }
}
