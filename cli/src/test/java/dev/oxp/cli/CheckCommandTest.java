package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String BROKEN = "../examples/broken-tug.oxp";
  private static final String MANIFEST =
      "{ identifier = %s; title = t; version = 1; required_oolite_version = 1.90; }";

  @TempDir Path folder;

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  @Test
  void theWorkingExampleIsClean() {
    assertEquals(
        new Run(0, "Checked 1 pack: no problems.\n", ""), Run.check("../examples/salvage-tug.oxp"));
  }

  @Test
  void theReadmeShowsWhatTheBrokenExampleGives() throws IOException {
    Run run = Run.check(BROKEN);
    String first = run.out().substring(0, run.out().indexOf("\n\n")).replace("../", "");

    assertEquals(1, run.exit());
    assertTrue(Files.readString(Path.of("../README.md")).contains(first), first);
    assertTrue(run.out().contains("Checked 1 pack: 3 errors, 2 warnings."));
    assertFalse(run.out().contains("\u001B"));
  }

  @Test
  void jsonFollowsTheContract() {
    Run run = Run.check("--format", "json", BROKEN + "/Config/shipdata.plist");

    assertEquals(1, JsonParser.parseString(run.out()).getAsJsonObject().get("version").getAsInt());
    assertEquals(List.of("missing-separator", "unknown-key"), run.each("rule"));
    JsonObject second = run.diagnostics().get(1);
    second.remove("message");
    assertEquals(
        JsonParser.parseString(
            """
            {"rule": "unknown-key", "severity": "warning", "file": "../examples/broken-tug.oxp/Config/shipdata.plist",
             "line": 7, "column": 3, "endLine": 7, "endColumn": 18, "suggestion": "Write `max_flight_speed`"}
            """),
        second);
  }

  @Test
  void aFileInAnArchiveIsNamedThroughIt() throws IOException {
    Path archive = Files.createDirectories(folder.resolve("Add Ons é")).resolve("my pack.oxz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive), ISO_8859_1)) {
      zip.putNextEntry(new ZipEntry("manifest.plist"));
      zip.write(MANIFEST.formatted("a").getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("AIs/café.plist"));
      zip.write("()".getBytes(UTF_8));
    }
    List<String> expected = List.of(archive.toString().replace('\\', '/') + "!/AIs/café.plist");

    assertEquals(expected, Run.check("--format", "json", archive).each("file"));
    assertEquals(expected, Run.check("--format", "json", archive.getParent() + "/").each("file"));
  }

  @Test
  void eachPathStandsAloneAndDependenciesAreNotReportedOn() throws IOException {
    write("tug/manifest.plist", MANIFEST.formatted("tug"));
    write("tug/Config/shipdata.plist", "{ tug = { like_ship = big_hull; }; }");
    write("hulls/manifest.plist", MANIFEST.formatted("hulls"));
    write("hulls/Config/shipdata.plist", "{ big_hull = { like_ship = adder; thrist = 1; }; }");
    Path tug = folder.resolve("tug");
    Path hulls = folder.resolve("hulls");

    assertEquals(
        List.of("undefined-ship", "unknown-key"),
        Run.check("--format", "json", tug, hulls).each("rule"));
    assertEquals(List.of(), Run.check("--format", "json", "--with", hulls, tug).each("rule"));
    assertEquals(List.of("unknown-key"), Run.check("--format", "json", folder).each("rule"));
  }

  @Test
  void aDamagedArchiveIsAFaultOfTheInput() throws IOException {
    Run run = Run.check("--format", "json", write("cut.oxz", "PK\3\4"), BROKEN);

    assertEquals(1, run.exit());
    assertEquals("unreadable-file", run.each("rule").get(0));
    assertEquals(6, run.diagnostics().size());
  }

  @Test
  void aPacksTextCannotControlTheTerminal() throws IOException {
    Run run = Run.check(write("a.oxp/Config/shipdata.plist", "{ \"\u001B[2J\" = 1; }"));

    assertTrue(run.out().contains("[2J"));
    assertFalse(run.out().contains("\u001B"));
  }

  @ParameterizedTest
  @CsvSource({
    "check absent,no such file",
    "check --game . .,is not Oolite",
    "check --with absent .,no such file",
    "check,PATH",
    "chek,check",
    "explain undefined-stat,undefined-state",
    "convert --to json .,folder"
  })
  void whatCannotBeDoneExitsWithTwoAndSaysWhy(String line, String reason) {
    Run run = Run.of((Object[]) line.split(" "));

    assertEquals(2, run.exit());
    assertEquals("", run.out());
    assertTrue(run.err().contains(reason), run.err());
    assertFalse(run.err().contains("\tat "));
  }

  @Test
  void theGalaxyCommandsSeeAPacksSystems() throws IOException {
    Path pack = write("a.oxp/Config/planetinfo.plist", "{ \"0 7\" = { name = Tugholm; }; }");

    assertTrue(Run.of("galaxy", "describe", "--with", pack, "7").out().contains("Tugholm"));
    assertEquals(2, Run.of("galaxy", "describe", "Tugholm").exit());
  }

  @Test
  void debugShowsTheStack() {
    assertTrue(Run.of("check", "--debug", "absent").err().contains("\tat "));
  }
}
