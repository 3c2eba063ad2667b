package dev.oxp.migration;

import dev.oxp.dsl.text.Wording;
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

  /** In a sentence or two, after a verb such as "Made". */
  public String summary(String verb) {
    String rest =
        left.isEmpty() ? "" : " Left " + Wording.count(left.size(), "thing") + " for you.";
    return files.isEmpty()
        ? "Nothing to migrate." + rest
        : "%s %s in %s.%s"
            .formatted(
                verb,
                Wording.count(made.size(), "rewrite"),
                Wording.count(files.size(), "file"),
                rest);
  }
}
