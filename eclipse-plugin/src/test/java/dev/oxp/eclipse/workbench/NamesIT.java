package dev.oxp.eclipse.workbench;

import static dev.oxp.eclipse.workbench.Bench.get;
import static dev.oxp.eclipse.workbench.Bench.photograph;
import static dev.oxp.eclipse.workbench.Bench.press;
import static dev.oxp.eclipse.workbench.Bench.until;
import static dev.oxp.eclipse.workbench.Widgets.choose;
import static dev.oxp.eclipse.workbench.Widgets.fill;
import static dev.oxp.eclipse.workbench.Widgets.label;
import static dev.oxp.eclipse.workbench.Widgets.push;
import static dev.oxp.eclipse.workbench.Widgets.row;
import static dev.oxp.eclipse.workbench.Widgets.text;
import static dev.oxp.eclipse.workbench.Widgets.untilNoDialog;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

final class NamesIT extends InPack {
  private static final String SHIPS = "Config/shipdata.plist";
  private static final String SHIP =
      "{ tug = { ai_type = \"salvageTugAI.plist\"; name = \"Zoë\"; }; }\r\n";

  @Test
  void aReferenceLeadsToItsDeclarationAndBack() {
    select("setStateTo: FL«»EE");
    press("F3");
    untilSelected("FLEE");
    assertEquals(
        get(() -> document().get().indexOf("FLEE = {")), get(() -> widget.getSelection().x));

    press("ctrl+shift+g");
    Table found = row("FLEE = {");
    until("all three places", () -> found.getItemCount() == 3);
    choose("plist:10:");
    until("the use", () -> widget.getLineAtOffset(widget.getCaretOffset()) == 9);
  }

  @Test
  void aRenameIsPreviewedOrRefused() {
    select("FL«»EE = {");
    press("alt+shift+r");
    fill("New name:", "SEARCH");
    push("OK");
    label("SEARCH");
    photograph("renameRefused");
    fill("New name:", "RUN");
    push("Preview");
    text("RUN = {");
    assertFalse(get(() -> document().get()).contains("RUN"));
    photograph("renamePreview");
    push("OK");
    untilText("setStateTo: RUN");
    untilNoDialog();
    assertFalse(get(() -> document().get()).contains("FLEE"));
  }

  @Test
  void renamingAFilesNameMovesTheFile() throws Exception {
    String marked = "\uFEFF{ GLOBAL = { ENTER = (\"switchAITo: salvageTugAI.plist\"); }; }";
    write("AIs/markedAI.plist", marked);
    write("Config/shipdata-overrides.plist", "\uFEFF" + SHIP);
    write(SHIPS, SHIP);
    open(SHIPS);
    select("salvage«»TugAI");
    press("alt+shift+r");
    fill("New name:", "haulerAI.plist");
    push("OK");
    until("the move", () -> project.getFile("AIs/haulerAI.plist").exists());
    untilNoDialog();
    assertEquals(
        marked.replace("salvageTug", "hauler"), Files.readString(path("AIs/markedAI.plist")));
    assertEquals(
        "\uFEFF" + SHIP.replace("salvageTug", "hauler"),
        Files.readString(path("Config/shipdata-overrides.plist")));
    until(
        "the saved text",
        () -> Files.readString(path(SHIPS)).equals(SHIP.replace("salvageTug", "hauler")));
  }

  @Test
  void aClosedFileInAnotherEncodingIsNotSpoilt() throws Exception {
    byte[] bytes = SHIP.getBytes(StandardCharsets.ISO_8859_1);
    write(SHIPS, bytes);
    write("AIs/otherAI.plist", "{ GLOBAL = { ENTER = (\"switchAITo: salvageTugAI.plist\"); }; }");
    open("AIs/otherAI.plist");
    select("salvage«»TugAI");
    press("alt+shift+r");
    fill("New name:", "haulerAI.plist");
    push("OK");
    label("would spoil");
    assertArrayEquals(bytes, Files.readAllBytes(path(SHIPS)));
  }
}
