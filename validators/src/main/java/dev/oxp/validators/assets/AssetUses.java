package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether the game may ever load a file. */
public final class AssetUses {
  private AssetUses() {}

  /** Whether the game loads it without being told to, other than to learn what the pack is. */
  public static boolean isLoadedUnasked(PackFile file) {
    return WorldScripts.isCandidate(file.path())
        || (file.known().isPresent() && !file.is("manifest.plist") && !file.is("requires.plist"));
  }

  /** Whether it is of a kind, and in a place, that the game loads once something names it. */
  public static boolean isLoadedByName(PackFile file) {
    return file.folder().filter(folder -> !folder.equals("Config")).isPresent()
        && (file.isPlist()
            || file.isScript()
            || file.isModel()
            || file.isShader()
            || Layout.hasExtension(file.path(), ".png")
            || Layout.hasExtension(file.path(), ".ogg"));
  }

  /** Looser than {@link #isUsed}: a name in any letter case counts, or one that is put together. */
  public static boolean mayBeNamed(PackCheck check, PackFile file) {
    FileNameIndex.Wanted wanted = FileNameIndex.Wanted.of(file);
    return Stream.concat(Stream.of(check.pack()), check.workspace().packs().stream())
        .flatMap(pack -> pack.files().stream())
        .filter(user -> !user.equals(file) && (user.isCode() || user.isModel()))
        .map(FileNameIndex::of)
        .anyMatch(words -> words.names(wanted) || words.mayBuild(wanted));
  }

  /** Whether a file is named somewhere, replaces one of the game's, or was given to the check. */
  public static boolean isUsed(PackCheck pack, PackFile file) {
    Workspace workspace = pack.workspace();
    String name = file.name();
    // A material may leave a shader's extension off.
    String shortName = name.replaceFirst("\\.(vertex|vert|fragment|frag)$", "");
    return pack.pack().onDisk(file).equals(Optional.of(workspace.target()))
        || Facts.find(Facts.Table.FILES, file.path(), workspace.game().release()).isPresent()
        || workspace.mentions(shortName, other -> true)
        || (Layout.hasExtension(name, ".png") && isOnAModel(pack, name));
  }

  private static boolean isOnAModel(PackCheck pack, String texture) {
    return pack.pack().files().stream()
        .filter(PackFile::isModel)
        .filter(
            model ->
                Assets.mesh(model).stream()
                    .flatMap(mesh -> mesh.materials().stream())
                    .anyMatch(material -> material.name().equals(texture)))
        .anyMatch(model -> isUsed(pack, model));
  }

  /** Reports a fault. In an unused file an error becomes a warning, and the rest is dropped. */
  public static void report(
      PackCheck pack, PackFile file, Severity severity, Span span, String message) {
    if (isUsed(pack, file)) {
      pack.report(Optional.of(file), severity, span, message);
    } else if (severity == Severity.ERROR) {
      String doubt = " (Nothing names this file, so the game may never read it.)";
      pack.report(Optional.of(file), Severity.WARNING, span, message + doubt);
    }
  }
}
