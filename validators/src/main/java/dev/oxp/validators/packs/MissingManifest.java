package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import java.util.Optional;

@RulePage(
    summary = "A pack has no manifest.plist.",
    why =
        """
        The game refuses an OXZ without one. A folder still loads, but cannot be listed in the
        expansion manager or say which packs it needs, so there this is advice.
        """,
    wrong =
        """
        //- tug.oxz/Config/descriptions.plist
        { }
        """,
    right =
        """
        //- tug.oxz/Config/descriptions.plist
        { }
        //- tug.oxz/manifest.plist
        {
          identifier = "org.example.tug";
          title = "Tug";
          version = "1.0";
          required_oolite_version = "1.90";
        }
        """)
public final class MissingManifest implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    Pack pack = check.pack();
    if (pack.failure().isPresent() || pack.fileInAnyCase("manifest.plist").isPresent()) {
      return;
    }
    String hint =
        pack.files().stream()
            .filter(file -> Layout.fold(file.name()).startsWith("manifest.plist"))
            .findFirst()
            .map(
                file ->
                    " It must be in the root, under exactly that name; there is a "
                        + Wording.code(file.path())
                        + ".")
            .orElse("");
    if (pack.storage() == Pack.Storage.ARCHIVE) {
      check.report(
          Optional.empty(),
          Severity.ERROR,
          Span.START,
          "This OXZ has no manifest.plist, so the game refuses it." + hint);
    } else if (pack.storage() == Pack.Storage.FOLDER) {
      check.report(
          Optional.empty(),
          hint.isEmpty() ? Severity.INFO : Severity.WARNING,
          Span.START,
          "This pack has no manifest.plist. It loads as a folder, but would not as an OXZ." + hint);
    }
  }
}
