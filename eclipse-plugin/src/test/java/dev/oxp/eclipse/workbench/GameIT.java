package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.menu;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

final class GameIT extends InPack {
  private static final String SCRIPT = "Config/script.js";
  private static final String HANDLER =
      """
      "use strict";
      this.name = "gift";
      this.$weigh = function (cargo) {
      \treturn cargo.mass;
      };
      """;

  private void openGift() throws Exception {
    project = project("gift.oxp", null);
    write(
        "manifest.plist",
        "{ identifier = gift; title = Gift; version = 1; required_oolite_version = 1.90; }");
    write(SCRIPT, HANDLER);
    open(SCRIPT);
  }

  @AfterEach
  void forgetTheGame() {
    InstanceScope.INSTANCE.getNode("dev.oxp.eclipse").remove("game");
  }

  @Test
  void runInOoliteShowsFaultsEvaluatesAndReplaces() throws Exception {
    openGift();
    Path game = Bench.TARGET.resolve("../../cli/src/test/stand-in/oolite.app").normalize();
    InstanceScope.INSTANCE.getNode("dev.oxp.eclipse").put("game", game.toString());
    act(() -> page().showView(IPageLayout.ID_PROJECT_EXPLORER));
    node(project.getName());
    menu("Oolite", "Run in Oolite");
    text("script.js:4:9");
    StyledText console = text("Type JavaScript");
    until("the focus", console::forceFocus);
    act(() -> console.setCaretOffset(console.getCharCount()));
    type("6 * 7");
    Bench.press("Return");
    text("\n42\n");
    write(SCRIPT, HANDLER.replace("mass", "mass * 2"));
    text("replaced `$weigh`");
    photograph("in-oolite");

    assertTrue(isGameRunning());
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    consoles.removeConsoles(consoles.getConsoles());
    until("the game to end with its console", () -> !isGameRunning());
  }

  private static boolean isGameRunning() {
    return ProcessHandle.current()
        .descendants()
        .anyMatch(each -> each.info().commandLine().orElse("").contains("StandInGame"));
  }

  @Test
  void aLogsFaultsAreProblemsUntilItIsClosed() throws Exception {
    openGift();
    write(
        "player.log",
        "10:00:00.000 [script.javaScript.exception.unexpectedType]: ***** JavaScript exception"
            + " (gift): TypeError: cargo is undefined\n");
    get(
        () ->
            IDE.openEditor(
                page(), project.getFile("player.log"), "org.eclipse.ui.DefaultTextEditor"));
    Bench.command("dev.oxp.eclipse.openLog");
    assertEquals(4, marker(SCRIPT, "cargo is undefined").getAttribute(IMarker.LINE_NUMBER, 0));
    photograph("log");
    Bench.command("dev.oxp.eclipse.closeLog");
    until("no marker", () -> markers(SCRIPT).isEmpty());
  }
}
