package dev.oxp.workspace.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.PropertyGet;

/** Finds the names that a script puts on the global object, which all scripts share. */
final class ScriptGlobals {
  private static final Pattern ASKS_FOR_THIS =
      Pattern.compile(
          "\\(?\\s*(function\\s*\\(\\)\\s*\\{\\s*|Function\\([\"'])return this\\s*[;}\"']");

  /**
   * One place that makes a global.
   *
   * @param isStray whether it is a function's assignment to a variable that lacks its {@code var}
   */
  record Global(String name, AstNode place, boolean isStray) {}

  private ScriptGlobals() {}

  static List<Global> madeBy(Script script) {
    List<Global> found = new ArrayList<>();
    if (script.root().isEmpty()) {
      return found;
    }
    for (Variable declared : script.scopes().declaredIn(script.root().get()).values()) {
      found.add(new Global(declared.name(), declared.declarations().get(0), false));
    }
    for (Name name : script.scopes().free()) {
      if (Use.of(name) == Use.WRITE && !script.isStrict(name)) {
        found.add(new Global(name.getIdentifier(), name, !Ast.runsAtLoad(name)));
      }
    }
    for (Access access : script.accesses()) {
      if (access.use() == Use.WRITE && isTheGlobalObject(access.target(), script)) {
        found.add(new Global(access.name(), access.label(), false));
      }
    }
    return found;
  }

  /** Without "use strict", a function that is called on nothing has it for {@code this}. */
  private static boolean isTheGlobalObject(AstNode node, Script script) {
    if (Ast.isThis(node)) {
      return Ast.immediateCall(Ast.owner(node))
          .filter(call -> !(call.getTarget() instanceof PropertyGet) && !script.isStrict(node))
          .isPresent();
    }
    return Ast.spells(node, "global")
        || script.scopes().variable(node).stream()
            .flatMap(variable -> variable.values().stream().limit(1))
            .anyMatch(
                value ->
                    ASKS_FOR_THIS
                        .matcher(script.source().text())
                        .region(Ast.span(value).start(), script.source().text().length())
                        .lookingAt());
  }
}
