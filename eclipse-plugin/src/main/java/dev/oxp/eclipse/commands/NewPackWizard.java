package dev.oxp.eclipse.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.eclipse.navigation.Reveal;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.BundledCommand;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** The wizard that runs {@code oxp new}, and makes a project of the result. */
public final class NewPackWizard extends Wizard implements INewWizard {
  private final NewPackPage page = new NewPackPage();

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Oolite Pack");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path folder = page.folder();
    List<String> arguments = page.arguments();
    try {
      getContainer().run(true, true, monitor -> create(folder, arguments, monitor));
      page.remember();
      Reveal.open(folder.resolve("manifest.plist"));
      return true;
    } catch (InvocationTargetException failure) {
      page.setErrorMessage(Ui.reason(failure));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  private static void create(Path folder, List<String> arguments, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    monitor.beginTask("Making " + folder.getFileName(), IProgressMonitor.UNKNOWN);
    try {
      StringJoiner said = new StringJoiner(" ");
      if (BundledCommand.run(arguments, said::add, monitor) != 0) {
        throw new IOException(said.toString().replaceFirst("^oxp: ", ""));
      }
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      IProject project = workspace.getRoot().getProject(folder.getFileName().toString());
      IProjectDescription description = workspace.newProjectDescription(project.getName());
      if (!NewPackPage.workspace().equals(folder.getParent())) {
        description.setLocationURI(folder.toFile().toURI());
      }
      project.create(description, null);
      project.open(null);
      project.setDefaultCharset(UTF_8.name(), null);
    } catch (IOException | CoreException failure) {
      throw new InvocationTargetException(failure);
    }
  }
}
