package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.packs.Packs;
import dev.oxp.eclipse.server.ServerSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The wizard's page, which asks for the arguments of {@code oxp new}. */
@SuppressWarnings("NullAway.Init") // The platform calls createControl first.
final class NewPackPage extends WizardPage {
  private static final String AUTHOR = "author";

  private Text name;
  private Combo kind;
  private Text author;
  private Text parent;

  NewPackPage() {
    super("pack", "Oolite Pack", null);
    setDescription("Start an expansion pack that the game can load.");
  }

  static Path workspace() {
    return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
  }

  @Override
  public void createControl(Composite container) {
    Composite form = new Composite(container, SWT.NONE);
    form.setLayout(new GridLayout(3, false));
    name = field(form, "&Name:", 2);
    new Label(form, SWT.NONE).setText("It &adds a:");
    kind = new Combo(form, SWT.READ_ONLY);
    kind.setItems("Script", "Ship", "Mission");
    kind.select(0);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(kind);
    author = field(form, "A&uthor:", 2);
    author.setText(ServerSettings.node().get(AUTHOR, ""));
    parent = field(form, "In &folder:", 1);
    parent.setText(workspace().toString());
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(parent::setText));
    name.addModifyListener(event -> validate());
    parent.addModifyListener(event -> validate());
    setPageComplete(false);
    setControl(form);
  }

  Path folder() {
    return Path.of(parent.getText().strip(), folderName()).normalize();
  }

  List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "new", folder().toString(), "--kind=" + kind.getText().toLowerCase(Locale.ROOT)));
    if (!author.getText().isBlank()) {
      arguments.add("--author=" + author.getText().strip());
    }
    return arguments;
  }

  void remember() {
    ServerSettings.node().put(AUTHOR, author.getText().strip());
  }

  private String folderName() {
    return name.getText().strip().replaceFirst("(?i)\\s*\\.oxp$", "") + ".oxp";
  }

  private void validate() {
    Optional<String> fault = fault();
    setErrorMessage(fault.orElse(null));
    setPageComplete(fault.isEmpty());
    setMessage(fault.isPresent() ? null : nesting().orElse(null), WARNING);
  }

  private Optional<String> nesting() {
    return Packs.around(Path.of(parent.getText().strip()).normalize())
        .map(pack -> "%s would be inside the pack %s.".formatted(folderName(), pack.getFileName()));
  }

  /** Why the input cannot be used. A pack's name must suit Windows, since packs are shared. */
  private Optional<String> fault() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    String project = folderName();
    if (project.startsWith(".")) {
      return Optional.of("Give the pack a name that does not start with a dot.");
    } else if (project.matches(
        "(?is).*[<>:\"/\\\\|?*\\p{Cntrl}].*|(con|prn|aux|nul|com\\d|lpt\\d)\\..*")) {
      return Optional.of("Windows does not allow a folder of that name.");
    } else if (workspace.getRoot().getProject(project).exists()) {
      return Optional.of("There is a project named " + project + " already.");
    }
    File place = new File(parent.getText().strip());
    if (!place.isAbsolute() || !place.isDirectory()) {
      return Optional.of("Choose a folder that exists.");
    }
    return Optional.of(folder())
        .filter(folder -> !workspace().equals(folder.getParent()))
        .map(
            folder ->
                workspace.validateProjectLocationURI(
                    workspace.getRoot().getProject(project), folder.toFile().toURI()))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage);
  }

  private static Text field(Composite form, String label, int columns) {
    new Label(form, SWT.NONE).setText(label);
    Text text = new Text(form, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(300, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }
}
