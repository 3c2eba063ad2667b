package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final String SHIP = "{\n tug = { like_ship = adder; roles = tug; %s }; }";

  @TempDir Path folder;
  private PackFolder pack;

  @BeforeEach
  void start() throws IOException {
    pack = PackFolder.at(folder.resolve("tug.oxp"));
  }

  @Test
  void aCommentHidesOneRuleOnOneLine() throws IOException {
    pack.write(
        "Config/shipdata.plist",
        """
        { tug = { like_ship = adder; roles = tug;
          thrustt = 1; // oxp-ignore unknown-key: a script reads it
          /* oxp-ignore unknown-key, out-of-range */

          // The owner's.
          bountyy = 1;
          namee = "// oxp-ignore unknown-key";
          fuell = 1; // oxp-ignore unknown-keys
        }; }
        """
            .replace("\n", "\r\n"));

    assertEquals(
        List.of(
            "info unused-suppression 3",
            "warning unknown-key 7",
            "warning unknown-key 8",
            "warning unused-suppression 8"),
        pack.findings());
  }

  @Test
  void aCommentCanCoverAFileInEachLanguage() throws IOException {
    String script =
        """
        'use strict'; this.name = 'Tug';
        this.startUp = function () { log(count); log(total); };
        """;
    String xml =
        "<?xml version=\"1.0\"?>\n"
            + "<plist>%s<dict><key>tug</key><dict><key>bountyy</key><string>1</string></dict></dict></plist>";
    pack.write("Config/script.js", script);
    pack.write("Config/characters.plist", xml.formatted(""));
    assertEquals(3, pack.findings().size());

    pack.write("Config/script.js", script + "// oxp-ignore-file undeclared-variable");
    pack.write("Config/characters.plist", xml.formatted("<!-- oxp-ignore-file unknown-key -->"));
    assertEquals(List.of(), pack.findings());
  }

  @Test
  void aCommentWorksInAModel() throws IOException {
    pack.write("Models/tug.dat", "NVERTS x");
    assertEquals(
        1, pack.findings().stream().filter(found -> found.contains("invalid-model")).count());

    pack.write("Models/tug.dat", "// oxp-ignore-file invalid-model\nNVERTS x");
    assertEquals(List.of(), pack.findings());
  }

  @Test
  void settingsGradeRulesAndIgnorePaths() throws IOException {
    pack.write("Config/shipdata.plist", SHIP.formatted("thrustt = 1;"));
    pack.write("AIs/oldAI.plist", "{ GLOBAL = ; ");

    pack.write(
        "oxp.json",
        "// Strict.\n{\"rules\": {\"unknown-key\": \"error\"}, \"ignore\": [\"AIs/old*\",]}");
    assertEquals(List.of("error unknown-key 2"), pack.findings());
    pack.write("oxp.json", "{\"rules\": {\"unknown-key\": \"off\"}, \"ignore\": [\"AIs\"]}");
    assertEquals(List.of(), pack.findings());
  }

  @Test
  void settingsSupplyWhatIsElsewhere() throws IOException {
    pack.write("Config/shipdata.plist", "{ tug = { like_ship = rope_ship; roles = tug; }; }");
    PackFolder.at(folder.resolve("ropes.oxp"))
        .write("Config/shipdata.plist", "{ rope_ship = { like_ship = adder; roles = rope; }; }");
    assertEquals(List.of("error undefined-ship 1"), pack.findings());

    pack.write("oxp.json", "{\"with\": [\"..\\\\ropes.oxp\"]}");
    assertEquals(List.of(), pack.findings());
    pack.write("oxp.json", "{\"external\": [\"r*_ship\"]}");
    assertEquals(List.of(), pack.findings());
    pack.write("oxp.json", "{\"external\": [\"rope\", \"rope_s*_ship\"]}");
    assertEquals(List.of("error undefined-ship 1"), pack.findings());
  }

  @Test
  void settingsChooseTheRelease() throws IOException {
    pack.write("oxp.json", "{\"game\": \"1.88\"}");

    assertTrue(Run.check(pack.path()).out().contains("Oolite 1.88"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"rules": {                      | not valid JSON at line 1
          []                               | one JSON object
          {"version": 2}                   | reads only
          {"rule": {}}                     | no setting `rule`
          {"rules": []}                    | should be an object
          {"rules": {"unknown-key": false}}| Set `unknown-key` to
          {"ignore": "AIs"}                | should be a list
          {"with": [], "with": []}         | `with` is set more than once
          {"rules": {"wrong-type": "off", "wrong-type": "info"}} | `wrong-type` is set more than once
          {"game": 1.90}                   | version in quotes
          {"with": ["../none"]}            | no pack there
          """)
  void aFaultySettingIsExplained(String settings, String message) throws IOException {
    pack.write("oxp.json", settings);

    assertEquals(List.of("warning invalid-setting 1"), pack.findings());
    assertTrue(Run.check(pack.path()).out().contains(message));
  }

  @Test
  void aBaselineSurvivesMovedLinesAndCatchesACopy() throws IOException {
    Path baseline = Files.createFile(folder.resolve("baseline.json"));
    String ship = "%s = { like_ship = adder; roles = tug;\n%sthrustt = 1;\n};\n";
    pack.write("Config/shipdata.plist", "{" + ship.formatted("a", "") + "}");
    assertEquals(0, Run.check("--write-baseline", baseline, pack.path()).exit());

    pack.write("Config/shipdata.plist", "\n\n{" + ship.formatted("a", "\t") + "}");
    assertEquals(
        List.of(),
        new PackFolder(pack.path().resolve("../tug.oxp/.")).findings("--baseline", baseline));
    pack.write(
        "Config/shipdata.plist", "{" + ship.formatted("a", "") + ship.formatted("b", "") + "}");
    assertEquals(List.of("warning unknown-key 5"), pack.findings("--baseline", baseline));
  }

  @Test
  void aFileThatIsNoBaselineIsNeitherUsedNorReplaced() throws IOException {
    Path other = pack.write("notes.json", "{\"version\": 1, \"findings\": [3]}");

    assertEquals(2, Run.check("--baseline", other, pack.path()).exit());
    assertEquals(2, Run.check("--write-baseline", other, pack.path()).exit());
    assertTrue(Files.readString(other).contains("[3]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"./Config/", "/Config", ".\\\\Config\\\\*", "Config//shipdata.plist", "./"})
  void anIgnoredPathMayBeSpeltAsInAShell(String path) throws IOException {
    pack.write("Config/shipdata.plist", SHIP.formatted("thrustt = 1;"));
    pack.write("oxp.json", "{\"ignore\": [\"" + path + "\"]}");

    assertEquals(List.of(), pack.findings());
  }

  @Test
  void aCommaMayFollowTheLastSetting() throws IOException {
    pack.write(
        "Config/shipdata.plist", "{ tug = { like_ship = \"a,}\"; roles = tug; thrustt = 1; }; }");
    pack.write(
        "oxp.json",
        "{\"external\": [\"a,}\"], \"rules\": {\"unknown-key\": \"error\",}, // It's strict.\n}");

    assertEquals(List.of("error unknown-key 1"), pack.findings());
  }
}
