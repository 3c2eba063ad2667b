package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is built works as its source does, and holds nothing that the game rejects. */
class BuiltPackTest {
  @TempDir Path folder;
  private PackFolder pack;
  private Path archive;

  @BeforeEach
  void start() throws IOException {
    pack = PackFolder.at(folder.resolve("tug.oxp"));
    archive = folder.resolve("out.oxz");
  }

  private Run build() {
    return Run.of("build", "--game", "none", "-o", archive, pack.path());
  }

  @Test
  void aNamedFileIsKeptWhateverItIsCalled() throws IOException {
    pack.write("Config/world-scripts.plist", "(weapon.test.js)");
    pack.write(
        "Scripts/weapon.test.js",
        "'use strict'; // From hull.xcf.\nthis.name = 'W';\nthis.$script = 'ship.test.js';");
    pack.write("Scripts/ship.test.js", "this.name = 'S';");
    pack.write("Scripts/unit.test.js", "this.name = 'U'; this.$script = 'more.test.js';");
    pack.write("Scripts/more.test.js", "this.name = 'M';");
    pack.write("Textures/hull.xcf", "");

    assertEquals(0, build().exit());
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      assertEquals(
          List.of(
              "Config/world-scripts.plist",
              "Scripts/ship.test.js",
              "Scripts/weapon.test.js",
              "manifest.plist"),
          zip.stream().map(ZipEntry::getName).toList());
    }
    assertEquals(List.of(), new PackFolder(archive).findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Config/descriptions.plist | { a = b c = d; } // oxp-ignore missing-separator | {}
          Config/descriptions.plist | { a = b c = d; } // oxp-ignore-file missing-separator | {}
          Config/descriptions.plist | { a = b c = d; } | {"rules": {"missing-separator": "off"}}
          Config/descriptions.plist | { a = b c = d; } | {"rules": {"missing-separator": "warning"}}
          Config/descriptions.plist | <?xml version="1.0"?><plist><dict></plist> | {"ignore": ["Config"]}
          Config/script.js | this.name = (; // oxp-ignore script-syntax | {}
          Config/script.js | this.name = "T"; this.$f = n => n; | {"rules": {"script-syntax": "info"}}
          """)
  void nothingGetsARejectedFileIntoABuild(String file, String text, String settings)
      throws IOException {
    pack.write(file, text);
    pack.write("oxp.json", settings);
    Run run = build();

    assertEquals(0, Run.check(pack.path()).exit());
    assertEquals(1, run.exit());
    assertTrue(run.out().contains(file + ":1:"), run.out());
    assertTrue(run.err().contains("no comment or setting hides it"), run.err());
    assertFalse(Files.exists(archive));
  }

  @Test
  void anErrorThatOnlyTheArchiveWouldHaveStopsIt() throws IOException {
    Files.move(
        pack.write("Config/descriptions.plist", "{ a = b; }").getParent(), folder.resolve("x"));
    Files.move(folder.resolve("x"), pack.path().resolve("config"));
    Run run = build();

    assertEquals(1, run.exit());
    assertTrue(run.out().contains("out.oxz!/config/descriptions.plist:1:1"), run.out());
    assertFalse(Files.exists(archive));
  }

  @Test
  void whatTheSettingsSupplyOrHideIsNotNewInTheBuild() throws IOException {
    PackFolder.at(folder.resolve("ropes.oxp"))
        .write("Config/shipdata.plist", "{ rope = { like_ship = adder; roles = rope; }; }");
    pack.write(
        "Config/shipdata.plist",
        "{ a = { like_ship = rope; roles = a; fuell = 1; }; b = { like_ship = far; roles = b; };"
            + " }");
    pack.write(
        "oxp.json",
        "{\"with\": [\"../ropes.oxp\"], \"external\": [\"far\"], \"rules\": {\"unknown-key\":"
            + " \"off\"}}");
    Run run = build();

    assertEquals(0, run.exit(), run.out());
    assertFalse(run.out().contains("out.oxz!"), run.out());
  }
}
