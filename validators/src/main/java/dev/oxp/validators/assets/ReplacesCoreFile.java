package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

@RulePage(
    summary = "A file that a pack uses as its own has the name of one of the game's.",
    why =
        """
        All packs share each folder with the game, so this file takes the place of the game's for
        every ship and every pack. Unless that is meant, give it a name of your own. A file whose
        name starts with `oolite`, or that the pack does not name itself, is taken to be meant.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; roles = tug; ai_type = "minerAI.plist"; }; }
        //- AIs/minerAI.plist
        { GLOBAL = { ENTER = (performIdle); }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; roles = tug; ai_type = "tugMinerAI.plist"; }; }
        //- AIs/tugMinerAI.plist
        { GLOBAL = { ENTER = (performIdle); }; }
        """)
public final class ReplacesCoreFile implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    Pack pack = check.pack();
    if (Game.isResources(pack)) {
      return;
    }
    for (PackFile file : pack.files()) {
      if (file.folder().filter(folder -> !folder.equals("Config")).isPresent()
          && !Layout.fold(file.name()).startsWith("oolite")
          && Facts.find(Facts.Table.FILES, file.path(), check.workspace().game().release())
              .isPresent()
          && isNamedIn(check, file)) {
        check.report(
            Optional.of(file),
            Severity.INFO,
            Span.START,
            "This replaces the game's own "
                + Wording.code(file.name())
                + " everywhere. If it is only for this pack, rename it.");
      }
    }
  }

  private static boolean isNamedIn(PackCheck check, PackFile file) {
    return check
            .workspace()
            .mentions(file.name(), other -> check.pack().holds(other) && !other.equals(file))
        || check.pack().files().stream()
            .anyMatch(
                model ->
                    model.isModel()
                        && Layout.hasExtension(file.path(), ".png")
                        && FileNameIndex.of(model).names(FileNameIndex.Wanted.of(file)));
  }
}
