package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our own rewrites of a file bring back none of its accepted findings. */
class BaselineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Config/shipdata.plist | {a={like_ship=adder;roles=a;\\nthrustt=1;fuell=2;}; }
          Config/shipdata.plist | {a={like_ship=adder;roles=a;\\nthrust = // Fast.\\n"";\\nfuell\\n= 2;}; }
          Config/shipdata.plist | {a={like_ship=adder;\\nroles=a; fuell = 2;\\n}; b={like_ship=adder;roles=b;\\nfuell = 2;\\n};}
          Config/shipdata.plist | {a={like_ship=adder;roles=a;\\nfuell: '2'\\nthrustt = 1, ai_type = "NullAI.plist"\\n}; }
          Config/shipdata.plist | <?xml version="1.0"?><plist><dict><key>a</key><dict><key>like_ship</key><string>adder</string><key>fuell</key><string>&quot;&#233;</string><key>namee</key><dict></dict></dict></dict></plist>
          Config/shipdatas.plist | {a=b;\\n}
          AIs/tugAI.plist | {GLOBAL={ENTER=(setTargetToStation,"pauseAI:5",performIdel);\\n};}
          """)
  void findingsStayAcceptedAfterFixAndFormat(String name, String text) throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("tug.oxp"));
    Path file = pack.write(name, text.translateEscapes());
    Path baseline = folder.resolve("baseline.json");
    Run.check("--write-baseline", baseline, pack.path());

    Run.check("--fix", pack.path());
    assertEquals(List.of(), pack.findings("--baseline", baseline));
    assertEquals(0, Run.of("format", pack.path()).exit());
    assertNotEquals(text.translateEscapes(), Files.readString(file));
    assertNotEquals(List.of(), pack.findings());
    assertEquals(List.of(), pack.findings("--baseline", baseline));
  }

  @Test
  void aLineTooLongToRecordWholeStaysAccepted() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("tug.oxp"));
    StringBuilder ships = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      ships.append("s%d={like_ship=adder;name=\"Tug number %<d\";fuell=%<d;};".formatted(i));
    }
    pack.write("Config/shipdata.plist", "{" + ships + "}");
    Path baseline = folder.resolve("baseline.json");
    Run.check("--write-baseline", baseline, pack.path());
    Run.of("format", pack.path());

    assertEquals(20, pack.findings().size());
    assertEquals(List.of(), pack.findings("--baseline", baseline));
  }

  @Test
  void aStoredBaselineHidesItsOwnFindingsAndNoOthers() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("tug.oxp"));
    Path baseline =
        Files.writeString(
            folder.resolve("baseline.json"),
            """
            {"version": 1, "findings": [
              {"file": "tug.oxp/Config/shipdata.plist", "rule": "unknown-key", "text": "fuell=2; roles=a;"},
              {"file": "tug.oxp/Config/shipdata.plist", "rule": "unknown-key", "text": "thrustt = 1;"}
            ]}
            """);
    pack.write(
        "Config/shipdata.plist",
        "{ a = { like_ship = adder;\nfuell = 2;\nroles = a;\nnamee = b;\nthrustt = 15;\n}; }");

    assertEquals(
        List.of("warning unknown-key 4", "warning unknown-key 5"),
        pack.findings("--baseline", baseline));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'version': 1, 'findings': [{'file': 'a', 'rule': 'b', 'text': 'c'},]} | 0 | ""
          {'version': 1, 'findings': [{'file': 'a', 'rule': 'b'}]} | 2 | a finding has no `text`
          {'version': 1, 'findings': [\\n<<<<<<< HEAD\\n]} | 2 | damaged at line 2
          "" | 2 | this is empty
          """)
  void aBaselineThatWasEditedByHandIsReadOrItsFaultNamed(String text, int exit, String message)
      throws IOException {
    Path baseline =
        Files.writeString(
            folder.resolve("baseline.json"), text.translateEscapes().replace('\'', '"'));
    Run run = Run.check("--baseline", baseline, PackFolder.at(folder.resolve("tug.oxp")).path());

    assertEquals(exit, run.exit(), run.err());
    assertTrue(run.err().contains(message), run.err());
  }
}
