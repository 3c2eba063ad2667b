package dev.oxp.eclipse.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourceChange;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;

/** Makes a file, with any folders that it needs. */
final class NewFile extends ResourceChange {
  private final IFile file;
  private final String text;

  NewFile(IFile file, String text) {
    this.file = file;
    this.text = text;
  }

  @Override
  public String getName() {
    return "Create " + file.getName();
  }

  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    return file.exists()
        ? RefactoringStatus.createFatalErrorStatus(file.getName() + " exists already.")
        : new RefactoringStatus();
  }

  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    create(file.getParent());
    file.create(new ByteArrayInputStream(text.getBytes(UTF_8)), false, monitor);
    return new DeleteResourceChange(file.getFullPath(), false);
  }

  @Override
  protected IResource getModifiedResource() {
    return file;
  }

  private static void create(IContainer parent) throws CoreException {
    if (parent instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
