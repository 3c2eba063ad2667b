package dev.oxp.eclipse.changes;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name, and offers a preview of the change. */
public final class RenameHandler extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
    Position position = buffer.position(selection.getOffset());
    var params = new PrepareRenameParams(buffer.id(), position);
    Ui.then(
        Services.server().askOfText(text -> text.prepareRename(params)),
        found -> {
          if (found == null) {
            Ui.remark("There is nothing to rename here.");
          } else {
            String name = found.getSecond().getPlaceholder();
            open(
                editor.getSite().getShell(),
                new RenameRefactoring(buffer.id(), position, name),
                name);
          }
        });
  }

  private static void open(Shell parent, RenameRefactoring refactoring, String name) {
    RefactoringWizard wizard =
        new RefactoringWizard(
            refactoring,
            RefactoringWizard.DIALOG_BASED_USER_INTERFACE
                | RefactoringWizard.PREVIEW_EXPAND_FIRST_NODE) {
          @Override
          protected void addUserInputPages() {
            addPage(new NamePage(refactoring, name));
          }
        };
    wizard.setDefaultPageTitle("Rename " + name);
    try {
      new RefactoringWizardOpenOperation(wizard).run(parent, Ui.TITLE);
    } catch (InterruptedException cancelled) {
      // Nothing has been changed.
    }
  }

  private static final class NamePage extends UserInputWizardPage {
    private final RenameRefactoring refactoring;
    private final String old;
    private Consumer<String> refusal = Ui::warn;

    NamePage(RenameRefactoring refactoring, String old) {
      super("name");
      this.refactoring = refactoring;
      this.old = old;
    }

    @Override
    public void createControl(Composite parent) {
      Composite row = new Composite(parent, SWT.NONE);
      row.setLayout(new GridLayout(2, false));
      new Label(row, SWT.NONE).setText("New &name:");
      Text field = new Text(row, SWT.BORDER);
      field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
      field.setText(old);
      field.selectAll();
      field.setFocus();
      field.addModifyListener(
          event -> {
            refactoring.setNewName(field.getText());
            setPageComplete(!field.getText().isBlank() && !field.getText().equals(old));
          });
      Label label = new Label(row, SWT.WRAP);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(400, 60).applyTo(label);
      refusal = label::setText;
      setPageComplete(false);
      setControl(row);
    }

    @Override
    public IWizardPage getNextPage() {
      if (!isAccepted()) {
        return this;
      }
      if (refactoring.hasDoubts()) {
        Shell dialog = getShell();
        Ui.later(() -> enlarge(dialog));
      }
      return super.getNextPage();
    }

    /** At its usual size the preview has four rows, and those to tick would be out of sight. */
    private static void enlarge(Shell dialog) {
      if (!dialog.isDisposed()) {
        Rectangle screen = dialog.getMonitor().getClientArea();
        Geometry.expand(
            screen, -screen.width / 6, -screen.width / 6, -screen.height / 20, -screen.height / 20);
        dialog.setBounds(screen);
      }
    }

    @Override
    protected boolean performFinish() {
      if (!isAccepted()) {
        return false;
      }
      if (refactoring.hasDoubts()) {
        insistOnPreview();
        return false;
      }
      return super.performFinish();
    }

    /** The dialog turns its page only for its own Preview button, which this makes the default. */
    private void insistOnPreview() {
      getRefactoringWizard().setForcePreviewReview(true);
      Button preview = getShell().getDefaultButton();
      Ui.later(() -> preview.notifyListeners(SWT.Selection, new Event()));
    }

    /** Shows a refusal on this page. The wizard would show it as a fatal error on another. */
    private boolean isAccepted() {
      try {
        getContainer().run(true, true, refactoring::prepare);
        refusal.accept("");
        return true;
      } catch (InvocationTargetException refused) {
        refusal.accept(Ui.reason(refused));
        return false;
      } catch (InterruptedException cancelled) {
        return false;
      }
    }
  }
}
