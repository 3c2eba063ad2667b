package dev.oxp.lsp;

import static java.util.stream.Collectors.toCollection;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.ide.actions.EditorAction;
import dev.oxp.ide.names.Rename;
import dev.oxp.migration.OfferedRewrite;
import dev.oxp.validators.rule.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Translates actions and renames into edits that the client can make. */
record WorkspaceEdits(Snapshot snapshot) {
  private static final String DOCUMENT_CHANGES = "workspace.workspaceEdit.documentChanges";
  private static final String DOUBTFUL = "doubtful";

  /** The action that fixes all is given only to a client that asks for its kind. */
  List<CodeAction> actions(Request request, Range range, @Nullable List<String> only) {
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

  /** The edits that are in doubt need the author's tick, where the client can ask for one. */
  WorkspaceEdit rename(Rename proposed, Client client) {
    if (!proposed.changes().stream().allMatch(this::canMake)) {
      throw new RefusedException("This editor does not let a language server rename files.");
    }
    boolean canAsk =
        snapshot.features().has(DOCUMENT_CHANGES)
            && snapshot.features().declares("workspace.workspaceEdit.changeAnnotationSupport");
    Rename rename = canAsk ? proposed : proposed.withoutChoices();
    rename
        .note()
        .ifPresent(note -> client.showMessage(new MessageParams(MessageType.Warning, note)));
    WorkspaceEdit edit = edit(rename.changes(), rename.doubtful());
    if (!rename.doubtful().isEmpty()) {
      ChangeAnnotation doubt = new ChangeAnnotation("May mean something else");
      doubt.setDescription(
          "Tick each that is the "
              + rename.symbol().noun().replace("`", "")
              + " "
              + rename.symbol().name()
              + ".");
      doubt.setNeedsConfirmation(true);
      edit.setChangeAnnotations(Map.of(DOUBTFUL, doubt));
    }
    return edit;
  }

  /** All of one file's edits go in one step, as they are all of the same text. */
  private WorkspaceEdit edit(List<Change> changes, List<Change.Edits> doubtful) {
    Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change instanceof Change.Edits edits) {
        add(edits, plain -> plain, byFile);
      }
    }
    doubtful.forEach(
        edits ->
            add(
                edits,
                plain -> new AnnotatedTextEdit(plain.getRange(), plain.getNewText(), DOUBTFUL),
                byFile));
    List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
    Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
    byFile.forEach(
        (path, all) -> {
          byUri.put(snapshot.uri(path), all);
          steps.add(step(path, all));
        });
    for (Change change : changes) {
      if (change instanceof Change.Move move) {
        steps.add(
            Either.forRight(new RenameFile(snapshot.uri(move.from()), snapshot.uri(move.to()))));
      } else if (change instanceof Change.Delete delete) {
        steps.add(Either.forRight(new DeleteFile(snapshot.uri(delete.path()))));
      } else if (change instanceof Change.Create create) {
        steps.add(Either.forRight(new CreateFile(snapshot.uri(create.path()))));
        steps.add(
            step(
                create.path(),
                List.of(Positions.edit(Source.EMPTY, Edit.insert(0, create.text())))));
      }
    }
    return snapshot.features().has(DOCUMENT_CHANGES) || steps.stream().anyMatch(Either::isRight)
        ? new WorkspaceEdit(steps)
        : new WorkspaceEdit(byUri);
  }

  private static void add(
      Change.Edits edits, UnaryOperator<TextEdit> mark, Map<Path, List<TextEdit>> byFile) {
    FileView view = edits.view();
    List<TextEdit> all =
        byFile.computeIfAbsent(
            view.pack().onDisk(view.file()).orElseThrow(), unused -> new ArrayList<>());
    edits.edits().forEach(edit -> all.add(mark.apply(Positions.edit(view.source(), edit))));
  }

  private Either<TextDocumentEdit, ResourceOperation> step(Path path, List<TextEdit> edits) {
    VersionedTextDocumentIdentifier document =
        new VersionedTextDocumentIdentifier(
            snapshot.uri(path), snapshot.document(path).map(Document::version).orElse(null));
    return Either.forLeft(
        new TextDocumentEdit(
            document, edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()));
  }

  /** A migration's rewrites come after the rules' own fixes, which some of them are. */
  private List<CodeAction> quickFixes(FileView view, Span selection) {
    List<CodeAction> fixes =
        EditorAction.at(view, selection).stream()
            .filter(action -> canMake(action.change()))
            .map(action -> translate(action, CodeActionKind.QuickFix))
            .collect(toCollection(ArrayList::new));
    List<OfferedRewrite> offers = OfferedRewrite.at(view, selection);
    Set<String> titles =
        fixes.stream().map(CodeAction::getTitle).collect(toCollection(HashSet::new));
    List<CodeAction> rewrites = new ArrayList<>();
    for (OfferedRewrite offer : offers) {
      if (offer.changes().stream().allMatch(this::canMake) && titles.add(offer.title())) {
        CodeAction rewrite = action(offer.title(), CodeActionKind.QuickFix, offer.about());
        rewrite.setEdit(edit(offer.changes(), List.of()));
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

  private boolean canMake(Change change) {
    String operation =
        change instanceof Change.Move
            ? ResourceOperationKind.Rename
            : change instanceof Change.Create
                ? ResourceOperationKind.Create
                : change instanceof Change.Delete ? ResourceOperationKind.Delete : "";
    return operation.isEmpty()
        || snapshot.features().lists("workspace.workspaceEdit.resourceOperations", operation);
  }

  private CodeAction translate(EditorAction action, String kind) {
    CodeAction translated = action(action.title(), kind, action.about());
    translated.setIsPreferred(action.isPreferred());
    if (action.change() instanceof Change.Reencode reencode) {
      translated.setCommand(
          new Command(
              action.title(), ServerFeatures.REENCODE, List.of(snapshot.uri(reencode.path()))));
    } else {
      translated.setEdit(edit(List.of(action.change()), List.of()));
    }
    return translated;
  }
}
