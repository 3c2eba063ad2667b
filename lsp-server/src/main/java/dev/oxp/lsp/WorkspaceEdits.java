package dev.oxp.lsp;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.ide.names.Rename;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Translates changes and renames into edits that the client can make. */
record WorkspaceEdits(Snapshot snapshot) {
  private static final String DOCUMENT_CHANGES = "workspace.workspaceEdit.documentChanges";
  private static final String DOUBTFUL = "doubtful";

  /** The edits that are in doubt need the author's tick, where the client can ask for one. */
  WorkspaceEdit rename(Rename proposed, Client client) {

    boolean canAsk =
        snapshot.features().has(DOCUMENT_CHANGES)
            && snapshot.features().declares("workspace.workspaceEdit.changeAnnotationSupport");
    Rename rename = canAsk ? proposed : proposed.withoutChoices();
    Stream.concat(rename.changes().stream(), rename.doubtful().stream())
        .flatMap(change -> obstacleTo(change).stream())
        .findFirst()
        .ifPresent(
            obstacle -> {
              throw new RefusedException(obstacle);
            });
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

  WorkspaceEdit of(List<Change> changes) {
    return edit(changes, List.of());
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

  boolean canMake(Change change) {
    return obstacleTo(change).isEmpty();
  }

  private Optional<String> obstacleTo(Change change) {
    if (change instanceof Change.Edits edits) {
      return misreading(edits.view());
    }
    String operation =
        change instanceof Change.Move
            ? ResourceOperationKind.Rename
            : change instanceof Change.Create
                ? ResourceOperationKind.Create
                : change instanceof Change.Delete ? ResourceOperationKind.Delete : "";
    return operation.isEmpty()
            || snapshot.features().lists("workspace.workspaceEdit.resourceOperations", operation)
        ? Optional.empty()
        : Optional.of("This editor does not let a language server " + operation + " files.");
  }

  /**
   * To edit a closed file, an editor reads it as UTF-8, and saves what it could not read as marks.
   */
  private Optional<String> misreading(FileView view) {
    return view.file().isUnicode()
            || view.pack().onDisk(view.file()).flatMap(snapshot::document).isPresent()
        ? Optional.empty()
        : Optional.of(
            "Nothing was changed: "
                + view.file().path()
                + " is not saved as UTF-8, so the editor would spoil its letters. Open it in its"
                + " own encoding, and try again.");
  }
}
