package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.press;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.choose;
import static dev.oxp.eclipse.workbench.Widgets.menu;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.push;
import static dev.oxp.eclipse.workbench.Widgets.row;
import static dev.oxp.eclipse.workbench.Widgets.text;
import static dev.oxp.eclipse.workbench.Widgets.untilNoDialog;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

final class ProblemsIT extends InPack {
  private static final String OTHER = "AIs/otherAI.plist";

  @Test
  void aTypedMistakeIsMarkedAndFixed() {
    IMarker marker = misspell();
    assertEquals(
        get(() -> document().get().indexOf("COLECT")), marker.getAttribute(IMarker.CHAR_START, -1));
    press("ctrl+1");
    row("Write `COLLECT`");
    photograph("quickFixes");
    choose("Write `COLLECT`");
    untilText("setStateTo: COLLECT");
    until("no marker", () -> markers(AI).isEmpty());
    assertTrue(get(editor::isDirty));
  }

  @Test
  void aClosedFileWithCrlfIsFixedFromTheProblemsView() throws Exception {
    String text = "{\r\n// é\r\nGLOBAL = {\r\nUPDATE = (\"pauseAI:5\");\r\n};\r\n}\r\n";
    write(OTHER, text);
    assertEquals(
        text.indexOf("pauseAI"), marker(OTHER, "space").getAttribute(IMarker.CHAR_START, -1), 1);
    act(() -> page().showView(IPageLayout.ID_PROBLEM_VIEW));
    node("A space must follow");
    press("ctrl+1");
    row("Write `pauseAI: 5`");
    push("Finish");
    until("the fix", () -> Files.readString(path(OTHER)).equals(text.replace(":5", ": 5")));
    untilNoDialog();
  }

  @Test
  void aFixCreatesAFile() throws Exception {
    project.getFolder("Config").delete(true, null);
    act(
        () ->
            document()
                .set(document().get().replace("performCollect", "\"commsMessage: [tug_hello]\"")));
    shownMarker("tug_hello");
    select("tug_«»hello");
    press("ctrl+1");
    choose("Create `tug_hello`");
    until("the file", () -> project.getFile("Config/descriptions.plist").exists());
    until(
        "no marker",
        () ->
            markers(AI).stream()
                .noneMatch(each -> each.getAttribute(IMarker.MESSAGE, "").contains("tug_hello")));
  }

  @Test
  void aScriptInAnotherEditorIsCheckedAsItIsTyped() throws Exception {
    String script = "Scripts/salvage-tug.js";
    write(
        script,
        """
        this.name = "tug";
        this.shipSpawned = function () { this.ship.switchAI("salvageTugAI.plist"); };
        """);
    IDE.setDefaultEditor(project.getFile(script), EditorsUI.DEFAULT_TEXT_EDITOR_ID);
    open(script);
    assertEquals(EditorsUI.DEFAULT_TEXT_EDITOR_ID, editor.getSite().getId());
    select("function («»)");
    type("{");
    marker(script, "[script-syntax]");
    press("BackSpace");
    untilText("function ()");

    select("salvage«»TugAI");
    menu("Oolite", "Open Declaration");
    until("the AI", () -> page().getActiveEditor().getTitle().equals("salvageTugAI.plist"));
  }

  @Test
  void onlyAPacksPlistsAreTaken() throws Exception {
    open("manifest.plist");
    untilColour("identifier", "key");

    project = project("An App", null);
    write("Info.plist", "{ name = \"app\" /* no Oolite */ }");
    IFile info = project.getFile("Info.plist");
    assertNull(info.getContentDescription());
    assertNull(get(() -> IDE.getDefaultEditor(info, true)));
  }

  @Test
  void aFileIsSavedAgainAsUtf8() throws Exception {
    String text = "{ GLOBAL = {}; }\n";
    write(OTHER, text.getBytes(StandardCharsets.UTF_16));
    IMarker marker = marker(OTHER, "[wrong-encoding]");
    act(
        () ->
            Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                .filter(fix -> fix.getLabel().contains("UTF-8"))
                .findFirst()
                .orElseThrow()
                .run(marker));
    until("UTF-8", () -> Arrays.equals(text.getBytes(UTF_8), Files.readAllBytes(path(OTHER))));
  }
}
