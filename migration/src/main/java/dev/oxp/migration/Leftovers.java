package dev.oxp.migration;

import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Leftover;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.kind.Todo;
import dev.oxp.validators.Rules;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Words and gathers what a migration leaves for the author. */
final class Leftovers {
  /**
   * The rules that find outdated things. What they still find is listed, if no kind has done so.
   */
  private static final Set<String> OUTDATED =
      Set.of(
          "deprecated-key",
          "missing-manifest",
          "mozilla-only-syntax",
          "obsolete-file",
          "obsolete-key",
          "old-ai-method",
          "old-subentity-notation",
          "outdated-api",
          "typed-value");

  private Leftovers() {}

  static List<Outcome.Left> of(
      Draft draft, Map<Migration, List<Leftover>> byKind, boolean isWholeJob) {
    Set<Outcome.Left> all = new LinkedHashSet<>();
    Set<Leftover> seen = new HashSet<>();
    byKind.forEach(
        (kind, found) ->
            found.stream()
                .filter(seen::add)
                .forEach(leftover -> all.add(new Outcome.Left(kind.name(), leftover))));
    Todo.in(draft.pack()).forEach(mark -> all.add(new Outcome.Left("todo", mark)));
    List<Leftover> explained = all.stream().map(Outcome.Left::leftover).toList();
    for (Diagnostic found : isWholeJob ? draft.findings(Rules.ALL) : List.<Diagnostic>of()) {
      if (isOutdated(found) && explained.stream().noneMatch(leftover -> covers(leftover, found))) {
        all.add(
            new Outcome.Left(
                found.rule(), new Leftover(found.file(), found.span(), found.message())));
      }
    }
    return all.stream()
        .sorted(
            Comparator.<Outcome.Left, String>comparing(
                    each -> each.leftover().file().map(PackFile::path).orElse(""))
                .thenComparingInt(each -> each.leftover().span().start()))
        .toList();
  }

  static boolean isOutdated(Diagnostic found) {
    return OUTDATED.contains(found.rule());
  }

  private static boolean covers(Leftover leftover, Diagnostic found) {
    if (found.rule().equals("missing-manifest")) {
      return leftover.reason().contains("manifest.plist");
    }
    return leftover.file().equals(found.file())
        && (leftover.span().touches(found.span()) || leftover.span().equals(Span.START));
  }

  static Leftover refusal(Rewrite rewrite, String reason) {
    return new Leftover(
        rewrite.file(), rewrite.span(), "Not done: " + rewrite.title() + ", since " + reason + ".");
  }

  /** What keeps a whole plist from being changed. */
  static Optional<Leftover> obstacleTo(Rewrite rewrite, Pack pack) {
    for (FileChange change : rewrite.changes()) {
      Optional<PackFile> file = pack.file(change.path()).filter(PackFile::isPlist);
      Optional<String> obstacle = file.flatMap(found -> obstacleIn(found.plist(), change));
      if (obstacle.isPresent()) {
        return Optional.of(new Leftover(file, Span.START, obstacle.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> obstacleIn(Plist plist, FileChange change) {
    if (plist.format() == Plist.Format.BINARY && change instanceof FileChange.Edited) {
      return Optional.of(
          "A binary plist cannot be edited. Migrate with `--openstep` to make it text.");
    }
    return plist.faults().stream()
        .filter(
            fault ->
                fault.severity() == Severity.ERROR && fault.kind() != Fault.Kind.WRONG_ENCODING)
        .findFirst()
        .map(
            fault ->
                "This file was left as it is, since it has a mistake on line %d. Mend that, and migrate again."
                    .formatted(plist.source().line(fault.span().start())));
  }
}
