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
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LeftOut.Reason;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Manifest.Relation;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A required pack is absent, is not loaded, or has the wrong version.",
    why =
        """
        The game leaves out a pack whose `requires_oxps` are not all met. A required pack that was
        simply not supplied is only noted: give it with `--with`, and the names that come from it
        are checked too. In a [complete folder](../mod-packs.md#complete-folders), such as `AddOns`, it
        is an error.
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
      LoadPlan plan = file.workspace().plan();
      // A pack that the game refuses before it looks at this list loses nothing by it.
      boolean matters = plan.reaches(file.pack(), Reason.UNMET_DEPENDENCY);
      Optional<Pack> pack = plan.provider(identifier);
      Optional<LeftOut> dropped =
          pack.flatMap(plan::refusal).filter(out -> matters && !out.pack().equals(file.pack()));
      if (pack.isPresent()) {
        boolean isForAnotherGame =
            plan.isSpareVariant(file.pack()) || plan.isLeftOut(file.pack(), Reason.FOLDER_NAME);
        if (!isForAnotherGame && !reportVersion(file, needed, pack.get())) {
          dropped.ifPresent(out -> reportDropped(file, needed.identifier(), out));
        }
      } else if (!identifier.equals(Game.IDENTIFIER)) {
        boolean isSurelyAbsent = matters && plan.isComplete();
        if (isSurelyAbsent || !isKnownLibrary(identifier)) {
          reportAbsent(file, needed.identifier(), isSurelyAbsent);
        }
      }
    }
  }

  private static void reportDropped(FileCheck file, Text identifier, LeftOut dropped) {
    if (dropped.reason() == Reason.SCENARIO_ONLY) {
      file.warning(
          identifier.span(),
          "The required pack %s is for scenarios only, so a standard game leaves this pack out too."
              .formatted(dropped.pack().name()));
    } else {
      file.error(
          identifier.span(),
          "The game leaves this pack out, since it does not load the required pack %s: %s."
              .formatted(dropped.pack().name(), dropped.why()));
    }
  }

  /** Whether the library's API is built in, so that supplying the pack would gain little. */
  private static boolean isKnownLibrary(String identifier) {
    return Api.LIBRARIES.values().stream()
        .anyMatch(library -> library.identifier().equals(identifier));
  }

  private static boolean reportVersion(FileCheck file, Relation needed, Pack pack) {
    Optional<Version> version = Manifest.of(pack).version();
    boolean isPossible = needed.minimum().map(needed::admits).orElse(true);
    boolean isWrong = isPossible && version.isPresent() && !needed.admits(version.get());
    if (isWrong) {
      file.error(
          needed.identifier().span(),
          "This pack needs %s of %s, but %s is version %s, so the game leaves this pack out."
              .formatted(
                  Relations.describe(needed),
                  Wording.code(needed.identifier().getValue()),
                  pack.name(),
                  version.get()));
    }
    return isWrong;
  }

  private static void reportAbsent(FileCheck file, Text identifier, boolean isSure) {
    Stream<String> others =
        file.workspace().given().stream()
            .filter(pack -> !pack.equals(file.pack()))
            .flatMap(pack -> Manifest.of(pack).identifier().stream());
    Optional<String> meant = Spelling.nearest(identifier.getValue(), others);
    file.report(
            isSure ? Severity.ERROR : meant.isPresent() ? Severity.WARNING : Severity.INFO,
            identifier.span(),
            isSure
                ? "The required pack "
                    + Wording.code(identifier.getValue())
                    + " is not among these packs, so the game leaves this pack out."
                : "The required pack %s was not supplied; without it, the game leaves this pack out. Give it with `--with` to check what comes from it."
                    .formatted(Wording.code(identifier.getValue())))
        .suggest(identifier, meant);
  }
}
