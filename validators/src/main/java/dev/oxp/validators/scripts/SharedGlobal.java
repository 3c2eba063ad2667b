package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Variable;
import java.util.List;
import java.util.stream.Stream;

@RulePage(
    summary = "A script declares a variable or a function at its top level.",
    why =
        """
        All scripts of all packs share one global object, and whatever is declared outside any function goes
        there. Another script's of the same name replaces it, and a second `const` keeps that script from loading.
        Make it a member, such as `this.$limit`, or wrap the script in a function. It is only noted, unless a
        script of another pack at hand declares the same name.
        """,
    wrong =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        var limit = 3;
        this.startUp = function () { log(this.name, limit); };
        """,
    right =
        """
        //- Config/script.js
        "use strict";
        this.name = "Tug";
        this.$limit = 3;
        this.startUp = function () { log(this.name, this.$limit); };
        """)
public final class SharedGlobal implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    List<Variable> globals = globals(script).toList();
    if (globals.isEmpty() || check.scripts().kinds(script).isEmpty()) {
      return;
    }
    Workspace workspace = check.file().workspace();
    Scripts all = Scripts.of(workspace);
    for (Variable own : globals) {
      Script rival =
          all.naming(own.name())
              .filter(
                  other ->
                      !check.file().pack().holds(other.file())
                          && !all.kinds(other).isEmpty()
                          && !other.name().equals(script.name()))
              .filter(other -> globals(other).anyMatch(theirs -> theirs.name().equals(own.name())))
              .findFirst()
              .orElse(null);
      if (rival != null) {
        check.warning(
            own.declarations().get(0),
            "%s is a global, and %s in %s declares it too, so the two scripts share it."
                .formatted(
                    Wording.code(own.name()),
                    Wording.code(rival.file().name()),
                    workspace.layerOf(rival.file()).name()));
        return;
      }
    }
    check.report(
        Severity.INFO,
        globals.get(0).declarations().get(0),
        Wording.code(globals.get(0).name())
            + (globals.size() == 1
                ? " is"
                : " and " + Wording.count(globals.size() - 1, "more name") + " are")
            + " declared outside any function, and so shared with the scripts of all packs.");
  }

  private static Stream<Variable> globals(Script script) {
    return script.root().stream()
        .flatMap(root -> script.scopes().declaredIn(root).values().stream());
  }
}
