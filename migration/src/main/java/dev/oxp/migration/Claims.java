package dev.oxp.migration;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.workspace.packs.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files, and the parts of files, that the rewrites of one round change. */
final class Claims {
  private static final Edit WHOLE_FILE = Edit.delete(new Span(0, Integer.MAX_VALUE));

  /** By folded path, and then by where they start. They never overlap. */
  private final Map<String, NavigableMap<Integer, Edit>> edits = new HashMap<>();

  /** Takes what a rewrite changes, unless another has taken any of it. */
  boolean take(Rewrite rewrite) {
    if (rewrite.changes().stream()
        .anyMatch(change -> parts(change).stream().anyMatch(edit -> isTaken(change, edit)))) {
      return false;
    }
    rewrite
        .changes()
        .forEach(
            change -> parts(change).forEach(edit -> in(change).put(edit.span().start(), edit)));
    return true;
  }

  private boolean isTaken(FileChange change, Edit edit) {
    int start = edit.span().start();
    return Stream.of(in(change).floorEntry(start), in(change).ceilingEntry(start))
        .anyMatch(neighbour -> neighbour != null && neighbour.getValue().collides(edit));
  }

  private NavigableMap<Integer, Edit> in(FileChange change) {
    return edits.computeIfAbsent(Layout.fold(change.path()), unused -> new TreeMap<>());
  }

  private static List<Edit> parts(FileChange change) {
    return change instanceof FileChange.Edited edited ? edited.edits() : List.of(WHOLE_FILE);
  }
}
