package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  @TempDir Path folder;

  private Run build(Path pack, String option) {
    return Run.of(
        "build", "--game", "none", "--format", "json", option, "-o", folder.resolve("a.oxz"), pack);
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "ship", "mission"})
  void aNewPackPasses(String kind) {
    Path pack = folder.resolve("New.oxp");
    Run.of("new", "--kind", kind, pack);
    Run run = build(pack, "--catalogue");
    assertEquals(0, run.exit());
    assertFalse(run.each("rule").contains("catalogue"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          license = MIT; /** x */ /* y ***/ description = "/** x **/ <*I5>"; | 0 |
          author = a; | 1 | wants a licence
          license = MIT; /** x **/ | 1 | a comment that ends
          license = MIT; file_size = <*I5>; | 1 | <*I5>
          license = MIT; description = "a\\\\"; author = "b"; | 1 | backslash
          license = MIT; description = /a; | 1 | double quotes
          license = MIT; optional_oxps = ({ identifier = b; }); | 1 | wants a version
          license = MIT; optional_oxps = ({ identifier = b; version = 0; },); | 0 |
          license = MIT; upload_date = 1; | 0 | upload_date
          """)
  void aManifestThatTheGameLoadsMayNotDo(String entries, int exit, String message)
      throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write(
        "manifest.plist",
        "{ identifier = a; title = t; version = 1; required_oolite_version = 1.90; "
            + entries
            + " }");
    Run run = build(pack.path(), "--catalogue");
    List<String> said =
        run.diagnostics().stream()
            .filter(d -> d.get("rule").getAsString().equals("catalogue"))
            .map(d -> d.get("message").getAsString())
            .toList();
    assertEquals(message == null ? 0 : 1, said.size(), run.out());
    said.forEach(each -> assertTrue(each.contains(message), each));
    assertEquals(exit, run.exit());
    assertEquals(exit == 0, Files.exists(folder.resolve("a.oxz")));
    assertEquals(0, build(pack.path(), "--debug").exit());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report.xml",
        "tests.xml",
        "oxp.sarif",
        "gl-code-quality-report.json",
        "lcov.info",
        "summary.md"
      })
  void aReportIsNotPacked(String name) throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write(name, "");
    pack.write("README.md", "");
    assertEquals(
        "[\"README.md\",\"manifest.plist\"]",
        JsonParser.parseString(build(pack.path(), "--debug").out())
            .getAsJsonObject()
            .get("files")
            .toString());
  }
}
