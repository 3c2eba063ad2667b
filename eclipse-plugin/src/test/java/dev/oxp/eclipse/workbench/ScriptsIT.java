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
import static dev.oxp.eclipse.workbench.Widgets.fill;
import static dev.oxp.eclipse.workbench.Widgets.node;
import static dev.oxp.eclipse.workbench.Widgets.popupText;
import static dev.oxp.eclipse.workbench.Widgets.push;
import static dev.oxp.eclipse.workbench.Widgets.row;
import static dev.oxp.eclipse.workbench.Widgets.text;
import static dev.oxp.eclipse.workbench.Widgets.tick;
import static dev.oxp.eclipse.workbench.Widgets.tickBox;
import static dev.oxp.eclipse.workbench.Widgets.untilNoDialog;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IFileEditorMapping;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.internal.registry.EditorRegistry;
import org.eclipse.ui.internal.registry.FileEditorMapping;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

final class ScriptsIT extends InPack {
  private static final String SCRIPT = "Scripts/depot.js";
  private static final String OTHER = "Scripts/signs.js";
  private static final String SHIPS = "Config/shipdata.plist";
  private static final String EMPTY_LINE = "1);\n\t«»\n";

  @BeforeEach
  void openStationScript() throws Exception {
    write(
        SHIPS,
        """
        {
          depot = { like_ship = "coriolis-station"; roles = "depot_station"; script = "depot.js"; };
          guard = { like_ship = "viper"; roles = "depot_guard"; script = "signs.js"; };
        }
        """);
    write(OTHER, "this.$sign = \"depot_guard\";\n");
    write(
        SCRIPT,
        """
        "use strict";
        this.name = 'depot'; // It's a station.
        this.$label = "depot_guard";
        this.$plain = function (text) { return text.replace(/["(]/g, "") + 12 / size / 3; };
        this.otherShipDocked = function (whom) {
        \tsystem.addShips("depot_guard", 1);
        \t
        \tthis.$plain(whom.name);
        };
        """);
    open(SCRIPT);
    marker(SCRIPT, "`size`");
  }

  @Test
  void aStationsMembersAreCompleted() {
    completeUnasked(true);
    act(() -> page().closeAllEditors(false));
    open(SCRIPT);
    select(EMPTY_LINE);
    type("this.ship.");
    row("launchShipWithRole");
    photograph("scriptMembers");
    choose("launchShipWithRole");
    untilText("\tthis.ship.launchShipWithRole");
  }

  @Test
  void aRoleIsCompletedUnderItsSignature() {
    select(EMPTY_LINE);
    type("whom.hasRole(\"depot_");
    untilText("whom.hasRole(\"depot_\")");
    until("the signature", () -> popupText("hasRole(role"));
    press("ctrl+space");
    row("depot_guard");
    photograph("scriptRole");
    choose("depot_guard");
    untilText("whom.hasRole(\"depot_guard\")");
  }

  @Test
  void theSignatureFollowsTheCursor() {
    select("\"depot_guard\", «»1");
    press("ctrl+shift+space");
    StyledText signature = text("addShips(role");
    until("the second parameter", () -> isBold(signature, "count"));
    press("Left Left Left");
    until("the first", () -> isBold(signature, "role") && !isBold(signature, "count"));
    press("End");
    until("its end", signature::isDisposed);
  }

  private static boolean isBold(StyledText text, String word) {
    var style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
    return style != null && style.fontStyle == SWT.BOLD;
  }

  @Test
  void aRoleIsRenamedThroughThePreview() throws Exception {
    select("addShips(\"depot«»_guard");
    press("alt+shift+r");
    fill("New name:", "depot_patrol");
    push("OK");
    var top = tickBox("2 unticked");
    until(
        "room for the rows",
        () -> top.getParent().getSize().y > 7 * top.getParent().getItemHeight());
    assertTrue(get(tickBox("addShips")::getChecked));
    assertFalse(get(tickBox("$label")::getChecked));
    assertFalse(get(tickBox("$sign")::getChecked));
    photograph("scriptRenamePreview");
    tick(tickBox("$sign"));
    push("OK");
    untilText("addShips(\"depot_patrol\"");
    untilNoDialog();
    assertTrue(get(() -> document().get()).contains("$label = \"depot_guard\""));
    assertTrue(Files.readString(path(OTHER)).contains("$sign = \"depot_patrol\""));
    assertTrue(Files.readString(path(SHIPS)).contains("roles = \"depot_patrol\""));
  }

  @Test
  void aMemberIsExplainedFoundAndOutlined() {
    insist(
        "the hover",
        () -> {
          pointAway();
          point(get(() -> placeOf(widget, widget.getText().indexOf("ddShips"))));
        },
        () -> popupText("addShips"));
    pointAway();
    until("the hover's end", () -> popupText("addShips") == null);

    select("\tthis.$pl«»ain");
    press("F3");
    until("the definition", () -> widget.getLineAtOffset(widget.getCaretOffset()) == 3);

    act(() -> page().showView(IPageLayout.ID_OUTLINE));
    node("otherShipDocked");
    untilSelected("otherShipDocked");
  }

  @Test
  void coloursBracketsAndCommentsAreAScripts() {
    untilColour("function", "keyword");
    untilColour("depot'", "string");
    untilColour("station", "comment");
    untilColour("[\"(]", "string");
    untilColour("12", "constant");
    assertNull(get(() -> colourOf("size")));

    select("replace(«»");
    press("ctrl+shift+p");
    until("the partner", () -> widget.getText().startsWith(") + 12", widget.getCaretOffset()));

    select(EMPTY_LINE);
    type("var list = ['a");
    untilText("\tvar list = ['a']\n");
    type("'];");
    untilText("\tvar list = ['a'];\n");
    press("ctrl+slash");
    untilText("\t// var list");
    untilColour("list", "comment");
  }

  @Test
  void anAssociationIsKeptAndOtherScriptsAreLeft() throws Exception {
    var editors = (EditorRegistry) PlatformUI.getWorkbench().getEditorRegistry();
    IFileEditorMapping[] before = editors.getFileEditorMappings();
    FileEditorMapping chosen = new FileEditorMapping("js");
    chosen.setDefaultEditor(editors.findEditor(EditorsUI.DEFAULT_TEXT_EDITOR_ID));
    try {
      associate(editors, Stream.concat(Stream.of(before), Stream.of(chosen)));
      open(OTHER);
      assertEquals(EditorsUI.DEFAULT_TEXT_EDITOR_ID, editor.getSite().getId());
    } finally {
      associate(editors, Stream.of(before));
    }

    project = project("A Site", null);
    write("page.js", "var size = 1;\n");
    assertNull(get(() -> IDE.getDefaultEditor(project.getFile("page.js"), true)));
  }

  /** As the page File Associations does. The platform has no public way. */
  private static void associate(EditorRegistry editors, Stream<IFileEditorMapping> mappings) {
    act(() -> editors.setFileEditorMappings(mappings.toArray(FileEditorMapping[]::new)));
  }
}
