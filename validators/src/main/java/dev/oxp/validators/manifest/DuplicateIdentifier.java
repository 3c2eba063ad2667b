package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "Two packs have the same identifier.",
    why =
        """
        The game loads the first that it comes to and refuses the other. Usually one is an old
        copy, or a manifest was copied and not changed. Where the twin came through `--with`, this
        is a warning: its files can hide ones that are missing here.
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
    Values.string(identifier)
        .flatMap(file.workspace()::withIdentifier)
        .filter(first -> !first.equals(file.pack()))
        .ifPresent(
            first ->
                file.report(
                    file.workspace().subjects().contains(first) ? Severity.ERROR : Severity.WARNING,
                    identifier.span(),
                    "%s is also the identifier of %s. The game loads only one of the two."
                        .formatted(Values.describe(identifier), first.name())));
  }
}
