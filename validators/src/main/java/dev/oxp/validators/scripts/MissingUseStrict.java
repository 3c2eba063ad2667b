package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;

@RulePage(
    summary = "A script does not start with `\"use strict\";`.",
    why =
        """
        The game logs each such script as deprecated. Without it a misspelt assignment makes a global that
        all packs share, and one to a read-only property does nothing, both without a word.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        """)
public final class MissingUseStrict implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    if (!check.script().saysUseStrict()
        && !check.scripts().kinds(check.script()).isEmpty()
        && check.script().isWhole()) {
      check
          .file()
          .info(
              Span.START,
              "This script has no `\"use strict\";`, which the game logs as deprecated.");
    }
  }
}
