package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file of tests may hold, and what {@code oxp test} says of a failure. */
class TestFilesTest {
  @TempDir Path folder;
  private PackFolder pack;

  @BeforeEach
  void writePack() throws IOException {
    pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write(
        "Tests/helpers.js",
        """
        include("a.js");
        var order = [];
        beforeEach(function () { order.push("shared"); });
        function has(credits) {
          expect(player.credits).toBe(credits);
        }
        """);
    pack.write(
        "Tests/a.js",
        """
        include("./Helpers.js");
        include("helpers");
        test("Good", function () { log("fine"); has(107); expect(order).toEqual(["shared", "own"]); });
        beforeEach(function () { order.push("own"); player.credits += 7; });
        test("bad", function () {
          log("before"); player.consoleMessage("hello");
          has(1);
        });
        """);
  }

  private Run test(Object... options) {
    return Run.of(
        Stream.concat(Stream.of("test", "--game", "none", pack.path()), Arrays.stream(options))
            .toArray());
  }

  @Test
  void onlyAFailedTestShowsItsStackAndLog() {
    assertEquals(
        """
        pass  Good
        FAIL  bad
              Expected 107 to be 1.
              at Tests/helpers.js:5  expect(player.credits).toBe(credits);
              at Tests/a.js:7  has(1);
              log: before
              console: hello
        2 tests: 1 passed, 1 failed.
        """,
        test().out().replace(pack.path().toString().replace('\\', '/') + "/", ""));
    assertTrue(test("--verbose").out().startsWith("pass  Good\n      log: fine\nFAIL"));
    assertTrue(test("--format", "junit").out().contains("<system-out>log: before"));
  }

  @Test
  void aLongLogIsCutToItsEndUnlessAllIsAskedFor() throws IOException {
    pack.write(
        "Tests/a.js", "test('a', function () { for (var i = 0; i < 50; i++) log('#' + i); a; });");
    String out = test().out();
    assertTrue(out.contains("(20 earlier lines, which --verbose shows)\n      log: #20\n"), out);
    assertTrue(test("--verbose").out().contains("log: #0\n"));
  }

  @Test
  void jsonHasTheStackAndTheLog() {
    assertFalse(json(0).has("log"));
    assertEquals(
        "[{\"channel\":\"log\",\"text\":\"fine\"}]", json(0, "--verbose").get("log").toString());
    assertEquals(2, json(1).getAsJsonArray("log").size());
    assertEquals(
        List.of(5, 7),
        json(1).getAsJsonArray("stack").asList().stream()
            .map(frame -> frame.getAsJsonObject().get("line").getAsInt())
            .toList());
  }

  private JsonObject json(int index, String... options) {
    Run run = test(Stream.concat(Stream.of("--format=json"), Stream.of(options)).toArray());
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("tests")
        .get(index)
        .getAsJsonObject();
  }

  @Test
  void aNameMatchesInAnyLetterCaseUnlessOneHasItExactly() throws IOException {
    assertEquals("pass  Good\n1 test: 1 passed, 0 failed.\n", test("--name", "GOOD").out());
    pack.write("Tests/b.js", "include('a');\ntest('good', function () { has(107); });");
    assertEquals("pass  good\n1 test: 1 passed, 0 failed.\n", test("--name", "good").out());
  }

  @Test
  void aFaultInAHelperOrInBeforeEachFailsTheTestAtItsLine() throws IOException {
    for (String fault : List.of("null.x;", "beforeEach(function () { null.x; });", "var = 1;")) {
      pack.write("Tests/helpers.js", "var order = []; function has() {}\n" + fault);
      JsonObject place = json(0).getAsJsonObject("failure");
      assertTrue(place.toString().endsWith("helpers.js\",\"line\":2}"), fault + place);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../../outside.js", "../Config/script.js", "FOLDER/outside.js", "outside", ""})
  void includeLeadsNowhereOutsideTheTestsFolder(String name) throws IOException {
    Files.writeString(folder.resolve("outside.js"), "var reached = true;");
    pack.write("Config/script.js", "");
    pack.write(
        "Tests/a.js",
        "include('%s');\ntest('a', function () {});"
            .formatted(name.replace("FOLDER", folder.toString().replace('\\', '/'))));
    assertTrue(test().out().contains("must be the name of a script in the Tests folder"));
  }

  @Test
  void aPacksScriptCannotCountOnAHelper() throws IOException {
    pack.write("Config/script.js", "'use strict'; this.name = 'a'; has(1);");
    assertEquals(List.of("error undeclared-variable 1"), pack.findings());
  }

  @Test
  void helpersAreNeitherFaultsNorPacked() throws IOException {
    pack.write("Config/script.js", "'use strict'; this.name = 'a'; this.$topic = 'helpers.js';");
    assertEquals(List.of(), pack.findings());
    Path archive = folder.resolve("a.oxz");
    Run build = Run.of("build", "--game", "none", "--output", archive, pack.path());
    assertEquals(0, build.exit(), build::toString);
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertEquals(
          List.of("Config/script.js", "manifest.plist"),
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .sorted()
              .toList());
    }
  }
}
