package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.merging.Conflict;
import dev.oxp.workspace.merging.Conflicts;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

@RulePage(
    summary = "Two packs have different scripts or AIs under one file name, and each uses its own.",
    why =
        """
        All packs share the `Scripts` and `AIs` folders, so the game reads one of the two files for
        both. Which one depends on the file system. If they are world scripts, one never starts, and
        that is an error. Start each file's name with your pack's. To replace another pack's file on
        purpose, list that pack in `requires_oxps` or `optional_oxps`.
        [`oxp conflicts`](../mod-packs.md#conflicts) lists the other things that packs fight over.
        """,
    wrong =
        """
        //- a.oxp/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        //- a.oxp/Config/world-scripts.plist
        ("main.js")
        //- a.oxp/Scripts/main.js
        this.name = "Tug";
        //- b.oxp/manifest.plist
        { identifier = "org.example.barge"; title = "Barge"; version = "1.0"; required_oolite_version = "1.90"; }
        //- b.oxp/Config/world-scripts.plist
        ("main.js")
        //- b.oxp/Scripts/main.js
        this.name = "Barge";
        """,
    right =
        """
        //- a.oxp/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        //- a.oxp/Config/world-scripts.plist
        ("tug-main.js")
        //- a.oxp/Scripts/tug-main.js
        this.name = "Tug";
        //- b.oxp/manifest.plist
        { identifier = "org.example.barge"; title = "Barge"; version = "1.0"; required_oolite_version = "1.90"; }
        //- b.oxp/Config/world-scripts.plist
        ("barge-main.js")
        //- b.oxp/Scripts/barge-main.js
        this.name = "Barge";
        """)
public final class ScriptClash implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    if (check.workspace().packs().size() > 1) {
      check.pack().files().stream()
          .filter(file -> file.isCode() && file.known().isEmpty())
          .forEach(
              file ->
                  Conflicts.over(check.workspace(), check.pack(), file)
                      .ifPresent(conflict -> report(check, file, conflict)));
    }
  }

  /** The finding is the loser's, unless that pack is not reported on. */
  private static void report(PackCheck check, PackFile file, Conflict conflict) {
    LoadPlan plan = check.workspace().plan();
    conflict.harms().stream()
        .filter(harm -> plan.loads(harm.loser().pack()) && plan.loads(conflict.last().pack()))
        .filter(
            harm ->
                harm.loser().file().equals(file)
                    || (conflict.last().file().equals(file)
                        && !harm.loser().pack().location().startsWith(check.workspace().target())))
        .findFirst()
        .ifPresent(
            harm ->
                check.report(
                    Optional.of(file),
                    harm.losesWorldScript() ? Severity.ERROR : Severity.WARNING,
                    Span.START,
                    harm.effect()
                        + (conflict.last().winsByOrderOver(harm.loser())
                            ? " On another file system it may be the other way round."
                            : "")
                        + " Give one of the two files another name."));
  }
}
