package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlayCommandsTest {
  private static final String TESTS =
      """
      test("good", function () { expect(player.credits).toBe(100); });
      test("bad <one>", function () {
        expect(1).toBe(2);
      });
      """;

  @TempDir Path folder;

  private Path pack(String... files) throws IOException {
    Path pack = folder.resolve("a.oxp");
    for (int i = 0; i < files.length; i += 2) {
      Files.createDirectories(pack.resolve(files[i]).getParent());
      Files.writeString(pack.resolve(files[i]), files[i + 1]);
    }
    return pack;
  }

  private static Run play(String command, Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of(command, "--game", "none"), Arrays.stream(arguments)).toArray());
  }

  private static List<JsonObject> tests(Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("tests")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"black-widow.oxp", "courier-run.oxp", "salvage-tug.oxp"})
  void theExamplesRunAndPassTheirTests(String example) {
    for (String command : List.of("run", "test")) {
      Run run = play(command, "../examples/" + example);
      assertEquals(0, run.exit(), run::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "ship", "mission"})
  void aNewPackHasATestThatPasses(String kind) {
    Path pack = folder.resolve("My-Pack.oxp");
    Run.of("new", "--kind", kind, pack);
    Run run = play("test", pack);
    assertTrue(run.out().endsWith("1 test: 1 passed, 0 failed.\n"), run::toString);
  }

  @Test
  void runGivesThePlaceTheStepsTheLogAndTheHandlers() throws IOException {
    Path pack =
        pack(
            "Config/script.js",
            """
            this.shipLaunchedFromStation = function () {\r
              log('out'); player.shp.fuel = 0;\r
            };\r
            this.gamePaused = log;
            """);
    Run json = play("run", pack, "--format", "json", "--seed", "9");
    assertEquals(1, json.exit());
    assertEquals(
        List.of(List.of("script-exception"), List.of("2"), List.of("3")),
        Stream.of("rule", "line", "column").map(json::each).toList());
    assertTrue(json.each("file").get(0).endsWith("a.oxp/Config/script.js"));
    assertTrue(json.diagnostics().get(0).get("steps").toString().endsWith("\"launch\"]"));
    String text = play("run", pack, "--seed", "9").out();
    for (String part :
        List.of(
            "script.js:2:3",
            "with --seed 9",
            "Log:\n  out (",
            "ran:\n  script.js: shipLaunchedFromStation",
            "never ran:\n  script.js: gamePaused")) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void testReportsEachOutcomeWithItsPlace() throws IOException {
    Run run = play("test", pack("Tests/a.js", TESTS), "--format", "json");
    assertEquals(1, run.exit());
    assertEquals(
        List.of("good 1 passed", "bad <one> 2 failed"),
        tests(run).stream()
            .map(
                test ->
                    Stream.of("name", "line", "outcome")
                        .map(field -> test.get(field).getAsString())
                        .collect(joining(" ")))
            .toList());
    assertEquals(3, tests(run).get(1).getAsJsonObject("failure").get("line").getAsInt());
  }

  @Test
  void testWritesWellFormedJunit() throws Exception {
    String xml = play("test", pack("Tests/a.js", TESTS), "--format", "junit").out();
    var document =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new java.io.ByteArrayInputStream(xml.getBytes(UTF_8)));
    assertEquals(
        List.of(2, 1),
        Stream.of("testcase", "failure")
            .map(tag -> document.getElementsByTagName(tag).getLength())
            .toList());
  }

  @Test
  void listsWithoutRunningAndChoosesByFileAndName() throws IOException {
    Path pack = pack("Tests/a.js", TESTS, "Tests/b.js", "for (;;) {}\ntest('good', log);");
    Run list = play("test", pack, "--list", "--format", "json");
    assertEquals(List.of(0, 3), List.of(list.exit(), tests(list).size()));
    Run chosen = play("test", pack.resolve("Tests/a.js"), "--name", "good", "--format", "json");
    assertEquals(List.of(0, 1), List.of(chosen.exit(), tests(chosen).size()));
    assertEquals(2, play("test", pack, "--name", "goo").exit());
  }

  @Test
  void nothingToRunIsNoSuccess() throws IOException {
    assertEquals(2, play("test", pack("Config/script.js", "")).exit());
    assertEquals(2, play("run", folder.resolve("absent")).exit());
    assertEquals(2, play("run", pack(), "--orders", "-1").exit());
    assertEquals(
        List.of("script-syntax"),
        play("test", pack("Tests/a.js", "test('a', function () {"), "--format", "json")
            .each("rule"));
    Run run = play("run", pack("Missions/a.mission", "mission a { galaxy: ninth }"));
    assertTrue(run.exit() == 1 && run.out().contains("played nothing"), run::toString);
  }
}
