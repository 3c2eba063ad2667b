package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.platform.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page of Debug Configurations. */
public final class LaunchTab extends AbstractLaunchConfigurationTab {
  /** All the pages. */
  public static final class Group extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
      setTabs(new LaunchTab(), new CommonTab());
    }
  }

  /** In the order of the parts of LaunchSettings. */
  private final List<Text> fields = new ArrayList<>();

  @Override
  public String getName() {
    return "Pack";
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    addField(page, "&Pack:", "Its folder, or one of its files of tests");
    addField(page, "&Test:", "A test's name. Without one, the whole pack is played");
    addField(page, "&Seed:", "1");
    addField(page, "Saved &game:", "Without one, a new game is started");
    setControl(page);
  }

  private void addField(Composite page, String label, String hint) {
    new Label(page, SWT.NONE).setText(label);
    Text field = new Text(page, SWT.BORDER);
    field.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    field.addModifyListener(event -> updateLaunchConfigurationDialog());
    fields.add(field);
  }

  private LaunchSettings shown() {
    List<String> texts = fields.stream().map(Text::getText).toList();
    return new LaunchSettings(
        texts.get(0).strip(), texts.get(1), texts.get(2).strip(), texts.get(3).strip());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy stored) {
    new LaunchSettings("", "", "", "").store(stored);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration stored) {
    try {
      LaunchSettings settings = LaunchSettings.of(stored);
      List<String> texts =
          List.of(settings.pack(), settings.test(), settings.seed(), settings.save());
      IntStream.range(0, texts.size()).forEach(i -> fields.get(i).setText(texts.get(i)));
    } catch (CoreException damaged) {
      setErrorMessage(Ui.reason(damaged));
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy stored) {
    shown().store(stored);
  }

  @Override
  public boolean isValid(ILaunchConfiguration stored) {
    Optional<String> fault = shown().fault();
    setErrorMessage(fault.orElse(null));
    return fault.isEmpty();
  }
}
