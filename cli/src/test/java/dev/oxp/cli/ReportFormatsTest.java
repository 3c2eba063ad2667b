package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oxp.cli.check.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportFormatsTest {
  @TempDir Path folder;
  private Path pack;

  @BeforeEach
  void start() throws IOException {
    pack = folder.resolve("a, b.oxp");
    PackFolder.at(pack).write("Config/characters.plist", "{\n tug = { \"<bounty>%\" = 1; }; }");
  }

  @Test
  void warningsFailOnlyWhenAsked() {
    assertEquals(0, Run.check(pack).exit());
    assertEquals(1, Run.check("--fail-on", "warning", pack).exit());
  }

  @Test
  void githubCommandsAreEscaped() {
    String out = Run.check("--format", "github", pack).out();

    assertTrue(out.startsWith("::warning file="), out);
    assertTrue(
        out.contains(
            "a%2C b.oxp/Config/characters.plist,line=2,endLine=2,col=10,endColumn=21,title=unknown-key::"),
        out);
    assertTrue(out.contains("`<bounty>%25`"), out);
  }

  @ParameterizedTest
  @CsvSource({"error, skipped", "warning, failure"})
  void junitFailsWhatFailsTheCheck(String failOn, String element) throws Exception {
    String out = Run.check("--format", "junit", "--fail-on", failOn, pack).out();
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(out)));

    assertTrue(
        xml.getElementsByTagName(element)
            .item(0)
            .getAttributes()
            .getNamedItem("message")
            .getNodeValue()
            .contains("<bounty>"));
  }

  @Test
  void aGitlabFingerprintIsUniqueAndOutlastsAMove() throws IOException {
    Path file = pack.resolve("Config/characters.plist");
    Files.writeString(file, "{ a = {\nbountyy = 1;\n}; b = {\nbountyy = 1;\n}; }");
    List<String> first = fingerprints();
    assertEquals(2, first.stream().distinct().count());
    Files.writeString(file, "\n\n" + Files.readString(file));
    assertEquals(first, fingerprints());
  }

  private List<String> fingerprints() {
    return JsonParser.parseString(Run.check("--format", "gitlab", pack).out())
        .getAsJsonArray()
        .asList()
        .stream()
        .map(issue -> issue.getAsJsonObject().get("fingerprint").getAsString())
        .toList();
  }

  @Test
  void oneCheckWritesSeveralReports() throws IOException {
    Path summary = folder.resolve("out/summary.md");
    Path sarif = folder.resolve("oxp.sarif");
    Run run = Run.check("--report", "markdown=" + summary, "--report", "sarif=" + sarif, pack);
    assertTrue(run.out().startsWith("warning[unknown-key]"), run.out());
    assertEquals(
        Run.check("--format", "sarif", pack).out().lines().toList(), Files.readAllLines(sarif));
    assertTrue(Files.readString(summary).contains("characters.plist:2:10 | unknown-key | "));
    assertTrue(Files.readString(summary).contains("\\<bounty\\>"));
    assertEquals(2, Run.check("--report", "sarif=" + folder, pack).exit());
  }

  @Test
  void aFindingAboutAWholePackIsPutOnAFile() throws IOException {
    Files.delete(pack.resolve("manifest.plist"));
    Files.writeString(pack.resolve("Config/characters.plist"), "{}");
    assertEquals(
        1,
        Run.check("--format", "json", pack).each("file").stream()
            .filter(file -> file.endsWith(".oxp"))
            .count());
    assertTrue(
        Run.check("--format", "sarif", pack).out().contains(".oxp/Config/characters.plist\""));
  }

  @Test
  void sarifNamesTheRuleAndThePlace() {
    JsonObject run =
        JsonParser.parseString(Run.check("--format", "sarif", pack).out())
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    JsonObject place =
        result
            .getAsJsonArray("locations")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("physicalLocation");

    assertEquals("unknown-key", result.get("ruleId").getAsString());
    assertEquals(2, place.getAsJsonObject("region").get("startLine").getAsInt());
    assertEquals(
        pack.resolve("Config/characters.plist"),
        Path.of(URI.create(place.getAsJsonObject("artifactLocation").get("uri").getAsString())));
  }

  @ParameterizedTest
  @CsvSource({"5, true, true", "5, false, false", "2, true, false"})
  void progressIsForManyPacksOnATerminal(int packs, boolean onTerminal, boolean shown) {
    StringWriter err = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(err), packs, onTerminal)) {
      progress.advance();
    }
    assertEquals(shown, err.toString().contains("\rChecked 1 of "));
  }
}
