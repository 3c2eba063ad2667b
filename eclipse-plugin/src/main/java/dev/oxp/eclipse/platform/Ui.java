package dev.oxp.eclipse.platform;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.jspecify.annotations.Nullable;

/** Shows the server's answers on the UI thread, without blocking it. */
public final class Ui {
  public static final String TITLE = "OXP Workbench";

  private static final int TIMEOUT_SECONDS = 10;

  private Ui() {}

  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      try {
        PlatformUI.getWorkbench().getDisplay().asyncExec(work);
      } catch (SWTException closing) {
        // The workbench has closed.
      }
    }
  }

  /** Uses the answer to a command of the user's on the UI thread, or shows why it failed. */
  public static <T> void then(CompletableFuture<T> answer, Consumer<T> use) {
    var unused =
        answer.whenComplete(
            (value, failure) -> {
              if (failure == null) {
                later(() -> use.accept(value));
              } else {
                warn(reason(failure));
              }
            });
  }

  /** Waits for an answer, handling UI events meanwhile. It is empty on failure or timeout. */
  public static <T> Optional<T> await(CompletableFuture<T> answer) {
    CompletableFuture<Optional<T>> bounded =
        answer
            .handle((value, failure) -> Optional.ofNullable(value))
            .completeOnTimeout(Optional.empty(), TIMEOUT_SECONDS, TimeUnit.SECONDS);
    Display display = Display.getCurrent();
    if (display != null) {
      var unused = bounded.thenRun(() -> later(() -> {}));
      while (!bounded.isDone() && !display.isDisposed()) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
      return bounded.getNow(Optional.empty());
    }
    return bounded.join();
  }

  public static String reason(Throwable failure) {
    boolean isWrapper =
        failure instanceof CompletionException
            || failure instanceof ExecutionException
            || failure instanceof InvocationTargetException;
    return isWrapper && failure.getCause() != null
        ? reason(failure.getCause())
        : Objects.toString(failure.getMessage(), failure.toString());
  }

  /** Shows a warning. The dialog is not modal, since it may appear at any moment. */
  public static void warn(String message) {
    later(
        () -> {
          new MessageDialog(shell(), TITLE, null, message, MessageDialog.WARNING, 0, "OK") {
            {
              setShellStyle(SWT.DIALOG_TRIM | SWT.MODELESS);
              setBlockOnOpen(false);
            }
          }.open();
        });
  }

  /** Has the user pick one of several things. Of fewer than two, it does not ask. */
  public static <T> Optional<T> choose(String question, List<T> items, Function<T, String> label) {
    if (items.size() < 2) {
      return items.stream().findFirst();
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell(),
            LabelProvider.createTextProvider(index -> label.apply(items.get((int) index))));
    dialog.setTitle(TITLE);
    dialog.setMessage(question);
    dialog.setElements(IntStream.range(0, items.size()).boxed().toArray());
    return dialog.open() == Window.OK
        ? Optional.of(items.get((int) dialog.getFirstResult()))
        : Optional.empty();
  }

  private static @Nullable Shell shell() {
    return page().map(page -> page.getWorkbenchWindow().getShell()).orElse(null);
  }

  /** Shows a message in the status line. */
  public static void remark(String message) {
    page()
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getEditorSite().getActionBars().getStatusLineManager())
        .ifPresent(line -> line.setMessage(message));
  }

  public static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }
}
