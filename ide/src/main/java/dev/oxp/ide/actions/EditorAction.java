package dev.oxp.ide.actions;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.SafeFixes;
import dev.oxp.validators.rule.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A quick fix, or another action that an editor offers for a finding.
 *
 * @param isPreferred whether it is the rule's own fix
 */
public record EditorAction(
    String title, Optional<Diagnostic> about, boolean isPreferred, Change change) {

  /** The actions for the findings on the selected lines. */
  public static List<EditorAction> at(FileView view, Span selection) {
    if (!view.isEditable()) {
      return List.of();
    }
    Source source = view.source();
    Span lines = new Span(source.lineStart(selection.start()), source.lineEnd(selection.end()));
    List<Diagnostic> inFile =
        Analysis.of(view.workspace(), view.pack()).stream()
            .filter(d -> d.file().equals(Optional.of(view.file())))
            .toList();
    List<Diagnostic> here =
        inFile.stream()
            .filter(d -> d.span().touches(lines))
            .sorted(Comparator.comparing(d -> !d.span().touches(selection)))
            .toList();
    List<EditorAction> actions = new ArrayList<>();
    for (Diagnostic d : here) {
      d.fix()
          .ifPresent(
              fix ->
                  actions.add(
                      new EditorAction(
                          fix.title(), Optional.of(d), true, new Change.Edits(view, fix.edits()))));
      if (Reencoding.mends(d)) {
        actions.add(
            new EditorAction(
                "Save the file as UTF-8 without BOM",
                Optional.of(d),
                true,
                new Change.Reencode(view.pack().onDisk(view.file()).orElseThrow())));
      }
      new CreateMissing(view, d).all().forEach(actions::add);
    }
    if (here.stream().anyMatch(SafeFixes::isSafe)
        && inFile.stream().filter(SafeFixes::isSafe).count() > 1) {
      // An editor lists an action that is about no finding last, which is the place for hiding.
      Optional<Diagnostic> safe = here.stream().filter(SafeFixes::isSafe).findFirst();
      fixAll(view)
          .ifPresent(all -> actions.add(new EditorAction(all.title, safe, false, all.change)));
    }
    here.forEach(d -> new Suppressions(view, d).all().forEach(actions::add));
    Set<String> titles = new HashSet<>();
    return actions.stream().filter(action -> titles.add(action.title)).toList();
  }

  /** What {@code oxp check --fix} would do to the file. */
  public static Optional<EditorAction> fixAll(FileView view) {
    return Optional.of(view)
        .filter(FileView::isEditable)
        .flatMap(unused -> SafeFixes.of(view.workspace(), view.pack(), view.file()))
        .map(
            change ->
                new EditorAction(
                    "Make all safe fixes in this file (" + change.fixes() + ")",
                    Optional.empty(),
                    false,
                    new Change.Edits(view, change.edits())));
  }
}
