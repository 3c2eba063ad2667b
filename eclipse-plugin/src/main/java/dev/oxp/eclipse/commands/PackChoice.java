package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;

/** Finds the pack that a command is for. */
public final class PackChoice {
  private PackChoice() {}

  /** The selected file or folder, or else the file being edited. */
  static Optional<Path> selected(ExecutionEvent event) {
    return EclipsePositions.pathOf(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
        .or(() -> EclipsePositions.pathOf(HandlerUtil.getActiveEditorInput(event)));
  }

  static void of(ExecutionEvent event, Consumer<Path> use) {
    selected(event).ifPresentOrElse(path -> at(path, use), () -> Ui.warn("Select a pack first."));
  }

  /** The pack around a path, or else one of those under it, of which the user picks. */
  public static void at(Path path, Consumer<Path> use) {
    Ui.then(
        Services.server()
            .ask(api -> api.pack(new TextDocumentIdentifier(EclipsePositions.uri(path)))),
        pack -> (pack == null ? under(path) : EclipsePositions.pathOf(pack.uri())).ifPresent(use));
  }

  private static Optional<Path> under(Path folder) {
    List<Path> packs = Services.packs().under(folder);
    if (packs.isEmpty()) {
      Ui.warn(folder.getFileName() + " is not an Oolite pack, and holds none.");
    }
    return Ui.choose("Which pack?", packs, pack -> folder.relativize(pack).toString());
  }

  /** A command reads the disk, so it would miss changes that are only in an editor. */
  public static boolean save(Path pack) {
    return IDE.saveAllEditors(EclipsePositions.resourcesAt(pack).toArray(IResource[]::new), false);
  }
}
