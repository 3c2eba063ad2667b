package dev.oxp.migration;

import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Leftover;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.selfcheck.SelfCheck;
import dev.oxp.migration.writing.ChangedFile;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes, in memory, all the rewrites of some kinds that pass the self-check. */
public final class Migrator {
  /** A bound for a kind that would never stop proposing. */
  private static final int MOST_ROUNDS = 20;

  private final List<Outcome.Made> made = new ArrayList<>();
  private final Map<Migration, List<Leftover>> left = new LinkedHashMap<>();

  /** The draft at which each kind had no more to do. */
  private final Map<Migration, SelfCheck> settled = new HashMap<>();

  private SelfCheck current;

  private Migrator(Draft start) {
    current = new SelfCheck(start);
  }

  /**
   * One kind may make work for another, so they go round until none changes anything. That is also
   * why a second migration finds nothing to do.
   *
   * @throws IOException if a file has changed meanwhile, or can no longer be read
   */
  public static Outcome migrate(Workspace workspace, Pack pack, List<Migration> kinds)
      throws IOException, InterruptedException {
    Migrator migrator = new Migrator(new Draft(workspace, pack));
    for (int pass = 0; pass < MOST_ROUNDS; pass++) {
      for (Migration kind : kinds) {
        if (!migrator.current.equals(migrator.settled.get(kind))) {
          migrator.settle(kind);
        }
      }
    }
    Draft after = migrator.current.draft();
    return new Outcome(
        after,
        ChangedFile.between(pack, after.pack()),
        List.copyOf(migrator.made),
        Leftovers.of(after, migrator.left, kinds.containsAll(Migrations.usual())));
  }

  private void settle(Migration kind) throws InterruptedException {
    Map<Object, String> refused = new HashMap<>();
    List<Leftover> leftovers = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ProposedRewrites proposal = propose(kind, current.draft());
      leftovers = new ArrayList<>(proposal.leftovers());
      List<Rewrite> fresh = new ArrayList<>();
      for (Rewrite rewrite : proposal.rewrites()) {
        Optional<Leftover> obstacle = Leftovers.obstacleTo(rewrite, current.draft().pack());
        String reason = refused.get(identity(rewrite));
        if (obstacle.isPresent() || reason != null) {
          leftovers.add(
              obstacle.orElseGet(() -> Leftovers.refusal(rewrite, String.valueOf(reason))));
        } else {
          fresh.add(rewrite);
        }
      }
      if (fresh.isEmpty()) {
        settled.put(kind, current);
        break;
      }
      Round tried = new Round(kind, current, fresh);
      current = tried.result();
      tried.accepted().forEach(rewrite -> made.add(new Outcome.Made(kind.name(), rewrite)));
      tried.refused().forEach((rewrite, why) -> refused.put(identity(rewrite), why));
    }
    left.put(kind, leftovers);
  }

  /** A kind that throws costs its own rewrites, and no more. */
  static ProposedRewrites propose(Migration kind, Draft draft) {
    try {
      return ProposedRewrites.of(kind, draft.workspace(), draft.pack());
    } catch (RuntimeException | StackOverflowError bug) {
      return ProposedRewrites.only(
          new Leftover(
              Optional.empty(),
              Span.START,
              "This kind of migration failed, which is a bug in OXP Workbench (" + bug + ")."));
    }
  }

  /** What stays the same of a rewrite while others move its text. */
  private static Object identity(Rewrite rewrite) {
    return List.of(
        rewrite.title(),
        rewrite.file().map(file -> List.of(file.path(), file.source().text(rewrite.span()))));
  }
}
