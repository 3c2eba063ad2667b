package dev.oxp.validators.manifest;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LoadPlan;
import java.util.Optional;

@RulePage(
    summary = "A pack's range of game versions leaves out the game.",
    why =
        """
        The game refuses a pack that needs a later release, or names an earlier one as its
        highest. This is an error against an installed game, and a warning against the newest
        release that OXP Workbench knows. It is only noted if the pack is switched off, or another
        with the same identifier loads in its place.
        """,
    wrong =
        """
        //- requires.plist
        { version = "1.82"; max_version = "1.84"; }
        """,
    right =
        """
        //- requires.plist
        { version = "1.82"; }
        """)
public final class IncompatibleGameVersion implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Version game = file.workspace().game().version();
    for (Block block : file.binding().blocks()) {
      Optional<VersionRange> range =
          VersionRange.of(block)
              .filter(r -> !r.isEmpty() && !block.shape().name().equals("relation"));
      range
          .flatMap(VersionRange::minimum)
          .filter(least -> least.version().isAfter(game))
          .ifPresent(least -> report(file, least, "or later"));
      range
          .flatMap(VersionRange::maximum)
          .filter(most -> game.isAfter(most.version()))
          .filter(most -> !most.version().toString().matches("1\\.[89]"))
          .ifPresent(most -> report(file, most, "or earlier"));
    }
  }

  private static boolean isExpected(FileCheck file) {
    LoadPlan plan = file.workspace().plan();
    return plan.isSpareVariant(file.pack())
        || plan.isLeftOut(file.pack(), LeftOut.Reason.FOLDER_NAME);
  }

  private static void report(FileCheck file, VersionRange.Bound bound, String direction) {
    Game game = file.workspace().game();
    boolean installed = game.resources().isPresent();
    file.report(
        isExpected(file) ? Severity.INFO : installed ? Severity.ERROR : Severity.WARNING,
        bound.value().span(),
        "This pack asks for Oolite %s %s, so Oolite %s (%s) refuses it."
            .formatted(
                bound.version(),
                direction,
                game.version(),
                installed ? "your game" : "the newest release known"));
  }
}
