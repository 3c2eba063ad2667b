package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "Nothing names a file in one of the game's folders.",
    why =
        """
        The game loads a script, AI, model, shader, image or sound only when something names it.
        This one may be left over, or missing from a list such as world-scripts.plist. It is only
        advice, since another pack may use the file. It is not given where a script may put the name
        together, or where half of a pack's files or more are unnamed, as in a pack of resources.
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
        check.pack().files().stream().filter(UnusedFile::isLoadedByName).toList();

    List<PackFile> unused =
        loadable.stream()
            .filter(file -> Facts.about(Facts.Table.FILES, file.path()).isEmpty())
            .filter(
                file ->
                    !isUsed(file, check.pack())
                        && check.workspace().packs().stream().noneMatch(pack -> isUsed(file, pack)))
            .toList();
    if (unused.size() * 2 < loadable.size()) {
      unused.forEach(
          file ->
              check.report(
                  Optional.of(file),
                  Severity.INFO,
                  Span.START,
                  "Nothing here names this file, so the game never loads it, unless another pack"
                      + " does."));
    }
  }

  private static boolean isLoadedByName(PackFile file) {
    return file.folder().filter(folder -> !folder.equals("Config")).isPresent()
        && (file.isPlist()
            || file.isScript()
            || file.isModel()
            || file.isShader()
            || Layout.hasExtension(file.path(), ".png")
            || Layout.hasExtension(file.path(), ".ogg"));
  }

  private static boolean isUsed(PackFile file, Pack pack) {
    FileNameIndex.Wanted wanted = FileNameIndex.Wanted.of(file);
    return pack.files().stream()
        .filter(user -> !user.equals(file) && (user.isCode() || user.isModel()))
        .map(FileNameIndex::of)
        .anyMatch(words -> words.names(wanted) || words.mayBuild(wanted));
  }
}
