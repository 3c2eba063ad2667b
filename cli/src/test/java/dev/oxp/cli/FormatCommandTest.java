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
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
  @TempDir Path folder;

  @Test
  void checkOnlyReportsAndABrokenFileIsLeft() throws IOException {
    PackFolder pack = PackFolder.at(folder);
    Path good = pack.write("Config/descriptions.plist", "{a=b;}");
    Path broken = pack.write("Config/missiontext.plist", "{a=b c=d;}");

    assertEquals(1, Run.of("format", "--check", good).exit());
    assertEquals("{a=b;}", Files.readString(good));
    Run run = Run.of("format", "--format", "json", folder);
    assertEquals(1, run.exit());
    assertEquals(List.of("missing-separator"), run.each("rule"));
    assertEquals("{\n\ta = b;\n}\n", Files.readString(good));
    assertEquals("{a=b c=d;}", Files.readString(broken));
    assertEquals(0, Run.of("format", "--check", good).exit());
  }

  @Test
  void aMissionIsIndentedWithItsLongTexts() throws IOException {
    String tidy =
        Files.readString(Path.of("../examples/courier-run.oxp/Missions/courier.mission"))
            .replace("\r", "")
            .replace("\n", "\r\n");
    String untidy =
        tidy.replace("\n\t", "\n  ")
            .replace("payment: ", "payment :")
            .replace("\r\n\r\n", " \r\n\r\n\r\n");
    Path file = Files.writeString(folder.resolve("a.mission"), "\uFEFF" + untidy);

    assertEquals(0, Run.of("format", file).exit());
    assertEquals("\uFEFF" + tidy, Files.readString(file));
  }

  @Test
  void aPlistGoesToXmlAndBackWithItsComments() throws IOException {
    String text = "{\n\t// Fast.\n\tspeed = 300; // Or more.\n}\n";
    String xml =
        Run.of("convert", "--to", "xml", Files.writeString(folder.resolve("a.plist"), text)).out();

    assertTrue(xml.contains("<string>300</string> <!-- Or more. -->"), xml);
    assertEquals(
        new Run(0, text, ""),
        Run.of("convert", "--to", "openstep", Files.writeString(folder.resolve("b.plist"), xml)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        { a = {
         like_ship = adder; roles = a;
         thrustt = 1; fuell = 2; // oxp-ignore unknown-key
         namee = b; }; }
        """,
        """
        { a = {
         like_ship = adder; roles = a;
        // oxp-ignore unknown-key
         thrustt = 1; fuell = 2;
         namee = b; }; }
        """,
        """
        { a = { thrustt = 1; // oxp-ignore unknown-key
         like_ship = adder; roles = a; namee = b; }; }
        """,
        """
        { a = { like_ship = adder; roles = a; namee = b;
         thrustt = 1; }; } // oxp-ignore unknown-key
        """,
        """
        { a = { like_ship = adder; roles = a; namee = b; thrust =
        // oxp-ignore wrong-type
         fast; }; }
        """,
        """
        { a = { like_ship = adder; roles = a; namee = {
        }; fuell = 2; // oxp-ignore unknown-key
        }; }
        """,
        """
        { a = { like_ship = adder; roles = a;
        /* oxp-ignore unknown-key */ namee = b;
         fuell = 2; }; }
        """,
        """
        <?xml version="1.0"?>
        <plist><dict><key>a</key><dict>
        <key>fuell</key><string>2</string><!-- oxp-ignore unknown-key -->
        <key>like_ship</key><string>adder</string><key>namee</key><string>b</string></dict></dict></plist>
        """
      })
  void aCommentHidesTheSameFindingsAfterwards(String text) throws IOException {
    PackFolder pack = PackFolder.at(folder);
    Path file = pack.write("Config/shipdata.plist", text);
    List<String> before = Run.check("--format", "json", folder).each("message");

    assertEquals(0, Run.of("format", folder).exit());
    assertNotEquals(text, Files.readString(file));
    assertEquals(1, before.size(), before.toString());
    assertEquals(before, Run.check("--format", "json", folder).each("message"));
    assertEquals(0, Run.of("format", "--check", folder).exit(), Files.readString(file));
  }

  @Test
  void aFileIsLeftIfACommentCannotKeepItsPlace() throws IOException {
    String text =
        "<?xml version=\"1.0\"?> <!-- oxp-ignore misplaced-file -->\n<plist><dict/></plist>";
    Path file = PackFolder.at(folder).write("Config/descriptions.plist", text);
    Run run = Run.of("format", file);

    assertTrue(run.err().contains("`oxp-ignore` comment would cover something else"), run.err());
    assertEquals(text, Files.readString(file));
  }
}
