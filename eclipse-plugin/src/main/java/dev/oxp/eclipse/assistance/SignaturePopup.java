package dev.oxp.eclipse.assistance;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/**
 * Shows the parameters of the call that the cursor is in, above the line, until the cursor leaves
 * it. The platform's own pop-up would wait for the server on the UI thread at each key.
 */
@SuppressWarnings("NullAway.Init") // The platform calls install first.
public final class SignaturePopup implements IReconciler {
  private static final String KEY = SignaturePopup.class.getName();
  private static final int WIDEST = 800;
  private static final int TALLEST = 120;

  private ITextViewer viewer;
  private @Nullable DefaultInformationControl popup;
  private boolean isWanted;

  /** Counts the requests, so that only the answer to the last is shown. */
  private int asked;

  @Override
  public void install(ITextViewer viewer) {
    this.viewer = viewer;
    StyledText text = viewer.getTextWidget();
    text.setData(KEY, this);
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == '(' || event.character == ',') {
            open();
          } else if (event.character == SWT.ESC) {
            close();
          }
        });
    text.addCaretListener(event -> Ui.later(this::update));
    viewer.addViewportListener(offset -> Ui.later(this::update));
    text.addListener(SWT.FocusOut, event -> close());
    text.addListener(SWT.Dispose, event -> close());
  }

  @Override
  public void uninstall() {
    close();
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** The signature as HTML, with the parameter at the cursor in bold. */
  static String html(SignatureHelp help) {
    SignatureInformation signature =
        help.getSignatures().get(Objects.requireNonNullElse(help.getActiveSignature(), 0));
    List<ParameterInformation> parameters =
        Objects.requireNonNullElse(signature.getParameters(), List.of());
    int active = Objects.requireNonNullElse(help.getActiveParameter(), 0);
    String label = signature.getLabel();
    if (active < 0 || active >= parameters.size()) {
      return escaped(label);
    }
    var place = parameters.get(active).getLabel().getRight();
    return "%s<b>%s</b>%s"
        .formatted(
            escaped(label.substring(0, place.getFirst())),
            escaped(label.substring(place.getFirst(), place.getSecond())),
            escaped(label.substring(place.getSecond())));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private void open() {
    isWanted = true;
    Ui.later(this::update);
  }

  private void close() {
    isWanted = false;
    if (popup != null) {
      popup.dispose();
      popup = null;
    }
  }

  private void update() {
    Buffer buffer = isWanted ? Services.buffers().of(viewer.getDocument()).orElse(null) : null;
    if (buffer == null) {
      return;
    }
    int request = ++asked;
    var params = new SignatureHelpParams(buffer.id(), buffer.position(viewer.getSelectedRange().x));
    var unused =
        Services.server()
            .askOfText(text -> text.signatureHelp(params))
            .whenComplete((help, failure) -> Ui.later(() -> receive(request, help)));
  }

  private void receive(int request, @Nullable SignatureHelp help) {
    if (request != asked || !isWanted) {
      return;
    }
    StyledText text = viewer.getTextWidget();
    Point caret = text.getLocationAtOffset(text.getCaretOffset());
    if (help == null || help.getSignatures().isEmpty() || !text.getClientArea().contains(caret)) {
      close();
      return;
    }
    if (popup == null) {
      popup = new DefaultInformationControl(text.getShell(), false);
      // A tooltip's colours may be the editor's own, and the pop-up lies over code.
      popup.setBackgroundColor(text.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
      popup.setForegroundColor(text.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
    }
    popup.setSizeConstraints(WIDEST, TALLEST);
    popup.setInformation(html(help));
    Point size = popup.computeSizeHint();
    popup.setSize(size.x, size.y);
    int left = Math.max(0, Math.min(caret.x, text.getClientArea().width - size.x));
    popup.setLocation(text.toDisplay(left, caret.y - size.y));
    popup.setVisible(true);
  }

  /** The Show Parameters command. */
  public static final class Open extends EditorCommand {
    @Override
    protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
      if (editor.getAdapter(Control.class).getData(KEY) instanceof SignaturePopup popup) {
        popup.open();
      }
    }
  }
}
