package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Dialect;
import dev.oxp.workspace.scripts.Script;
import java.util.HashSet;
import java.util.Set;
import org.mozilla.javascript.ast.AstNode;

@RulePage(
    summary = "A script is not JavaScript that the game can compile.",
    why =
        """
        The game logs one error and loads none of the script. Its engine is SpiderMonkey 1.8.5,
        which is ECMAScript 5 with `let` and `const`: it has no arrow functions, classes,
        `for...of`, template strings or default parameters. A statement with an error in its
        syntax is not checked further, but the rest of the script is.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$twice = n => 2 * n;
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$twice = function (n) { return 2 * n; };
        """)
public final class ScriptSyntax implements Rule {
  private static final String EFFECT = ", so the game loads none of this script.";

  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    script
        .problems()
        .forEach(problem -> check.file().error(problem.span(), problem.message() + EFFECT));
    Dialect dialect = Dialect.of(check.release());
    Set<String> reported = new HashSet<>();
    for (AstNode node : script.allNodes()) {
      String reason = dialect.lacks(node, script).orElse(null);
      if (reason != null
          && reported.add(reason + script.source().line(node.getAbsolutePosition()))) {
        check.report(Severity.ERROR, node, reason + EFFECT);
      }
    }
  }
}
