package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.scripts.Use;
import java.util.Optional;

@RulePage(
    summary = "A script uses a part of the API that has been removed or superseded.",
    why =
        """
        Calling what was removed throws an error, and reading it gives `undefined`; the commodity
        names that changed in 1.82 are among these. What is only deprecated, such as the `legacy_`
        ways to add ships, still works and is only noted.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$hasWine = function () { return manifest.liquorWines > 0; };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$hasWine = function () { return manifest.liquor_wines > 0; };
        """)
public final class OutdatedApi implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    ApiUse.in(check).forEach(use -> report(check, use));
  }

  private static void report(ScriptCheck check, ApiUse use) {
    ApiMember member = use.member();
    Optional<String> removed = member.removedIn(check.release());
    if (removed.isEmpty() && member.deprecated().isEmpty()) {
      return;
    }
    String name = Wording.code(member.name());
    if (removed.isPresent()
        && !(use.isGuarded() && use.use() != Use.TEST)
        && !check.scripts().bringsBack(member.name())) {
      Finding finding =
          check.report(
              check.severity(use.label(), use.use().needsAValue()),
              use.label(),
              name + " is no longer part of the game. " + removed.get());
      member
          .replacement()
          .ifPresent(replacement -> finding.replace(check.text(use.label()), replacement));
    } else if (removed.isEmpty()) {
      member
          .deprecated()
          .ifPresent(
              advice ->
                  check.report(Severity.INFO, use.label(), name + " is deprecated. " + advice));
    }
  }
}
