package dev.oxp.eclipse.changes;

import dev.oxp.eclipse.services.Services;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** A rename, as the platform's wizard runs it. */
final class RenameRefactoring extends Refactoring {
  private final RenameParams params;
  private Change change = new NullChange();
  private long doubts;

  RenameRefactoring(TextDocumentIdentifier file, Position position, String name) {
    params = new RenameParams(file, position, name);
  }

  void setNewName(String name) {
    params.setNewName(name);
  }

  boolean hasDoubts() {
    return doubts > 0;
  }

  /** Gets the change from the server, off the UI thread. Throws if the server refuses. */
  void prepare(IProgressMonitor monitor) throws InvocationTargetException, InterruptedException {
    CompletableFuture<WorkspaceEdit> answer =
        Services.server().askOfText(text -> text.rename(params));
    while (!answer.isDone()) {
      if (monitor.isCanceled()) {
        throw new InterruptedException();
      }
      Thread.sleep(20);
    }
    try {
      WorkspaceEdit edit = answer.get();
      if (edit == null) {
        throw new CoreException(Status.error("The name is no longer there."));
      }
      doubts = ServerEdits.doubts(edit);
      String advice =
          hasDoubts() ? " (%d unticked: tick what means this name)".formatted(doubts) : "";
      change = ServerEdits.of("Rename to " + params.getNewName() + advice, edit, true);
    } catch (ExecutionException | CoreException refusal) {
      throw new InvocationTargetException(refusal);
    }
  }

  @Override
  public String getName() {
    return "Rename";
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return change;
  }
}
