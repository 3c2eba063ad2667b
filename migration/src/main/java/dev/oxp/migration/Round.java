package dev.oxp.migration;

import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.selfcheck.SelfCheck;
import dev.oxp.workspace.packs.IoErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries one kind's rewrites on a draft: all at once, and by halves where that fails. */
final class Round {
  /** A trial checks and plays the whole pack, so a search among many failures must end. */
  private static final int MOST_FAILURES = 24;

  private final Migration kind;
  private final SelfCheck base;
  private final List<Rewrite> accepted = new ArrayList<>();
  private final Map<Rewrite, String> refused = new LinkedHashMap<>();
  private SelfCheck result;
  private int failures;

  Round(Migration kind, SelfCheck base, List<Rewrite> rewrites) throws InterruptedException {
    this.kind = kind;
    this.base = base;
    this.result = base;
    List<Rewrite> apart = rewrites.stream().filter(new Claims()::take).toList();
    // Those that change the run go last, so that they excuse no other.
    attempt(apart.stream().filter(rewrite -> !rewrite.changesPlay()).toList());
    attempt(apart.stream().filter(Rewrite::changesPlay).toList());
  }

  SelfCheck result() {
    return result;
  }

  List<Rewrite> accepted() {
    return accepted;
  }

  /** With the reason for each. */
  Map<Rewrite, String> refused() {
    return refused;
  }

  private void attempt(List<Rewrite> group) throws InterruptedException {
    Optional<String> objection = group.isEmpty() ? Optional.empty() : acceptOrObject(group);
    if (objection.isEmpty()) {
      return;
    }
    if (group.size() == 1) {
      refused.put(group.get(0), objection.get());
    } else if (++failures > MOST_FAILURES) {
      String shared = "with it and " + Wording.count(group.size() - 1L, "other") + ", ";
      group.forEach(rewrite -> refused.put(rewrite, shared + objection.get()));
    } else {
      attempt(group.subList(0, group.size() / 2));
      attempt(group.subList(group.size() / 2, group.size()));
    }
  }

  private Optional<String> acceptOrObject(List<Rewrite> group) throws InterruptedException {
    SelfCheck trial;
    try {
      trial =
          new SelfCheck(
              base.draft()
                  .with(
                      Stream.concat(accepted.stream(), group.stream())
                          .flatMap(rewrite -> rewrite.changes().stream())
                          .toList()));
    } catch (IOException e) {
      return Optional.of(IoErrors.of(e));
    }
    Optional<String> objection = result.objectionTo(trial, kind);
    if (objection.isEmpty()) {
      objection = result.objectionToRunOf(trial, group.get(0).changesPlay());
    }
    if (objection.isEmpty()) {
      accepted.addAll(group);
      result = trial;
    }
    return objection;
  }
}
