package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LeftOut.Reason;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import java.util.Optional;

@RulePage(
    summary = "Two packs have the same identifier.",
    why =
        """
        The game loads the first that it comes to and refuses the other. Usually one is an old
        copy, or a manifest was copied and not changed. Where the twin came through `--with`, this
        is a warning, and the twin is not read. A pack that is switched off, or is for another release
        of the game, is no twin.
        """,
    wrong =
        """
        //- a.oxp/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        //- b.oxp/manifest.plist
        { identifier = "org.example.tug"; title = "Barge"; version = "1.0"; required_oolite_version = "1.90"; }
        """,
    right =
        """
        //- a.oxp/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        //- b.oxp/manifest.plist
        { identifier = "org.example.barge"; title = "Barge"; version = "1.0"; required_oolite_version = "1.90"; }
        """)
public final class DuplicateIdentifier implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Value identifier =
        file.as("manifest.plist").flatMap(manifest -> manifest.value("identifier")).orElse(null);
    if (identifier == null) {
      return;
    }
    LoadPlan plan = file.workspace().plan();
    Optional<String> name = Values.string(identifier);
    boolean isRefused = plan.isLeftOut(file.pack(), Reason.DUPLICATE);
    Optional<Pack> twin =
        isRefused
            ? name.flatMap(plan::provider)
            : plan.leftOut().stream()
                .filter(out -> out.reason() == Reason.DUPLICATE)
                .map(LeftOut::pack)
                .filter(
                    other ->
                        plan.reaches(file.pack(), Reason.DUPLICATE)
                            && !other.location().startsWith(file.workspace().target()))
                .filter(other -> Manifest.of(other).identifier().equals(name))
                .findFirst();
    twin.ifPresent(
        other ->
            file.report(
                isRefused ? Severity.ERROR : Severity.WARNING,
                identifier.span(),
                "%s is also the identifier of %s. The game loads only one of the two."
                    .formatted(Values.describe(identifier), other.name())));
  }
}
