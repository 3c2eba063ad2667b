package dev.oxp.eclipse.preview;

import com.google.gson.JsonObject;
import dev.oxp.eclipse.editor.Debouncer;
import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.jspecify.annotations.Nullable;

/** Shows the preview of what is at the cursor, or opens the system's browser if SWT has none. */
public final class PreviewView extends ViewPart {
  private static final String ID = Plugin.ID + ".preview";

  private final ISelectionListener selections = (part, selection) -> follow(part);
  private final IPropertyChangeListener theme = event -> Ui.later(this::postTheme);
  private final AtomicBoolean isPageAskedFor = new AtomicBoolean();
  private Optional<LivePage> page = Optional.empty();
  private Optional<Control> control = Optional.empty();
  private Optional<PreviewTarget> shown = Optional.empty();
  private Optional<PreviewTarget> cursor = Optional.empty();

  static void open(PreviewTarget target) {
    try {
      IWorkbenchPage workbench = Ui.page().orElseThrow();
      if (workbench.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof PreviewView view) {
        // The click's selection event may still be queued, and must not replace this target.
        view.cursor = PreviewTarget.in(workbench.getActiveEditor());
        view.show(target);
        if (view.page.isEmpty()) {
          PreviewPages.openOutside(target);
        }
      }
    } catch (PartInitException failure) {
      Ui.warn(Ui.reason(failure));
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    try {
      LivePage live = new LivePage(parent, this::ready, this::setTitleToolTip);
      page = Optional.of(live);
      control = Optional.of(live.control());
      Debouncer.afterChanges(live.control(), () -> refresh(live));
    } catch (SWTError | SWTException noBrowser) {
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      control = Optional.of(explain(parent));
    }
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(
            new Action("Open in Browser") {
              @Override
              public void run() {
                shown.ifPresent(PreviewPages::openOutside);
              }
            });
    getSite().getPage().addPostSelectionListener(selections);
    EditorsUI.getPreferenceStore().addPropertyChangeListener(theme);
    follow(getSite().getPage().getActiveEditor());
  }

  @Override
  public void setFocus() {
    control.ifPresent(Control::setFocus);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(selections);
    EditorsUI.getPreferenceStore().removePropertyChangeListener(theme);
    super.dispose();
  }

  private static Control explain(Composite parent) {
    Composite margin = new Composite(parent, SWT.NONE);
    margin.setLayout(new GridLayout());
    Label label = new Label(margin, SWT.WRAP);
    label.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
    label.setText(
        "Eclipse has no browser here, so previews open in yours. To have them beside the text,"
            + " install WebView2 on Windows or WebKitGTK on Linux, and restart Eclipse.");
    return margin;
  }

  private void follow(@Nullable IWorkbenchPart part) {
    Optional<PreviewTarget> now =
        part instanceof IEditorPart editor ? PreviewTarget.in(editor) : Optional.empty();
    if (now.isPresent() && !now.equals(cursor)) {
      cursor = now;
      show(now.get());
    }
  }

  private void show(PreviewTarget target) {
    shown = Optional.of(target);
    page.ifPresent(live -> live.post("cursor", target.json()));
  }

  /** Refreshes or loads the page. If loading fails, it is tried again with the next server. */
  private void refresh(LivePage live) {
    if (live.isLoaded()) {
      live.post("refresh", new JsonObject());
    } else if (!isPageAskedFor.getAndSet(true)) {
      var unused =
          PreviewPages.live()
              .whenComplete(
                  (file, failure) -> {
                    if (failure == null) {
                      Ui.later(() -> file.ifPresent(live::load));
                    } else {
                      isPageAskedFor.set(false);
                    }
                  });
    }
  }

  private void ready() {
    postTheme();
    shown.ifPresent(this::show);
  }

  /** Eclipse does not say whether its theme is dark, so this goes by the editors' background. */
  private void postTheme() {
    IPreferenceStore editors = EditorsUI.getPreferenceStore();
    RGB background =
        editors.getBoolean(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT)
            ? Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB()
            : PreferenceConverter.getColor(editors, AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND);
    JsonObject message = new JsonObject();
    message.addProperty("dark", background.getHSB()[2] < 0.5);
    page.ifPresent(live -> live.post("theme", message));
  }
}
