package dev.oxp.cli.dap;

import static dev.oxp.cli.dap.DapClient.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a launch takes, and what it refuses. */
class LaunchTest extends WithAdapter {
  private static final String PACK =
      """
      //- Config/script.js
      this.startUp = function () {
        log("rolled " + Math.random() + "\\u001b[2J");
      };
      //- Tests/a.js
      test("It", function () { debugger; });
      test("twice", function () {});
      //- Tests/b.js
      test("twice", function () { log("in b"); });
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"pack": ""}            | `pack` must be the path of the pack to debug
          {"pack": 3}             | `pack` must be a text in quotes
          {"pack": "absent.oxp"}  | absent.oxp
          {"seed": 1.5}           | `seed` must be a whole number
          {"seed": "one"}         | `seed` must be a whole number
          {"with": [1]}           | `with` must be a list of paths
          {"with": ["absent"]}    | absent
          {"game": "absent"}      | absent
          {"save": "absent.save"} | absent.save cannot be opened
          {"exceptionAt": "a:1"}  | `exceptionAt` must be a script's path
          {"stopOnEntry": "yes"}  | `stopOnEntry` must be true or false
          {"test": "other"}       | No test is named `other`. There are `It`
          {"test": "twice"}       | Several tests are named `twice`
          """)
  void aBadLaunchIsRefusedAndAnotherMayFollow(String fields, String message) throws Exception {
    write(PACK);
    Map<String, Object> request = new HashMap<>(Map.of("pack", pack.toString(), "game", "none"));
    request.putAll(new Gson().fromJson(fields, JsonObject.class).asMap());
    String refusal = client.refusal("launch", request);
    assertTrue(refusal.contains(message) && !refusal.contains("a bug"), refusal);
    launch(Map.of("test", "it"));
    assertEquals("breakpoint a.js:1", start());
  }

  @Test
  void aMissionFileWithAnErrorIsNamed() throws Exception {
    write("//- Missions/a.mission\n\nmission a_job { galaxy: ninth }");
    String refusal = client.refusal("launch", Map.of("pack", pack.toString(), "game", "none"));
    assertTrue(refusal.contains("a.mission:2: "), refusal);
  }

  @Test
  void thePackMayBeOneTestFile() throws Exception {
    write(PACK);
    launch(Map.of("pack", pack.resolve("Tests/b.js").toString(), "test", "twice"));
    assertEquals("exit 0", start());
    assertOutput("in b");
  }

  private String rollWith(Object seed) throws Exception {
    hangUp();
    connect();
    launch(Map.of("test", "It", "seed", seed, "noDebug", true));
    assertEquals("exit 0", start());
    assertOutput("?[2J");
    return client.output().lines().findFirst().orElseThrow();
  }

  @Test
  void theSeedDecidesChance() throws Exception {
    write(PACK);
    assertEquals(rollWith(5), rollWith("5"));
    assertNotEquals(rollWith(5), rollWith(6));
  }

  @Test
  void aSavedGameIsWhereTheRunStarts() throws Exception {
    write(PACK);
    Path save = folder.resolve("a.oolite-save");
    Files.writeString(
        save,
        "{ player_name = A; ship_desc = \"cobra3-player\"; galaxy_number = 0; current_system_name ="
            + " Leesti; credits = 4200; mission_variables = { mission_a_stage = 3; }; }");
    launch(Map.of("test", "It", "save", save.toString()));
    start();
    assertEquals(
        "[\"Leesti\", 420, 3]", watch("[system.name, player.credits, missionVariables.a_stage]"));
  }

  @Test
  void breakpointsMayComeBeforeTheLaunch() throws Exception {
    write(PACK);
    assertEquals(List.of("The run has not started yet."), breakAt(SCRIPT, 1));
    client.ask("configurationDone", Map.of());
    launch(Map.of("test", "It"));
    JsonObject placed = client.await("breakpoint").getAsJsonObject("breakpoint");
    assertEquals("true 2", text(placed, "verified") + " " + text(placed, "line"));
    client.await("stopped");
    assertEquals("startUp script.js:2", stack().get(0));
  }

  @Test
  void linesMayCountFromZero() throws Exception {
    write(PACK);
    client.ask("initialize", Map.of("adapterID", "oxp", "linesStartAt1", false));
    launch(Map.of("test", "It"));
    assertEquals(List.of("1"), breakAt(SCRIPT, 1));
    assertEquals("breakpoint script.js:1", start());
  }

  @Test
  void aScriptInAnArchiveIsShownByItsNumber() throws Exception {
    write(PACK);
    Path archive = folder.resolve("other.oxz");
    String script = "this.name = 'other';\ndebugger;\n";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("manifest.plist"));
      zip.write(
          Files.readString(pack.resolve("manifest.plist"))
              .replace("= a;", "= other;")
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("Config/script.js"));
      zip.write(script.getBytes(UTF_8));
    }
    launch(Map.of("test", "It", "with", List.of(archive.toString())));
    assertEquals("breakpoint script.js:2", start());
    int number = frames().get(0).getAsJsonObject("source").get("sourceReference").getAsInt();
    assertEquals(script, text(client.ask("source", Map.of("sourceReference", number)), "content"));
  }

  @Test
  void whatCannotBeDoneYetOrAtAllIsRefused() throws Exception {
    assertEquals("Nothing has been launched.", client.refusal("continue", Map.of("threadId", 1)));
    assertEquals("OXP Workbench's debugger cannot do that.", client.refusal("attach", Map.of()));
    write(PACK);
    launch(Map.of("test", "It"));
    start();
    client.ask("terminate", Map.of());
    client.await("terminated");
    assertEquals("The run is not stopped.", client.refusal("stackTrace", Map.of("threadId", 1)));
  }

  @Test
  void theReportNamesTheEditorsSettingsAndNoOption() throws Exception {
    launch("", "expandDescription('[thargoid_curses]');");

    start();

    assertOutput("set the game's folder in the editor's settings");
    assertFalse(client.output().contains("--game"), client::output);
  }
}
