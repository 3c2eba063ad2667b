package dev.oxp.eclipse.commands;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.ServerSettings;
import java.io.File;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.PathEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preference page. */
public final class SettingsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public SettingsPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Plugin.ID));
    setDescription(
        "Leave the game folder empty to look in the usual places,\n"
            + "or write none to use only the built-in facts.");
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new DirectoryFieldEditor(ServerSettings.GAME, "&Game folder:", getFieldEditorParent()) {
          @Override
          protected boolean doCheckState() {
            String text = getStringValue().strip();
            return text.isEmpty()
                || text.equals("none")
                || (new File(text).isAbsolute() && super.doCheckState());
          }
        });
    addField(
        new PathEditor(
            ServerSettings.DEPENDENCIES,
            "De&pendencies, which are read but not reported on:",
            "Choose a pack, or a folder of packs.",
            getFieldEditorParent()));
  }
}
