package dev.oxp.migration.kind;

import dev.oxp.dsl.text.Edit;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;

/** What a rewrite does to one file. */
public sealed interface FileChange {
  /** The file's path in the pack, with forward slashes. */
  String path();

  /** Edits to a file's text. A line feed in new text becomes the line end that the file uses. */
  record Edited(String path, List<Edit> edits) implements FileChange {
    public Edited {
      edits = List.copyOf(edits);
    }
  }

  /** A new file, which must not exist yet. */
  record Created(String path, String text) implements FileChange {}

  /** A file written anew, as UTF-8, with just these line ends. */
  record Replaced(String path, String text) implements FileChange {}

  /** A file that goes. */
  record Removed(String path) implements FileChange {}

  static FileChange edit(PackFile file, List<Edit> edits) {
    return new Edited(file.path(), edits);
  }

  static FileChange create(String path, String text) {
    return new Created(path, text);
  }

  static FileChange remove(PackFile file) {
    return new Removed(file.path());
  }
}
