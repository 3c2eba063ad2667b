package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Bench.window;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Each test has its own copy of the example pack, with the AI open, and leaves a picture. */
abstract class InPack {
  static final String AI = "AIs/salvageTugAI.plist";
  static final String PREVIEW = "dev.oxp.eclipse.preview";

  private static final AtomicInteger COUNT = new AtomicInteger();

  IProject project;
  ITextEditor editor;
  StyledText widget;

  @BeforeEach
  void openExample() throws Exception {
    // A list that opens by itself would race with the keys that follow.
    completeUnasked(false);
    project = project("Sälvage Tug " + COUNT.incrementAndGet() + ".oxp", "salvage-tug.oxp");
    open(AI);
    // Completion and quick fixes would give up on a server that is slow to start.
    untilColour("performIdle", "method");
    untilLens(0);
  }

  @AfterEach
  void tidy(TestInfo test) throws CoreException {
    photograph(test.getTestMethod().orElseThrow().getName());
    Bench.pointAway();
    act(
        () -> {
          Widgets.visible(Shell.class).filter(shell -> !shell.equals(window())).toList().stream()
              .filter(shell -> !shell.isDisposed())
              .forEach(Shell::close);
          page().closeAllEditors(false);
          page().hideView(page().findViewReference(PREVIEW));
        });
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
  }

  static void completeUnasked(boolean isOn) {
    InstanceScope.INSTANCE
        .getNode("org.eclipse.ui.genericeditor")
        .putBoolean("contentAssistant.autoActivation", isOn);
  }

  static IProject project(String name, String example) throws IOException, CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (example != null) {
      Path from = Path.of(System.getProperty("oxp.examples"), example);
      try (Stream<Path> files = Files.walk(from)) {
        for (Path file : files.toList()) {
          Files.copy(
              file, root.getLocation().toPath().resolve(name).resolve(from.relativize(file)));
        }
      }
    }
    IProject project = root.getProject(name);
    project.create(null);
    project.open(null);
    project.setDefaultCharset(UTF_8.name(), null);
    // Before this, the server is not told of changes to files, and finds them only by and by.
    until(
        "the search for packs",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Looking for Oolite packs")));
    return project;
  }

  void write(String file, String text) throws IOException, CoreException {
    write(file, text.getBytes(UTF_8));
  }

  void write(String file, byte[] bytes) throws IOException, CoreException {
    Files.createDirectories(path(file).getParent());
    Files.write(path(file), bytes);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  Path path(String file) {
    return project.getLocation().toPath().resolve(file);
  }

  void open(String file) {
    editor = get(() -> (ITextEditor) IDE.openEditor(page(), project.getFile(file), true, true));
    widget = get(() -> (StyledText) editor.getAdapter(Control.class));
    focus();
  }

  void focus() {
    until(
        "the focus",
        () -> {
          window().forceActive();
          page().activate(editor);
          editor.setFocus();
          return widget.isFocusControl();
        });
  }

  /** A lens comes late, and moves the text below it. */
  void untilLens(int line) {
    until("the lens", () -> widget.getLineVerticalIndent(line) > 0);
  }

  IDocument document() {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** Selects the first place with some text. Marks in it, {@code «»}, narrow the selection. */
  void select(String marked) {
    String text = marked.replaceAll("[«»]", "");
    int start = Math.max(0, marked.indexOf('«'));
    int end = marked.contains("»") ? marked.indexOf('»') - 1 : text.length();
    untilText(text);
    act(() -> editor.selectAndReveal(document().get().indexOf(text) + start, end - start));
  }

  void untilText(String part) {
    until(part, () -> document().get().contains(part));
  }

  /** Of the editor that is active by then. */
  void untilSelected(String start) {
    until(
        start + " to be selected",
        () ->
            page().getActiveEditor().getSite().getSelectionProvider().getSelection()
                    instanceof ITextSelection selection
                && selection.getText().startsWith(start));
  }

  List<IMarker> markers(String file) throws CoreException {
    IFile resource = project.getFile(file);
    return resource.exists()
        ? List.of(resource.findMarkers("dev.oxp.eclipse.problem", false, 0))
        : List.of();
  }

  IMarker marker(String file, String part) {
    return marker(file, part, any -> true);
  }

  /** Each report of the server replaces a file's markers, so none is held while waiting. */
  private IMarker marker(String file, String part, Predicate<IMarker> test) {
    return until(
        "a marker with " + part,
        () ->
            markers(file).stream()
                .filter(each -> each.getAttribute(IMarker.MESSAGE, "").contains(part))
                .filter(test)
                .findFirst()
                .orElse(null));
  }

  /** Types a mistake into the AI, and waits until the editor shows it. */
  IMarker misspell() {
    select("setStateTo: «COLLECT»");
    type("COLECT");
    return shownMarker("no state `COLECT`");
  }

  IMarker shownMarker(String part) {
    return marker(
        AI,
        part,
        marker ->
            editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput())
                    instanceof AbstractMarkerAnnotationModel shown
                && shown.getMarkerPosition(marker) != null);
  }

  /** A point on the screen just inside a character. On the UI thread. */
  static Point placeOf(StyledText text, int offset) {
    Point corner = text.toDisplay(text.getLocationAtOffset(offset));
    return new Point(corner.x + 2, corner.y + text.getLineHeight() / 2);
  }

  /** Null if it has the plain colour. On the UI thread. */
  RGB colourOf(String text) {
    StyleRange style = widget.getStyleRangeAtOffset(widget.getText().indexOf(text));
    return style == null || style.foreground == null ? null : style.foreground.getRGB();
  }

  void untilColour(String text, String name) {
    until(
        text + " to be coloured as a " + name,
        () ->
            PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .getRGB("dev.oxp.eclipse." + name)
                .equals(colourOf(text)));
  }
}
