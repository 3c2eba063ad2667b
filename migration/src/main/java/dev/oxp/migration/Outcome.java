package dev.oxp.migration;

import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Leftover;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.writing.ChangedFile;
import java.util.List;

/**
 * What a migration comes to. Nothing has been written yet.
 *
 * @param files by path
 * @param left at their places in the migrated pack
 */
public record Outcome(Draft after, List<ChangedFile> files, List<Made> made, List<Left> left) {
  /** A rewrite that passed the self-check, and its kind's name. */
  public record Made(String kind, Rewrite rewrite) {}

  /** Something for the author, and the name of the kind or rule that found it. */
  public record Left(String kind, Leftover leftover) {}
}
