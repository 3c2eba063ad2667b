package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesIT extends WithServer {
  private static final String SHIPDATA = "Config/shipdata.plist";
  private static final String SCRIPT = "Config/script.js";
  private static final String PACK =
      """
      //- Config/shipdata.plist
      { base_tug = { like_ship = adder; ai_type = tugAI.plist; roles = "tugboat(0.5) EQ_TUG_MINE"; pilot = tug_owner;
          model = "tug.dat"; materials = { "hull.png" = {}; }; };
        big_tug = { like_ship = "base_tug"; escort_role = "[base_tug]"; subentities = ("base_tug 0 0 0 1 0 0 0"); }; }
      //- Config/shipdata-overrides.plist
      { base_tug = { missile_role = EQ_TUG_MINE; }; }
      //- Config/characters.plist
      <?xml version="1.0"?><plist><dict><key>tug_owner</key><dict/></dict></plist>
      //- Config/equipment.plist
      ((1, 10, Mine, EQ_TUG_MINE, Stops))
      //- Config/descriptions.plist
      { tug_hail = "Ahoy"; tug_long = "One\\n\\"two\\" [tug_hail] and [tug_hail|x]"; }
      //- AIs/tugAI.plist
      { GLOBAL = { ENTER = ("setStateTo: TOWING", "commsMessage: [tug_hail]"); };
        TOWING = { UPDATE = ("scanForNearestShipHavingAnyRole: pirate tugboat"); }; }
      //- AIs/otherAI.plist
      { GLOBAL = { ENTER = ("switchAITo: tugAI.plist", "setStateTo: TOWING"); }; }
      //- Models/tug.dat
      NVERTS 3 NFACES 1 VERTEX 0 0 0 1 0 0 0 1 0 FACES 0 0 0 0 0 1 3 0 1 2 TEXTURES hull.png 1 1 0 0 1 0 0 1 END
      //- Tests/tug.js
      system.addShips("tugboat", 1);
      //- Textures/hull.png
      png
      //- Missions/tug.mission
      mission tug_job { worldScript: TugScript completedCallback: $paid }
      mission tug_next { offer: { after: tug_job } }
      //- Config/script.js
      this.name = "TugScript";
      this.$paid = function () { system.addShips("[base_tug]", 1)[0].switchAI("tugAI.plist"); };
      this.shipDied = function (whom) {
        if (whom.primaryRole === 'tugboat' && missionVariables.tug_job_status) { this.$paid(); }
        player.consoleMessage(expandDescription("[tug_hail]") + ["EQ_TUG_MINE_DAMAGED"] + worldScripts.TugScript);
      };
      """;

  private static WorkspaceEdit rename(Editor editor, String name) {
    return editor.service.rename(new RenameParams(editor.id(), editor.position(), name)).join();
  }

  private static String refusal(Editor editor, String name) {
    return assertThrows(CompletionException.class, () -> rename(editor, name))
        .getCause()
        .getMessage();
  }

  private static List<String> places(Editor editor, List<? extends Location> found) {
    return found.stream()
        .map(
            place ->
                editor.name(place.getUri()) + ":" + (place.getRange().getStart().getLine() + 1))
        .toList();
  }

  /**
   * In this pack each name is only ever itself, so a rename must do what a plain replacement does.
   */
  @ParameterizedTest
  @CsvSource({
    "AIs/tugAI.plist, TOWING, PULLING, AIs/tugAI.plist:2",
    "Config/script.js, base_tug, small_tug, Config/shipdata.plist:1",
    "Config/script.js, tugboat, hauler, Config/shipdata.plist:1",
    "Config/shipdata.plist, tug_owner, tug_boss, Config/characters.plist:1",
    "AIs/tugAI.plist, tug_hail, tug_call, Config/descriptions.plist:1",
    "Config/script.js, EQ_TUG_MINE, EQ_TOW_MINE, Config/equipment.plist:1",
    "Missions/tug.mission, $paid, $done, Config/script.js:2",
    "Missions/tug.mission, TugScript, TowScript, Config/script.js:1",
    "Config/script.js, tug_job, tug_task, Missions/tug.mission:1",
    "Config/script.js, tugAI.plist, towAI.plist, AIs/tugAI.plist:1",
    "Config/shipdata.plist, hull.png, skin.png, Textures/hull.png:1"
  })
  void aNameIsFollowedAcrossFilesAndLanguages(String from, String old, String name, String home)
      throws IOException {
    Editor editor = open(PACK).at(from, old);
    Editor expected = open(PACK.replace(old, name));
    List<String> files =
        PACK.replace(old, name)
            .lines()
            .filter(line -> line.startsWith("//- "))
            .map(line -> line.substring(4))
            .toList();
    long uses =
        PACK.lines()
            .filter(line -> !line.startsWith("//- "))
            .mapToLong(
                line -> Pattern.compile(old, Pattern.LITERAL).matcher(line).results().count())
            .sum();

    assertEquals(
        List.of(home),
        places(
            editor,
            editor
                .service
                .definition(new DefinitionParams(editor.id(), editor.position()))
                .join()
                .getLeft()));
    assertEquals(
        uses,
        editor
            .service
            .references(
                new ReferenceParams(editor.id(), editor.position(), new ReferenceContext(true)))
            .join()
            .size());
    assertEquals(
        old,
        editor
            .service
            .prepareRename(new PrepareRenameParams(editor.id(), editor.position()))
            .join()
            .getSecond()
            .getPlaceholder());
    editor.apply(rename(editor, name));
    files.forEach(file -> assertEquals(expected.text(file), editor.text(file)));
  }

  @Test
  void highlightsTellADefinitionFromAUse() {
    Editor editor = open(PACK).at("AIs/tugAI.plist", "TOWING");
    assertEquals(
        List.of("Read TOWING", "Write TOWING"),
        editor
            .service
            .documentHighlight(new DocumentHighlightParams(editor.id(), editor.position()))
            .join()
            .stream()
            .map(mark -> mark.getKind() + " " + editor.text(editor.path, mark.getRange()))
            .toList());
  }

  @Test
  void aBareNameGetsQuotesAndAFileKeepsItsExtension() throws IOException {
    Editor editor = open(PACK).at(SHIPDATA, "tugAI.plist");
    editor.apply(rename(editor, "my AI"));
    assertHas(editor.text(), "ai_type = \"my AI.plist\";");
    assertTrue(Files.exists(editor.file("AIs/my AI.plist")));
  }

  @Test
  void whatIsTheGamesIsRefused() {
    assertHas(
        refusal(open(PACK).at(SHIPDATA, "adder"), "x"), "`adder` is the game's", "never changes");
    assertHas(refusal(open(PACK).at("AIs/tugAI.plist", "GLOBAL"), "x"), "is the game's");
    assertHas(
        refusal(open("//- Config/shipdata.plist\n{ a = { roles = pir§ate; }; }"), "x"),
        "is the game's");
  }

  @Test
  void aNameThatWillNotDoIsRefused() {
    assertHas(refusal(open(PACK).at(SHIPDATA, "base_tug"), "big_tug"), "exists already");
    assertHas(refusal(open(PACK).at(SHIPDATA, "base_tug"), "a\"b"), "can have only");
    assertHas(refusal(open(PACK).at(SHIPDATA, "tugAI"), "../x.plist"), "can have only");
    assertHas(refusal(open(PACK).at(SHIPDATA, "tugAI"), "OTHERAI.plist"), "exists already");
    assertHas(refusal(open(PACK).at(SCRIPT, "$paid"), "shipDied"), "exists already");
  }

  @Test
  void aDependencyIsReadButNeverChanged() throws IOException {
    Path archive = folder.resolve("dep.oxz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry(SHIPDATA));
      zip.write("{\ntheirs = { escort_ship = mine; }; }".getBytes(UTF_8));
    }
    Editor editor =
        open(
            """
            //- oxp.json
            {"with": ["../../dep.oxz"]}
            //- Config/shipdata.plist
            { mine = { like_ship = the§irs; }; }\
            """);
    Location home =
        editor
            .service
            .definition(new DefinitionParams(editor.id(), editor.position()))
            .join()
            .getLeft()
            .get(0);

    assertHas(
        Files.readAllLines(Path.of(URI.create(home.getUri())))
            .get(home.getRange().getStart().getLine()),
        "theirs = {");
    assertHas(refusal(editor, "x"), "belongs to dep.oxz", "never changes");
    assertEquals(1, rename(editor.at(SHIPDATA, "mine"), "ours").getDocumentChanges().size());
    assertHas(
        message(),
        "still used in packs that a rename never changes: dep.oxz/Config/shipdata.plist:2");
  }

  @Test
  void aStringThatMayBeTheNameIsLeftAndListed() {
    Editor editor =
        open(
            """
            //- Config/shipdata.plist
            { my§_tug = {}; }
            //- Config/script.js

            var key = 'my_tug';\
            """);
    assertEquals(1, rename(editor, "x").getDocumentChanges().size());
    assertHas(message(), "may mean something else: Config/script.js:2");
  }

  @Test
  void renamingAFileInTheEditorChangesWhatNamesIt() throws IOException {
    Editor editor = open(PACK);
    editor.apply(
        connection
            .server
            .getWorkspaceService()
            .willRenameFiles(
                new RenameFilesParams(
                    List.of(
                        new FileRename(
                            editor.uri("Models/tug.dat"), editor.uri("Models/tow.dat")))))
            .join());
    assertHas(editor.text(SHIPDATA), "model = \"tow.dat\"");
  }

  @Test
  void filesAreLinksAndDefinitionsCanBeSearched() {
    Editor editor = open(PACK).at(SHIPDATA, "{");
    assertEquals(
        List.of("AIs/tugAI.plist", "Models/tug.dat", "Textures/hull.png"),
        editor.service.documentLink(new DocumentLinkParams(editor.id())).join().stream()
            .map(link -> editor.name(link.getTarget()))
            .toList());
    Either<?, ?> found =
        connection.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("bgtug")).join();
    assertHas(found.get().toString(), "big_tug", "shipdata.plist");
    assertFalse(found.get().toString().contains("base_tug"));
  }
}
