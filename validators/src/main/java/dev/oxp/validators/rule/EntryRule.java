package dev.oxp.validators.rule;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.ParsedBlocks;
import dev.oxp.workspace.binding.SchemaBinding;
import java.util.TreeSet;

/**
 * A rule for which the text of a top-level entry alone decides whether it finds anything there. It
 * is not shown an entry again that it has passed, until that entry's text changes. How it grades
 * and words a finding may depend on anything, since an entry with one is checked every time.
 */
public interface EntryRule extends Rule {
  /** Checks a file's binding, which may lack entries. A finding must lie in the entry at fault. */
  void check(FileCheck file, SchemaBinding binding);

  @Override
  default void checkFile(FileCheck file) {
    if (file.file().known().isEmpty()) {
      check(file, file.binding());
      return;
    }
    ParsedBlocks blocks = file.file().blocks();
    SchemaBinding binding =
        blocks.anyPassed(getClass())
            ? SchemaBinding.without(file.file(), value -> blocks.hasPassed(value, getClass()))
            : file.binding();
    check(file, binding);
    TreeSet<Integer> starts = new TreeSet<>();
    file.owner().findings().forEach(finding -> starts.add(finding.span().start()));
    for (Value value : binding.topValues()) {
      Integer next = starts.ceiling(value.getOffset());
      if (next == null || next > value.span().end()) {
        blocks.pass(value, getClass());
      }
    }
  }
}
