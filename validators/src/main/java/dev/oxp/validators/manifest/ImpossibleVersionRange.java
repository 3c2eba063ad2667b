package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Block;

@RulePage(
    summary = "A lowest version is higher than the highest.",
    why =
        """
        No version lies in the range. If it is the game's or a required pack's, the pack never
        loads.
        """,
    wrong =
        """
        //- requires.plist
        { version = "1.90"; max_version = "1.88"; }
        """,
    right =
        """
        //- requires.plist
        { version = "1.90"; }
        """)
public final class ImpossibleVersionRange implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Block block : file.binding().blocks()) {
      VersionRange.of(block)
          .filter(VersionRange::isEmpty)
          .ifPresent(
              range -> {
                boolean fatal =
                    Values.listOf(block.dictionary())
                        .orElse("requires_oxps")
                        .equals("requires_oxps");
                file.report(
                    fatal ? Severity.ERROR : Severity.WARNING,
                    range.maximum().orElseThrow().value().span(),
                    "No version is both at least %s and at most %s, so %s."
                        .formatted(
                            range.minimum().orElseThrow().version(),
                            range.maximum().orElseThrow().version(),
                            fatal ? "the game never loads this pack" : "this entry never applies"));
              });
    }
  }
}
