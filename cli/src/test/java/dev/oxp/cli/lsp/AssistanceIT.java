package dev.oxp.cli.lsp;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.junit.jupiter.api.Test;

class AssistanceIT extends WithServer {

  private static String hover(Editor editor) {
    return editor
        .service
        .hover(new HoverParams(editor.id(), editor.position()))
        .join()
        .getContents()
        .getRight()
        .getValue();
  }

  @Test
  void aCompletionIsASnippetWhoseRangeCountsInUtf16() {
    Editor editor = open("//- Config/shipdata.plist\n{ a = { name = \"🚀\"; max_fl§");
    CompletionItem item =
        editor.complete().stream()
            .filter(each -> each.getLabel().equals("max_flight_speed"))
            .findFirst()
            .orElseThrow();

    editor.apply(editor.path, List.of(item.getTextEdit().getLeft()));

    assertEquals(InsertTextFormat.Snippet, item.getInsertTextFormat());
    assertEquals("{ a = { name = \"🚀\"; max_flight_speed = $1;\n", editor.text());
  }

  @Test
  void signatureHelpFollowsTheWords() {
    Editor editor = open("//- AIs/tugAI.plist\n{ A = { B = (\"spawn: alloy §");
    SignatureHelp help =
        editor
            .service
            .signatureHelp(new SignatureHelpParams(editor.id(), editor.position()))
            .join();
    assertEquals("spawn: role number", help.getSignatures().get(0).getLabel());
    assertEquals(1, help.getActiveParameter());
  }

  /** Only the server joins hover to the simulation, which expands the texts. */
  @Test
  void aDescriptionIsExpandedAndStaysText() {
    String texts =
        "//- Config/descriptions.plist\n"
            + "{ hail = \"Ahoy [who] of %H <b>\"; who = (skipper, captain); loop ="
            + " \"[loop][loop]\"; }\n";
    assertHas(
        hover(open(texts + "//- Config/script.js\nexpandDescription(\"[ha§il]\");")),
        "Ahoy skipper of Lave \\<b\\>",
        "Ahoy captain of Lave");
    assertHas(hover(open(texts).at("Config/descriptions.plist", "loop")), "loop");
    String operators =
        """
        //- Config/missiontext.plist
        { §fee = "[n|multiply:3] to %G007001"; }
        //- Config/descriptions.plist
        { n = 4; }
        """;
    assertHas(hover(open(operators)), "> 12 to Esrilees");
  }
}
