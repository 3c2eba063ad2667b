package dev.oxp.migration.kind;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Collects what one kind of migration would rewrite in a pack, and what it leaves. */
public final class ProposedRewrites {
  private final List<Rewrite> rewrites = new ArrayList<>();
  private final List<Leftover> leftovers = new ArrayList<>();

  private ProposedRewrites() {}

  public static ProposedRewrites of(Migration kind, Workspace workspace, Pack pack) {
    ProposedRewrites proposal = new ProposedRewrites();
    kind.propose(workspace, pack, proposal);
    return proposal;
  }

  public static ProposedRewrites only(Leftover leftover) {
    ProposedRewrites proposal = new ProposedRewrites();
    proposal.add(leftover);
    return proposal;
  }

  /** Proposes a finding's own fix. One that has none is left, with its message. */
  public void fixOrLeave(Diagnostic found) {
    if (found.fix().isPresent() && found.file().isPresent()) {
      edit(found.file().get(), found.span(), found.fix().get().title(), found.fix().get().edits());
    } else {
      add(new Leftover(found.file(), found.span(), found.message()));
    }
  }

  /** Proposes edits to one file, for the old form at a span. */
  public void edit(PackFile file, Span span, String title, List<Edit> edits) {
    rewrite(file, span, title, List.of(FileChange.edit(file, edits)));
  }

  /** Proposes changes to several files, for the old form at a span. */
  public void rewrite(PackFile file, Span span, String title, List<FileChange> changes) {
    add(new Rewrite(title, Optional.of(file), span, changes));
  }

  public void add(Rewrite rewrite) {
    rewrites.add(rewrite);
  }

  public void leave(PackFile file, Span span, String reason) {
    add(new Leftover(Optional.of(file), span, reason));
  }

  public void add(Leftover leftover) {
    leftovers.add(leftover);
  }

  public List<Rewrite> rewrites() {
    return List.copyOf(rewrites);
  }

  public List<Leftover> leftovers() {
    return List.copyOf(leftovers);
  }
}
