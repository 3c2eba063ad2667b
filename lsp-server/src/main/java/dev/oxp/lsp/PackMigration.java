package dev.oxp.lsp;

import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.migration.Migrations;
import dev.oxp.migration.Migrator;
import dev.oxp.migration.Outcome;
import dev.oxp.migration.kind.Leftover;
import dev.oxp.migration.writing.FolderWriter;
import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;

/** The command Migrate Pack: what {@code oxp migrate} does, to the pack of a file. */
final class PackMigration {
  static final String TITLE = "Migrate Pack: rewrite all that is outdated";

  private PackMigration() {}

  /**
   * Sums it up in a message, and logs what is left. Throws a {@link RefusedException} if it fails.
   */
  static void run(Snapshot snapshot, FileView view, Client client) {
    Pack pack = view.pack();
    if (!view.isEditable() || pack.storage() != Pack.Storage.FOLDER) {
      throw new RefusedException(
          "Only a pack's folder of your own can be migrated here. For an OXZ, use oxp migrate.");
    }
    FolderWriter writer = new FolderWriter(pack.location());
    try {
      requireSaved(snapshot, pack);
      if (writer.isUnfinished()) {
        writer.finish();
        client.showMessage(
            new MessageParams(MessageType.Info, "Finished a migration that had been stopped."));
        return;
      }
      Outcome outcome = Migrator.migrate(view.workspace(), pack, Migrations.usual());
      String copies =
          writer
              .write(outcome.files())
              .map(folder -> " The old files are in " + folder + ".")
              .orElse("");
      outcome
          .left()
          .forEach(
              left ->
                  client.logMessage(
                      new MessageParams(MessageType.Info, describe(left.leftover()))));
      String where = outcome.left().isEmpty() ? "" : " The log lists them.";
      client.showMessage(
          new MessageParams(MessageType.Info, outcome.summary("Made") + where + copies));
    } catch (IOException e) {
      throw new RefusedException(pack.name() + " was not migrated: " + writer.explain(e));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new RefusedException("The migration was stopped. Nothing was changed.");
    }
  }

  private static void requireSaved(Snapshot snapshot, Pack pack) throws IOException {
    for (Map.Entry<Path, Document> open : snapshot.open().entrySet()) {
      Path path = open.getKey();
      if (pack.fileAt(path).filter(PackFile::isCode).isPresent()
          && !(Files.exists(path)
              && PackReader.shows(open.getValue().text(), PackReader.readFile(path)))) {
        throw new RefusedException(
            "Save " + path.getFileName() + " first: it has changes that are not on disk.");
      }
    }
  }

  private static String describe(Leftover left) {
    return left.file()
            .map(file -> file.path() + ":" + file.source().line(left.span().start()) + ": ")
            .orElse("")
        + EditorWording.of(left.reason());
  }
}
