package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.services.Services;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Runs something on the UI thread at the first pause after each change, while a widget lives. */
public final class Debouncer {
  private static final int MILLIS = 150;

  private Debouncer() {}

  public static void afterChanges(Widget owner, Runnable work) {
    Runnable ifAlive =
        () -> {
          if (!owner.isDisposed()) {
            work.run();
          }
        };
    Runnable listener = () -> Ui.later(() -> Display.getCurrent().timerExec(MILLIS, ifAlive));
    Services.server().listen(listener);
    owner.addDisposeListener(event -> Services.server().stopListening(listener));
    listener.run();
  }
}
