package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

/** Whether the game may ever load a model, shader, image or sound. */
public final class AssetUses {
  private AssetUses() {}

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
