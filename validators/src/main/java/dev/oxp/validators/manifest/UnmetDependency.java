package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Manifest.Relation;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A required pack is absent, or has the wrong version.",
    why =
        """
        The game leaves out a pack whose `requires_oxps` are not all met. A required pack that was
        simply not supplied is only noted: give it with `--with`, and the names that come from it
        are checked too.
        """,
    wrong =
        """
        //- tug.oxp/manifest.plist
        {
          identifier = "org.example.tug"; title = "Tug"; version = "1.0";
          required_oolite_version = "1.90";
          requires_oxps = ({ identifier = "org.example.ropes"; version = "2.0"; });
        }
        //- ropes.oxp/manifest.plist
        {
          identifier = "org.example.ropes"; title = "Ropes"; version = "1.4";
          required_oolite_version = "1.90";
        }
        """,
    right =
        """
        //- tug.oxp/manifest.plist
        {
          identifier = "org.example.tug"; title = "Tug"; version = "1.0";
          required_oolite_version = "1.90";
          requires_oxps = ({ identifier = "org.example.ropes"; version = "1.4"; });
        }
        //- ropes.oxp/manifest.plist
        {
          identifier = "org.example.ropes"; title = "Ropes"; version = "1.4";
          required_oolite_version = "1.90";
        }
        """)
public final class UnmetDependency implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Relation needed : Relations.in(file, "requires_oxps")) {
      String identifier = needed.identifier().getValue();
      Optional<Pack> pack = file.workspace().withIdentifier(identifier);
      if (pack.isPresent()) {
        checkVersion(file, needed, pack.get());
      } else if (!identifier.equals(Game.IDENTIFIER) && !isKnownLibrary(identifier)) {
        reportAbsent(file, needed.identifier());
      }
    }
  }

  /** Whether the library's API is built in, so that supplying the pack would gain little. */
  private static boolean isKnownLibrary(String identifier) {
    return Api.LIBRARIES.values().stream()
        .anyMatch(library -> library.identifier().equals(identifier));
  }

  private static void checkVersion(FileCheck file, Relation needed, Pack pack) {
    Optional<Version> version = Manifest.of(pack).version();
    boolean isPossible = needed.minimum().map(needed::admits).orElse(true);
    if (isPossible && version.isPresent() && !needed.admits(version.get())) {
      file.error(
          needed.identifier().span(),
          "This pack needs %s of %s, but %s is version %s, so the game leaves this pack out."
              .formatted(
                  Relations.describe(needed),
                  Wording.code(needed.identifier().getValue()),
                  pack.name(),
                  version.get()));
    }
  }

  private static void reportAbsent(FileCheck file, Text identifier) {
    Stream<String> others =
        file.workspace().packs().stream()
            .filter(pack -> !pack.equals(file.pack()))
            .flatMap(pack -> Manifest.of(pack).identifier().stream());
    Optional<String> meant = Spelling.nearest(identifier.getValue(), others);
    file.report(
            meant.isPresent() ? Severity.WARNING : Severity.INFO,
            identifier.span(),
            "The required pack %s was not supplied; without it, the game leaves this pack out. Give it with `--with` to check what comes from it."
                .formatted(Wording.code(identifier.getValue())))
        .suggest(identifier, meant);
  }
}
