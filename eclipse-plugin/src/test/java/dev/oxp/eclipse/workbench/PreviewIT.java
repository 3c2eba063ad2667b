package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.click;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.insist;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.press;
import static dev.oxp.eclipse.workbench.Bench.theme;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.find;
import static dev.oxp.eclipse.workbench.Widgets.menu;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.send;
import static dev.oxp.eclipse.workbench.Widgets.visible;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;

final class PreviewIT extends InPack {
  private Browser browser;

  @Test
  void theAiIsDrawnSteppedAndFollowed() {
    press("ctrl+shift+v");
    browser = find(Browser.class, any -> true);
    clickOn("[...document.querySelectorAll('button')].find(b => b.textContent == 'TARGET_FOUND')");
    untilThere(".state.current[data-state=COLLECT]");
    clickOn("document.querySelector('.state[data-state=FLEE]')");
    untilSelected("FLEE = {");
    untilThere(".state.at-cursor[data-state=FLEE]");

    focus();
    misspell();
    untilThere(".state[data-state=COLECT]");
  }

  @Test
  void textAndPageFollowTheTheme() throws Exception {
    act(() -> page().closeAllEditors(false));
    project.delete(true, null);
    project = project("Salvage Tug.oxp", "salvage-tug.oxp");
    act(() -> page().showView(IPageLayout.ID_PROBLEM_VIEW));
    selectInExplorer();
    open(AI);
    misspell();
    press("ctrl+shift+v");
    browser = find(Browser.class, any -> true);
    untilThere("body[data-theme=light] .state");
    untilColour("performIdle", "method");
    RGB light = get(() -> colourOf("performIdle"));
    node("This AI has no state");
    photograph("light");
    try {
      theme("e4_dark");
      untilThere("body[data-theme=dark] .state");
      until(
          "a lighter colour",
          () -> {
            RGB now = colourOf("performIdle");
            return now != null && now.getHSB()[2] > light.getHSB()[2];
          });
      photograph("dark");
    } finally {
      theme("e4_default");
    }
  }

  @Test
  void aLensOpensThePreview() {
    Point first = get(() -> widget.toDisplay(widget.getLocationAtOffset(0)));
    // Its room is made before it is drawn.
    insist(
        "the preview",
        () -> click(new Point(first.x + 15, first.y - 8)),
        () -> page().findViewReference(PREVIEW));
    browser = find(Browser.class, any -> true);
    untilThere(".state[data-state=FLEE]");
  }

  @Test
  void aSelectedFileNeedsNoEditorAndOpensOutside() throws Exception {
    act(() -> page().closeAllEditors(false));
    selectInExplorer();
    menu("Open Oolite Preview");
    browser = find(Browser.class, any -> true);
    untilThere(".state[data-state=FLEE]");

    ToolItem outside =
        until(
            "the button",
            () ->
                visible(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> item.getText().equals("Open in Browser"))
                    .findFirst()
                    .orElse(null));
    act(() -> send(outside, SWT.Selection, null));
    URL page = until("the page", OutsideBrowser.OPENED::poll);
    assertTrue(Files.readString(Path.of(page.toURI())).contains("CARGO_SCOOPED"));
  }

  private void selectInExplorer() {
    IViewPart explorer = get(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    StructuredSelection file = new StructuredSelection(project.getFile(AI));
    until(
        "the file in the explorer",
        () -> {
          ((ISetSelectionTarget) explorer).selectReveal(file);
          return explorer.getSite().getSelectionProvider().getSelection()
                  instanceof IStructuredSelection now
              && now.toList().equals(file.toList());
        });
  }

  private void untilThere(String selector) {
    until(selector, () -> evaluate("document.querySelector('" + selector + "') != null"));
  }

  private void clickOn(String element) {
    until(
        element,
        () -> evaluate(element + "?.dispatchEvent(new MouseEvent('click', {bubbles: true}))"));
  }

  private Object evaluate(String expression) {
    try {
      return browser.getUrl().startsWith("file:") ? browser.evaluate("return " + expression) : null;
    } catch (SWTException stillLoading) {
      return null;
    }
  }
}
