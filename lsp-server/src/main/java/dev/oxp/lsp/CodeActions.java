package dev.oxp.lsp;

import static java.util.stream.Collectors.toCollection;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.actions.EditorAction;
import dev.oxp.migration.OfferedRewrite;
import dev.oxp.validators.rule.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Translates quick fixes, and the rewrites that a migration offers. */
record CodeActions(Snapshot snapshot, WorkspaceEdits edits) {
  CodeActions(Snapshot snapshot) {
    this(snapshot, new WorkspaceEdits(snapshot));
  }

  /** The action that fixes all is given only to a client that asks for its kind. */
  List<CodeAction> at(Request request, Range range, @Nullable List<String> only) {
    Predicate<String> isWanted =
        kind ->
            only != null && only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
    Stream<CodeAction> fixes =
        only != null && !isWanted.test(CodeActionKind.QuickFix)
            ? Stream.empty()
            : quickFixes(request.view(), Positions.span(request.text(), range)).stream();
    Stream<CodeAction> all =
        isWanted.test(ServerFeatures.FIX_ALL)
            ? EditorAction.fixAll(request.view()).stream()
                .map(action -> translate(action, ServerFeatures.FIX_ALL))
            : Stream.empty();
    return Stream.concat(fixes, all).toList();
  }

  /** A client from before action literals gets a command, if it lets the server make edits. */
  static Optional<Either<Command, CodeAction>> inClientsForm(
      CodeAction action, ClientFeatures features) {
    if (features.declares(ServerFeatures.ACTION_LITERALS)) {
      return Optional.of(Either.forRight(action));
    }
    if (action.getEdit() == null) {
      return Optional.of(Either.forLeft(action.getCommand()));
    }
    return features.has("workspace.applyEdit")
        ? Optional.of(
            Either.forLeft(
                new Command(
                    action.getTitle(), ServerFeatures.APPLY_EDIT, List.of(action.getEdit()))))
        : Optional.empty();
  }

  /** A migration's rewrites come after the rules' own fixes, which some of them are. */
  private List<CodeAction> quickFixes(FileView view, Span selection) {
    List<CodeAction> fixes =
        EditorAction.at(view, selection).stream()
            .filter(action -> edits.canMake(action.change()))
            .map(action -> translate(action, CodeActionKind.QuickFix))
            .collect(toCollection(ArrayList::new));
    List<OfferedRewrite> offers = OfferedRewrite.at(view, selection);
    Set<String> titles =
        fixes.stream().map(CodeAction::getTitle).collect(toCollection(HashSet::new));
    List<CodeAction> rewrites = new ArrayList<>();
    for (OfferedRewrite offer : offers) {
      if (offer.changes().stream().allMatch(edits::canMake) && titles.add(offer.title())) {
        CodeAction rewrite = action(offer.title(), CodeActionKind.QuickFix, offer.about());
        rewrite.setEdit(edits.of(offer.changes()));
        rewrites.add(rewrite);
      }
    }
    offers.stream()
        .flatMap(offer -> offer.about().stream())
        .findFirst()
        .ifPresent(
            finding -> {
              CodeAction all =
                  action(PackMigration.TITLE, CodeActionKind.QuickFix, Optional.of(finding));
              String uri = snapshot.uri(view.pack().onDisk(view.file()).orElseThrow());
              all.setCommand(
                  new Command(PackMigration.TITLE, ServerFeatures.MIGRATE, List.of(uri)));
              rewrites.add(all);
            });
    fixes.addAll((int) fixes.stream().takeWhile(CodeAction::getIsPreferred).count(), rewrites);
    return fixes;
  }

  private CodeAction action(String title, String kind, Optional<Diagnostic> about) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    about.ifPresent(
        finding -> action.setDiagnostics(List.of(new LspDiagnostics(snapshot).translate(finding))));
    return action;
  }

  private CodeAction translate(EditorAction action, String kind) {
    CodeAction translated = action(action.title(), kind, action.about());
    translated.setIsPreferred(action.isPreferred());
    if (action.change() instanceof Change.Reencode reencode) {
      translated.setCommand(
          new Command(
              action.title(), ServerFeatures.REENCODE, List.of(snapshot.uri(reencode.path()))));
    } else {
      translated.setEdit(edits.of(List.of(action.change())));
    }
    return translated;
  }
}
