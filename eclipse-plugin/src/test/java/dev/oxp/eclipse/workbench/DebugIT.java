package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.command;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.until;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

final class DebugIT extends InPack {
  private static final String SCRIPT =
      """
      this.name = "gift";
      this.startUpComplete = function () {
      \tvar gift = 5;
      \tgift += 2;
      \tplayer.credits += gift;
      };
      this.shipLaunchedFromStation = function () {
      \tplayer.shp.fuel = 0;
      };
      """;

  @BeforeEach
  void writePack() throws Exception {
    InstanceScope.INSTANCE
        .getNode(IDebugUIConstants.PLUGIN_ID)
        .put("org.eclipse.debug.ui.switch_perspective_on_suspend", "always");
    write("Config/script.js", SCRIPT);
    write(
        "Tests/gift.js",
        """
        test("is another", function () {});
        test("pays seven", function () {
        \texpect(player.credits).toBe(107);
        });
        """);
  }

  @AfterEach
  void leaveTheDebugger(TestInfo test) throws DebugException {
    photograph("debugger-" + test.getTestMethod().orElseThrow().getName());
    for (ILaunch launch : launches()) {
      launch.terminate();
    }
    untilEnded();
    act(
        () -> {
          DebugPlugin.getDefault().getLaunchManager().removeLaunches(launches());
          page().resetPerspective();
          PlatformUI.getWorkbench()
              .showPerspective("org.eclipse.ui.resourcePerspective", page().getWorkbenchWindow());
        });
  }

  @Test
  void aTestStopsAtABreakpointAndStepsBothWays() throws DebugException {
    open("Config/script.js");
    doubleClickRulerAt("gift += 2");
    open("Tests/gift.js");
    select("«»expect");
    Widgets.menu("Debug As", "Oolite Test");
    untilStoppedAt("script.js", 4);
    untilRow("gift", "5");
    Bench.press("F6");
    untilStoppedAt("script.js", 5);
    untilRow("gift", "7");
    photograph("debugger");
    command("dev.oxp.eclipse.stepBack");
    untilStoppedAt("script.js", 4);
    untilRow("gift", "5");

    act(
        () -> {
          var watches = DebugPlugin.getDefault().getExpressionManager();
          watches.addExpression(watches.newWatchExpression("gift * 100"));
          page().showView(IDebugUIConstants.ID_EXPRESSION_VIEW);
        });
    untilRow("\"gift * 100\"", "500");
    Stream.of(((IStackFrame) get(DebugUITools::getDebugContext)).getVariables())
        .findFirst()
        .orElseThrow()
        .setValue("gift + 1");
    Bench.press("F8");
    // The changed value fails the expectation, and that stops the run.
    untilStoppedAt("gift.js", 3);
    Bench.press("F8");
    untilEnded();
    Widgets.text("Expected 108 to be 107.");
  }

  @Test
  void aWholeRunStopsAtAnException() {
    act(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    Widgets.node(project.getName());
    Widgets.menu("Debug As", "Oolite Pack");
    untilStoppedAt("script.js", 8);
  }

  @Test
  void anAiStopsOnlyWhereItsConditionHolds() {
    // The first of these runs first, but never in that state.
    doubleClickRulerAt("ENTER = (\"setStateTo: SEARCH");
    doubleClickRulerAt("ENTER = (performCollect");
    act(() -> page().showView(IDebugUIConstants.ID_BREAKPOINT_VIEW));
    Widgets.node("salvageTugAI.plist:3");
    command("dev.oxp.eclipse.condition");
    Widgets.fill("Stop only if this JavaScript is true:", "state === 'FLEE'");
    Widgets.push("OK");
    Widgets.node("salvageTugAI.plist:3 if state");
    Widgets.untilNoDialog();
    focus();
    Widgets.menu("Debug As", "Oolite Test");
    Widgets.choose("a tug collects");
    untilStoppedAt("salvageTugAI.plist", 13);
    act(() -> page().showView(IDebugUIConstants.ID_VARIABLE_VIEW));
    untilRow("state", "\"COLLECT\"");
  }

  @Test
  void aConfigurationWithAWrongTestSaysSo() {
    act(
        () -> {
          var type =
              DebugPlugin.getDefault()
                  .getLaunchManager()
                  .getLaunchConfigurationType("dev.oxp.eclipse.launch");
          var stored = new StructuredSelection(type.newInstance(null, "By hand").doSave());
          Display.getCurrent()
              .asyncExec(
                  () ->
                      DebugUITools.openLaunchConfigurationDialogOnGroup(
                          Bench.window(), stored, IDebugUIConstants.ID_DEBUG_LAUNCH_GROUP));
        });
    Widgets.fill("Pack:", project.getLocation().toOSString());
    Widgets.fill("Test:", "pays nine");
    Widgets.fill("Seed:", "3");
    photograph("debug-configuration");
    Widgets.push("Debug");
    Widgets.label("pays nine");
    untilEnded();
  }

  private void doubleClickRulerAt(String text) {
    int before = breakpoints();
    Bench.point(
        get(
            () ->
                new Point(
                    editor.getAdapter(IVerticalRulerInfo.class).getControl().toDisplay(5, 0).x,
                    placeOf(widget, widget.getText().indexOf(text)).y)));
    Bench.run("xdotool", "click", "--repeat", "2", "--delay", "30", "1");
    until("the breakpoint", () -> breakpoints() > before);
  }

  private static int breakpoints() {
    return DebugPlugin.getDefault().getBreakpointManager().getBreakpoints().length;
  }

  /** The frame is selected in the Debug view, and its line is marked in the editor. */
  private static void untilStoppedAt(String file, int line) {
    until(
        "a stop at line " + line,
        () ->
            DebugUITools.getDebugContext() instanceof IStackFrame frame
                && frame.isSuspended()
                && frame.getLineNumber() == line
                && page().getActiveEditor() instanceof ITextEditor shown
                && shown.getTitle().equals(file)
                && pointsAt(shown, line));
  }

  /** The instruction pointer colours the line behind its text. */
  private static boolean pointsAt(ITextEditor shown, int line) {
    StyledText text = (StyledText) shown.getAdapter(Control.class);
    StyleRange style = text.getStyleRangeAtOffset(text.getOffsetAtLine(line - 1));
    return style != null && style.background != null;
  }

  private static void untilRow(String name, String value) {
    until(
        name + " to be " + value,
        () ->
            Widgets.visible(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(row -> row.getText(0).equals(name) && row.getText(1).equals(value)));
  }

  private static ILaunch[] launches() {
    return DebugPlugin.getDefault().getLaunchManager().getLaunches();
  }

  private static void untilEnded() {
    until("the end of the run", () -> Stream.of(launches()).allMatch(ILaunch::isTerminated));
  }
}
