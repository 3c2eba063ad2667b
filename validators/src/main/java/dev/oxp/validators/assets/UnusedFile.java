package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

@RulePage(
    summary = "Nothing names a file in one of the game's folders.",
    why =
        """
        The game loads a script, AI, model, shader, image or sound only when something names it.
        This one may be left over, or missing from a list such as world-scripts.plist. It is only
        advice, since another pack may use the file. It is not given where a script may put the name
        together, or where half of a pack's files or more are unnamed, as in a pack of resources.

        It is a warning for a file in `Scripts` with event handlers, which do nothing until it is loaded. That
        leaves out a script that a comment or a readme names, one that looks like a backup or an
        example, and those of a pack that calls itself a library or loads nothing itself.
        """,
    wrong =
        """
        //- Config/world-scripts.plist
        ("tug.js", "rope.js")
        //- Scripts/tug.js
        this.name = "Tug";
        //- Scripts/rope.js
        this.name = "Rope";
        //- Scripts/hook.js
        this.name = "Hook";
        """,
    right =
        """
        //- Config/world-scripts.plist
        ("tug.js", "rope.js", "hook.js")
        //- Scripts/tug.js
        this.name = "Tug";
        //- Scripts/rope.js
        this.name = "Rope";
        //- Scripts/hook.js
        this.name = "Hook";
        """)
public final class UnusedFile implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    List<PackFile> loadable =
        check.pack().files().stream().filter(AssetUses::isLoadedByName).toList();

    List<PackFile> own =
        loadable.stream()
            .filter(file -> Facts.about(Facts.Table.FILES, file.path()).isEmpty())
            .toList();
    Set<PackFile> unused =
        own.stream().filter(file -> !AssetUses.mayBeNamed(check, file)).collect(Collectors.toSet());
    for (PackFile file : own) {
      Optional<Access> handler = OrphanScripts.idleHandler(check, file);
      if (handler.isPresent()) {
        check.report(
            Optional.of(file),
            Severity.WARNING,
            handler.get().span(),
            "Nothing here loads this script, so the game never calls %s. Name the file in world-scripts.plist, or in the entry that it belongs to."
                .formatted(Wording.code(handler.get().name())));
      } else if (unused.contains(file) && unused.size() * 2 < loadable.size()) {
        check.report(
            Optional.of(file),
            Severity.INFO,
            Span.START,
            "Nothing here names this file, so the game never loads it, unless another pack does.");
      }
    }
  }
}
