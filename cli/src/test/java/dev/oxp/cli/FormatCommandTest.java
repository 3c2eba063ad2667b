package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
