package dev.oxp.eclipse.changes;

import static java.util.stream.Collectors.joining;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextEditChangeGroup;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEditGroup;
import org.jspecify.annotations.Nullable;

/** Turns the server's edits into changes, which Eclipse can show, make and undo. */
public final class ServerEdits {
  private ServerEdits() {}

  /** Makes a change at once. An open file is left unsaved, as if it had been typed. */
  public static void make(String name, WorkspaceEdit edit) {
    try {
      Change change = of(name, edit, false);
      change.initializeValidationData(new NullProgressMonitor());
      PerformChangeOperation operation = new PerformChangeOperation(change);
      operation.run(new NullProgressMonitor());
      if (operation.changeExecutionFailed() || !operation.changeExecuted()) {
        Ui.warn(
            operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
      }
    } catch (CoreException failure) {
      Ui.warn(failure.getStatus().getMessage());
    }
  }

  static Change of(String name, WorkspaceEdit edit, boolean saves) throws CoreException {
    CompositeChange all = new CompositeChange(name);
    Set<Path> created = new HashSet<>();
    for (Either<TextDocumentEdit, ResourceOperation> step : edit.getDocumentChanges()) {
      if (step.getRight() instanceof CreateFile create) {
        created.add(path(create.getUri()));
      } else if (step.getRight() instanceof RenameFile rename) {
        all.add(
            new RenameResourceChange(
                file(path(rename.getOldUri())).getFullPath(),
                path(rename.getNewUri()).getFileName().toString()));
      } else {
        VersionedTextDocumentIdentifier id = step.getLeft().getTextDocument();
        List<TextEdit> edits = step.getLeft().getEdits().stream().map(Either::getLeft).toList();
        Path path = path(id.getUri());
        all.add(
            created.contains(path)
                ? new NewFile(
                    file(path), edits.stream().map(TextEdit::getNewText).collect(joining()))
                : edited(path, id.getVersion(), edits, edit, saves));
      }
    }
    return all;
  }

  private static Change edited(
      Path path,
      @Nullable Integer version,
      List<TextEdit> edits,
      WorkspaceEdit whole,
      boolean saves)
      throws CoreException {
    String name = path.getFileName().toString();
    Optional<Buffer> open = Services.buffers().at(path);
    if (version != null && open.filter(buffer -> buffer.version() != version).isPresent()) {
      throw refusal(name + " has changed meanwhile. Try again.");
    }
    IDocument text = Services.buffers().textOf(path);
    boolean isSaved = saves || open.isEmpty();
    if (isSaved && text.get().contains("\uFFFD")) {
      throw refusal(
          name
              + " is not in the encoding that Eclipse reads it in, so saving it would spoil some"
              + " letters. Set its encoding in its properties, and try again.");
    }
    TextChange change;
    if (open.isPresent() && EclipsePositions.fileAt(path).isEmpty()) {
      change = new DocumentChange(name, text);
    } else {
      TextFileChange inFile = new TextFileChange(name, file(path));
      inFile.setSaveMode(isSaved ? TextFileChange.KEEP_SAVE_STATE : TextFileChange.LEAVE_DIRTY);
      change = inFile;
    }
    change.setEdit(new MultiTextEdit());
    for (TextEdit edit : edits) {
      ReplaceEdit replacement = replacement(text, edit);
      Optional<String> doubt = doubt(edit, whole);
      String line =
          EclipsePositions.text(text, EclipsePositions.line(text, replacement.getOffset()));
      String label =
          "%d: %s%s"
              .formatted(
                  edit.getRange().getStart().getLine() + 1,
                  line.strip(),
                  doubt.map(reason -> "  (" + reason + ")").orElse(""));
      TextEditChangeGroup row =
          new TextEditChangeGroup(change, new TextEditGroup(label, replacement));
      row.setEnabled(doubt.isEmpty());
      change.addEdit(replacement);
      change.addTextEditChangeGroup(row);
    }
    if (edits.stream().allMatch(edit -> doubt(edit, whole).isPresent())) {
      change.setEnabled(false);
    }
    return change;
  }

  /** How many edits are left unticked, for the user to decide on. */
  static long doubts(WorkspaceEdit whole) {
    return whole.getDocumentChanges().stream()
        .filter(Either::isLeft)
        .flatMap(step -> step.getLeft().getEdits().stream())
        .filter(edit -> doubt(edit.getLeft(), whole).isPresent())
        .count();
  }

  /** Why an edit needs to be confirmed, if it does. */
  private static Optional<String> doubt(TextEdit edit, WorkspaceEdit whole) {
    return edit instanceof AnnotatedTextEdit annotated
        ? Optional.ofNullable(whole.getChangeAnnotations().get(annotated.getAnnotationId()))
            .filter(annotation -> Boolean.TRUE.equals(annotation.getNeedsConfirmation()))
            .map(ChangeAnnotation::getLabel)
        : Optional.empty();
  }

  static MultiTextEdit tree(IDocument text, List<? extends TextEdit> edits) {
    MultiTextEdit tree = new MultiTextEdit();
    edits.forEach(edit -> tree.addChild(replacement(text, edit)));
    return tree;
  }

  private static ReplaceEdit replacement(IDocument text, TextEdit edit) {
    IRegion region = EclipsePositions.region(text, edit.getRange());
    return new ReplaceEdit(region.getOffset(), region.getLength(), edit.getNewText());
  }

  private static Path path(String uri) throws CoreException {
    return EclipsePositions.pathOf(uri).orElseThrow(() -> refusal(uri + " is not a file."));
  }

  private static IFile file(Path path) throws CoreException {
    return EclipsePositions.fileAt(path)
        .orElseThrow(() -> refusal(path + " is in no project. Import its pack, and try again."));
  }

  private static CoreException refusal(String message) {
    return new CoreException(Status.error(message));
  }
}
