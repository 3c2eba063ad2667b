package dev.oxp.ide;

import dev.oxp.dsl.text.Edit;
import java.nio.file.Path;
import java.util.List;

/** One step of what an action or a rename does to the author's files. */
public sealed interface Change {
  record Edits(FileView view, List<Edit> edits) implements Change {
    public Edits(FileView view, Edit edit) {
      this(view, List.of(edit));
    }
  }

  record Move(Path from, Path to) implements Change {}

  record Create(Path path, String text) implements Change {}

  record Delete(Path path) implements Change {}

  /** Saves a file as UTF-8, which a text edit cannot do. */
  record Reencode(Path path) implements Change {}
}
