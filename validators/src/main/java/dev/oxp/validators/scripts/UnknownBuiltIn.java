package dev.oxp.validators.scripts;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.Name;

@RulePage(
    summary = "A script uses a part of JavaScript's library that the game's engine lacks.",
    why =
        """
        It has ECMAScript 5 and no more: no `Object.assign`, `Math.sign`, `includes` or
        `startsWith`. Calling one throws a TypeError. A name that any script at hand defines is
        left alone.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isTug = function (ship) { return ship.name.includes("Tug"); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$isTug = function (ship) { return ship.name.indexOf("Tug") >= 0; };
        """)
public final class UnknownBuiltIn implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    List<String> later = requireNonNull(Api.LANGUAGE_MEMBERS.get("later"));
    for (Access access : script.accesses()) {
      String name = access.name();
      if (access.use() == Use.WRITE || script.tests(name) || check.scripts().writes(name)) {
        continue;
      }
      List<String> members = builtIn(check, access.target());
      if (!members.isEmpty()
          && !members.contains(name)
          && !MemberChecks.OF_EVERY_FUNCTION.contains(name)
          && !MemberChecks.OF_EVERY_OBJECT.contains(name)) {
        check
            .report(
                check.severity(access.node(), access.use().needsAValue()),
                access.label(),
                "The game's JavaScript has no " + check.code(access.node()) + ".")
            .suggest(check.text(access.label()), Spelling.nearest(name, members.stream()));
      } else if (access.use() == Use.CALL
          && later.contains(name)
          && !check.scripts().defines(name)) {
        check.warning(
            access.label(),
            "In the game's JavaScript, strings and arrays have no "
                + Wording.code(name)
                + ", so this throws an error.");
      }
    }
  }

  private static List<String> builtIn(ScriptCheck check, AstNode target) {
    return target instanceof Name name
            && Api.LANGUAGE_GLOBALS.contains(name.getIdentifier())
            && check.script().scopes().variable(name).isEmpty()
        ? Api.LANGUAGE_MEMBERS.getOrDefault(name.getIdentifier(), List.of())
        : List.of();
  }
}
