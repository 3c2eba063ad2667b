package dev.oxp.migration.kind;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Optional;

/**
 * Changes that are made together or not at all, and are right without any other rewrite.
 *
 * @param title what it does, as a quick fix would say it: "Write `addShips`"
 * @param file where the old form stands; empty if it is about the pack as a whole
 * @param changesPlay whether a run is bound to differ, as when something that the game has been
 *     ignoring works again. The run must then only throw nothing new.
 */
public record Rewrite(
    String title,
    Optional<PackFile> file,
    Span span,
    List<FileChange> changes,
    boolean changesPlay) {
  public Rewrite {
    changes = List.copyOf(changes);
  }

  public Rewrite(String title, Optional<PackFile> file, Span span, List<FileChange> changes) {
    this(title, file, span, changes, false);
  }

  public Rewrite changingPlay() {
    return new Rewrite(title, file, span, changes, true);
  }
}
