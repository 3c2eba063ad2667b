package dev.oxp.validators.packs;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

@RulePage(
    summary = "An OXZ holds the pack's folder instead of its contents.",
    why =
        """
        The game looks for manifest.plist at the top of the archive, and refuses the OXZ. Open the
        folder, select everything in it, and zip that. The files are checked as if they were in
        the right place.
        """,
    wrong =
        """
        //- tug.oxz/tug/manifest.plist
        {
          identifier = "org.example.tug";
          title = "Tug";
          version = "1.0";
          required_oolite_version = "1.90";
        }
        """,
    right =
        """
        //- tug.oxz/manifest.plist
        {
          identifier = "org.example.tug";
          title = "Tug";
          version = "1.0";
          required_oolite_version = "1.90";
        }
        """)
public final class ArchiveTooDeep implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    String wrapper = check.pack().wrapper();
    if (!wrapper.isEmpty()) {
      check.report(
          check.pack().fileInAnyCase("manifest.plist"),
          Severity.ERROR,
          Span.START,
          "manifest.plist is inside the folder %s, not at the top of the archive, so the game refuses this OXZ. Zip the folder's contents, not the folder."
              .formatted(Wording.code(wrapper)));
    } else {
      buriedPlist(check.pack())
          .ifPresent(
              file ->
                  check.report(
                      Optional.of(file),
                      Severity.ERROR,
                      Span.START,
                      "The game does not look inside %s in an OXZ, so it reads none of it. Zip that folder's contents, not the folder."
                          .formatted(Wording.code(file.path().split("/", 2)[0]))));
    }
  }

  /** In an archive with nothing for the game at its top, a plist one folder too deep. */
  public static Optional<PackFile> buriedPlist(Pack pack) {
    if (pack.storage() != Pack.Storage.ARCHIVE
        || pack.files().stream()
            .anyMatch(file -> file.folder().isPresent() || AssetUses.isLoadedUnasked(file))) {
      return Optional.empty();
    }
    return pack.files().stream()
        .filter(
            file ->
                file.path().contains("/") && Layout.known(file.path().split("/", 2)[1]).isPresent())
        .findFirst();
  }
}
