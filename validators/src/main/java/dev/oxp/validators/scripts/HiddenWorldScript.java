package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "The game does not load a pack's `script.js` or `script.plist`.",
    why =
        """
        It takes the first that it finds of `world-scripts.plist`, `script.js` and `script.plist`,
        in `Config` and then in the root, and reads none of the others. List every world script in
        `world-scripts.plist`, with the files in `Scripts`.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        //- Config/script.plist
        { tug = (); }
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        """)
public final class HiddenWorldScript implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    List<PackFile> candidates = WorldScripts.candidates(check.pack());
    for (PackFile hidden : candidates.stream().skip(1).toList()) {
      PackFile first = candidates.get(0);
      boolean isListed = !hidden.path().contains("/") && first.text().contains(hidden.name());
      if (!isListed) {
        check.report(
            Optional.of(hidden),
            Severity.WARNING,
            Span.START,
            "The game does not load this file, because it finds "
                + Wording.code(first.path())
                + " first.");
      }
    }
  }
}
