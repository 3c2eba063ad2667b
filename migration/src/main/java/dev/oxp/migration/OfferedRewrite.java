package dev.oxp.migration;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.selfcheck.SelfCheck;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A rewrite as an editor's quick fix. It keeps the merged data, but has not been played.
 *
 * @param about the finding that it mends, if there is one on its lines
 */
public record OfferedRewrite(String title, Optional<Diagnostic> about, List<Change> changes) {
  /** Each kind is asked once for a snapshot. */
  private record Asked(Map<List<Object>, ProposedRewrites> proposals) {}

  /** Those on the selected lines. */
  public static List<OfferedRewrite> at(FileView view, Span selection) {
    if (!view.isEditable() || view.pack().storage() != Pack.Storage.FOLDER) {
      return List.of();
    }
    Source source = view.source();
    Span lines = new Span(source.lineStart(selection.start()), source.lineEnd(selection.end()));
    Draft draft = new Draft(view.workspace(), view.pack());
    List<OfferedRewrite> offers = new ArrayList<>();
    for (Migration kind : Migrations.ALL) {
      if (kind.isOfferedAt(view.file(), lines)) {
        proposal(kind, draft).rewrites().stream()
            .filter(rewrite -> isAt(rewrite, view.file(), lines) && isSound(rewrite, kind, draft))
            .forEach(rewrite -> offers.add(of(rewrite, view, lines)));
      }
    }
    return offers;
  }

  private static ProposedRewrites proposal(Migration kind, Draft draft) {
    return draft
        .workspace()
        .local(Asked.class, unused -> new Asked(new ConcurrentHashMap<>()))
        .proposals
        .computeIfAbsent(
            List.of(kind, draft.pack().location()), unused -> Migrator.propose(kind, draft));
  }

  /** One that is about the pack as a whole is offered on any file's first line. */
  private static boolean isAt(Rewrite rewrite, PackFile file, Span lines) {
    return (rewrite.file().orElse(file).equals(file) && rewrite.span().touches(lines))
        || rewrite.changes().stream()
            .filter(change -> change.path().equals(file.path()))
            .anyMatch(
                change ->
                    change instanceof FileChange.Edited edited
                        ? edited.edits().stream().anyMatch(edit -> overlaps(edit.span(), lines))
                        : lines.start() == 0);
  }

  private static boolean overlaps(Span one, Span other) {
    return one.start() < other.end() && other.start() < one.end();
  }

  private static boolean isSound(Rewrite rewrite, Migration kind, Draft draft) {
    try {
      return Leftovers.obstacleTo(rewrite, draft.pack()).isEmpty()
          && SelfCheck.objectionToDataOf(draft, draft.with(rewrite.changes()), kind).isEmpty();
    } catch (IOException uneditable) {
      return false;
    }
  }

  private static OfferedRewrite of(Rewrite rewrite, FileView view, Span lines) {
    return new OfferedRewrite(
        rewrite.title(),
        Analysis.of(view.workspace(), view.pack()).stream()
            .filter(
                found ->
                    found.file().equals(Optional.of(view.file())) && found.span().touches(lines))
            .filter(found -> found.span().touches(rewrite.span()) || Leftovers.isOutdated(found))
            .min(Comparator.comparing(found -> !found.span().touches(rewrite.span()))),
        rewrite.changes().stream().map(change -> translate(change, view)).toList());
  }

  private static Change translate(FileChange change, FileView view) {
    Path path = view.pack().location().resolve(change.path());
    if (change instanceof FileChange.Created created) {
      return new Change.Create(path, new Draft(view.workspace(), view.pack()).textOf(created));
    }
    FileView target = view.at(view.pack().file(change.path()).orElseThrow());
    if (change instanceof FileChange.Edited edited) {
      return new Change.Edits(target, Draft.withLineEnds(target.file(), edited.edits()));
    } else if (change instanceof FileChange.Replaced replaced) {
      return new Change.Edits(
          target, new Edit(new Span(0, target.source().text().length()), replaced.text()));
    }
    return new Change.Delete(path);
  }
}
