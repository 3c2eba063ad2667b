package dev.oxp.lsp;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.ide.actions.EditorAction;
import dev.oxp.ide.names.Rename;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CreateFile;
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
            : EditorAction.at(request.view(), Positions.span(request.text(), range)).stream()
                .filter(action -> canMake(action.change()))
                .map(action -> translate(action, CodeActionKind.QuickFix));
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

  private boolean canMake(Change change) {
    String operation =
        change instanceof Change.Move
            ? ResourceOperationKind.Rename
            : change instanceof Change.Create ? ResourceOperationKind.Create : "";
    return operation.isEmpty()
        || snapshot.features().lists("workspace.workspaceEdit.resourceOperations", operation);
  }

  private CodeAction translate(EditorAction action, String kind) {
    CodeAction translated = new CodeAction(action.title());
    translated.setKind(kind);
    translated.setIsPreferred(action.isPreferred());
    action
        .about()
        .ifPresent(
            finding ->
                translated.setDiagnostics(
                    List.of(new LspDiagnostics(snapshot).translate(finding))));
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
