package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "An OXZ has backslashes in its entries' names.",
    why =
        """
        Some Windows tools zip that way. The game looks for `Config/shipdata.plist` exactly, so it
        finds nothing in such a folder. Zip it again with Explorer's "Compressed folder" or with
        7-Zip.
        """,
    wrong =
        """
        //- tug.oxz/Config\\descriptions.plist
        { }
        //- tug.oxz/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        """,
    right =
        """
        //- tug.oxz/Config/descriptions.plist
        { }
        //- tug.oxz/manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        """)
public final class BackslashInArchive implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    List<PackFile> lost =
        check.pack().files().stream()
            .filter(
                file ->
                    file.path().contains("\\")
                        && Layout.folder(file.path().split("\\\\", 2)[0]).isPresent())
            .toList();
    if (check.pack().storage() == Pack.Storage.ARCHIVE && !lost.isEmpty()) {
      check.report(
          Optional.empty(),
          Severity.ERROR,
          Span.START,
          "The game cannot find %s in this OXZ, such as %s, because their paths have `\\` for `/`. Zip it with another tool."
              .formatted(Wording.count(lost.size(), "file"), Wording.code(lost.get(0).path())));
    }
  }
}
