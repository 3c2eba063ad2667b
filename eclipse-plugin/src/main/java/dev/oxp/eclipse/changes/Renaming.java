package dev.oxp.eclipse.changes;

import dev.oxp.eclipse.Plugin;
import dev.oxp.eclipse.Ui;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

/** A rename, as the platform's wizard runs it. Its checks are made off the UI thread. */
final class Renaming extends Refactoring {
  private final RenameParams params;
  private Change change = new NullChange();

  Renaming(TextDocumentIdentifier file, Position position, String name) {
    params = new RenameParams(file, position, name);
  }

  void setNewName(String name) {
    params.setNewName(name);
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
    CompletableFuture<WorkspaceEdit> answer =
        Plugin.server().askOfText(text -> text.rename(params));
    try {
      while (!monitor.isCanceled()) {
        try {
          WorkspaceEdit edit = answer.get(100, TimeUnit.MILLISECONDS);
          if (edit == null) {
            return RefactoringStatus.createFatalErrorStatus("The name is no longer there.");
          }
          change = Changes.of("Rename to " + params.getNewName(), edit, true);
          return new RefactoringStatus();
        } catch (TimeoutException notYet) {
          monitor.worked(0);
        }
      }
    } catch (ExecutionException | CoreException refusal) {
      return RefactoringStatus.createFatalErrorStatus(Ui.reason(refusal));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    throw new OperationCanceledException();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return change;
  }
}
