package dev.oxp.validators.manifest;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.LeftOut.Reason;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Manifest.Relation;

@RulePage(
    summary = "A pack at hand is one that this pack declares a conflict with.",
    why =
        """
        The game leaves out the pack whose `conflict_oxps` names another that is installed.
        """,
    wrong =
        """
        //- tug.oxp/manifest.plist
        {
          identifier = "org.example.tug"; title = "Tug"; version = "1.0";
          required_oolite_version = "1.90";
          conflict_oxps = ({ identifier = "org.example.tug"; });
        }
        """,
    right =
        """
        //- tug.oxp/manifest.plist
        {
          identifier = "org.example.tug"; title = "Tug"; version = "1.0";
          required_oolite_version = "1.90";
          conflict_oxps = ({ identifier = "org.example.old-tug"; });
        }
        """)
public final class ConflictingPack implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Relation conflict : Relations.in(file, "conflict_oxps")) {
      LoadPlan plan = file.workspace().plan();
      plan.provider(conflict.identifier().getValue())
          .filter(other -> Manifest.of(other).version().filter(conflict::admits).isPresent())
          .filter(
              other ->
                  plan.reaches(other, Reason.CONFLICT)
                      && plan.reaches(file.pack(), Reason.CONFLICT))
          .ifPresent(
              other ->
                  file.error(
                      conflict.identifier().span(),
                      "This pack conflicts with %s, so the game leaves this pack out."
                          .formatted(
                              other.equals(file.pack())
                                  ? "itself"
                                  : Wording.code(conflict.identifier().getValue())
                                      + ", which is here as "
                                      + other.name())));
    }
  }
}
