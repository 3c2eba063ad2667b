package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.act;
import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.insist;
import static dev.oxp.eclipse.workbench.Bench.page;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.point;
import static dev.oxp.eclipse.workbench.Bench.pointAway;
import static dev.oxp.eclipse.workbench.Bench.press;
import static dev.oxp.eclipse.workbench.Bench.type;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.choose;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.popupText;
import static dev.oxp.eclipse.workbench.Widgets.row;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Test;

final class EditingIT extends InPack {
  @Test
  void aMethodIsCompletedWithItsDocs() {
    completeUnasked(true);
    act(() -> page().closeAllEditors(false));
    open(AI);
    untilLens(0);
    select("(performCo«llect»)");
    press("BackSpace BackSpace BackSpace");
    untilText("(perform)");
    type("F");
    insist("the docs", () -> row("performFlee"), () -> popupText("target"));
    photograph("completion");
    choose("performFlee");
    untilText("ENTER = (performFlee);");
  }

  @Test
  void aSnippetKeepsTheLineEndsAndLeadsFromFieldToField() throws Exception {
    write("AIs/crlfAI.plist", "{\r\n\tGLOBAL = {};\r\n\t\r\n}\r\n");
    open("AIs/crlfAI.plist");
    untilLens(0);
    select("};\r\n\t«»");
    press("ctrl+space");
    choose("state");
    until("the first field", () -> widget.getSelectionCount() > 0);
    type("HIDE");
    untilText("\tHIDE = {\r\n\t\t");
    int caret = get(widget::getCaretOffset);
    press("Tab");
    until("the next field", () -> widget.getCaretOffset() > caret + 1);
    assertFalse(get(() -> document().get()).replace("\r\n", "").matches("(?s).*[\n$].*"));
  }

  @Test
  void aHoverExplainsAKey() throws Exception {
    write(
        "Config/shipdata.plist",
        """
        {
          base = { is_template = yes; max_energy = 200; };
          tug = { like_ship = base; max_flight_speed = 90; };
        }
        """);
    open("Config/shipdata.plist");
    untilColour("max_energy", "key");
    untilLens(1);
    untilLens(2);
    String hover =
        insist(
            "the hover",
            () -> {
              pointAway();
              point(get(() -> placeOf(widget, widget.getText().indexOf("flight_speed"))));
            },
            () -> popupText("max_flight_speed"));
    assertFalse(hover.matches("(?s).*(\\*\\*|`|<p>).*"));
    photograph("hover");
  }

  @Test
  void bracketsCloseAndCommentsToggle() {
    select("(performCollect);«»");
    type("\nPING = (\"a: )\");");
    untilText("(performCollect);\n\t\tPING = (\"a: )\");\n");
    select("PING = («»");
    press("ctrl+shift+p");
    until("the partner", () -> widget.getText().startsWith(");", widget.getCaretOffset()));
    press("ctrl+slash");
    untilText("\t\t// PING");
    untilColour("PING", "comment");
    press("ctrl+slash");
    untilText("\t\tPING");
  }

  @Test
  void aFileIsFormattedFoldedAndOutlined() {
    String before = get(() -> document().get());
    select("FLEE«» = {");
    type("   ");
    untilText("FLEE    =");
    press("ctrl+shift+f");
    until("the layout", () -> document().get().equals(before));

    act(() -> page().showView(IPageLayout.ID_OUTLINE));
    node("FLEE");
    untilSelected("FLEE");

    ProjectionViewer viewer = get(() -> (ProjectionViewer) editor.getAdapter(ITextViewer.class));
    until(
        "a fold",
        () -> {
          viewer.getProjectionAnnotationModel().collapseAll(before.indexOf("performFlee"), 1);
          return !widget.getText().contains("performFlee");
        });
  }

  @Test
  void missionsAndXmlAreColoured() throws Exception {
    write(
        "Config/descriptions.plist",
        """
        <?xml version="1.0"?>
        <plist><dict>
        <!-- note -->
        <key>a</key><string>http://b</string>
        </dict></plist>
        """);
    open("Config/descriptions.plist");
    untilColour("note", "comment");
    untilColour("dict", "tag");
    assertNull(get(() -> colourOf("//b")));

    project = project("Courier Run.oxp", "courier-run.oxp");
    open("Missions/courier.mission");
    untilColour("shake", "string");
    untilColour("250", "constant");
    untilColour("payment", "key");
  }
}
