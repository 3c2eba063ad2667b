package dev.oxp.migration.plists;

import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.syntax.TypedValue;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;

/** Typed values such as {@code <*R1.5>} to plain ones. */
public final class TypedValueMigration implements Migration {
  private static final List<Rule> RULE = List.of(new TypedValue());

  @Override
  public String name() {
    return "typed-values";
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return file.isPlist() && file.text().contains("<*");
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    new Draft(workspace, pack).findings(RULE).forEach(proposal::fixOrLeave);
  }
}
