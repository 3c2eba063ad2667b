package dev.oxp.validators.scripts;

import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.Assignment;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.VariableInitializer;

/** Each {@code worldScripts.x} of a script. */
final class WorldScriptUses {
  private WorldScriptUses() {}

  static Stream<Access> in(ScriptCheck check) {
    return check.script().accesses().stream()
        .filter(access -> check.type(access.target()).isInstanceOf("WorldScripts"))
        .filter(access -> !MemberChecks.OF_EVERY_OBJECT.contains(access.name()));
  }

  /**
   * Whether the script asks anywhere if that world script is there, itself or through what holds
   * it.
   */
  static boolean isGuarded(Script script, Access use) {
    if (script.tests(use.name())) {
      return true;
    }
    AstNode parent = Ast.outer(use.node()).getParent();
    AstNode holder =
        parent instanceof VariableInitializer variable
            ? variable.getTarget()
            : parent instanceof Assignment assignment ? assignment.getLeft() : null;
    if (holder == null) {
      return !use.use().needsAValue();
    }
    return script
        .scopes()
        .variable(holder)
        .map(
            variable ->
                variable.uses().stream().anyMatch(name -> Use.of(name) == Use.TEST)
                    || variable.uses().stream().noneMatch(name -> Use.of(name).needsAValue()))
        .orElseGet(() -> Access.of(holder).map(member -> script.tests(member.name())).orElse(true));
  }
}
