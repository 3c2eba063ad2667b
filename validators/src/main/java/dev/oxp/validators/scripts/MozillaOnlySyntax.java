package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Dialect;
import java.util.Optional;
import org.mozilla.javascript.ast.AstNode;

@RulePage(
    summary = "A script uses syntax that only the game's old engine knows.",
    why =
        """
        `for each`, functions without braces, array comprehensions, `let (...)` blocks,
        conditional `catch` and XML literals work in every release so far. No current engine has
        them, so they will stop working if the game changes engine, and editors show them as
        errors.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$twice = function (n) 2 * n;
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$twice = function (n) { return 2 * n; };
        """)
public final class MozillaOnlySyntax implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Dialect dialect = Dialect.of(check.release());
    for (AstNode node : check.script().allNodes()) {
      Optional<String> advice = dialect.peculiarity(node);
      if (advice.isPresent()) {
        check.report(
            Severity.INFO, node, "Only the game's old engine knows this. " + advice.get() + ".");
      }
    }
  }
}
