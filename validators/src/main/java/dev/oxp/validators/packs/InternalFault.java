package dev.oxp.validators.packs;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A rule failed, so a file was not fully checked.",
    why =
        """
        This is a bug in OXP Workbench, not a fault in the pack. The other rules and files are
        still checked. Please report it, with the file.
        """)
public final class InternalFault implements Rule {
  /** What the analysis reports, under this rule's name, when another rule throws. */
  public static String message(Rule failed, Throwable bug) {
    return "The rule `%s` failed here, which is a bug in OXP Workbench and not in the pack (%s)."
        .formatted(failed.name(), bug);
  }
}
