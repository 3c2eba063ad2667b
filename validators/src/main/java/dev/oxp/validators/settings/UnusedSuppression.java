package dev.oxp.validators.settings;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Suppression;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "An `oxp-ignore` comment hides nothing.",
    why =
        """
        The fault has been mended, or has moved, or the rule's name is wrong. Remove the comment,
        or it may hide a later mistake. See [Settings](../settings.md).
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug"; // oxp-ignore undeclared-variable
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        """)
public final class UnusedSuppression implements Rule {
  /** The finding for a suppression that hid nothing, made after all other rules have run. */
  public Diagnostic about(Pack pack, PackFile file, Suppression unused, List<String> ruleNames) {
    Optional<String> mistake =
        unused.rule().isEmpty()
            ? Optional.of("Name the rule to hide, as in `oxp-ignore unknown-key`.")
            : InvalidSetting.whyNoRule(unused.rule(), ruleNames);
    return new Diagnostic(
        name(),
        mistake.isPresent() ? Severity.WARNING : Severity.INFO,
        mistake.orElse(
            Wording.code(unused.rule()) + " finds nothing here for this comment to hide."),
        pack,
        Optional.of(file),
        unused.span(),
        Optional.empty());
  }
}
