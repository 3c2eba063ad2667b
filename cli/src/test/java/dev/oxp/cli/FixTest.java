package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.validators.Rules;
import dev.oxp.validators.SafeFixes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixTest {
  private static final String BROKEN =
      """
      {
       tug = { // A tug.
        like_ship = adder
        roles: tug;
        thrustt = 1;
       };
      }\
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;

  @Test
  void safeFixesAreMadeAndGuessesAreNot() throws IOException {
    Path file = PackFolder.at(folder).write("Config/shipdata.plist", BROKEN);
    Run run = Run.check("--fix", "--format", "json", folder);

    assertEquals(
        BROKEN.replace("adder", "adder;").replace("roles:", "roles ="), Files.readString(file));
    assertEquals(List.of("unknown-key"), run.each("rule"));
    assertTrue(run.err().startsWith("Fixed 2 problems in "), run.err());
  }

  @Test
  void aDiffChangesNothing() throws IOException {
    Path file = PackFolder.at(folder).write("Config/shipdata.plist", BROKEN);
    Run run = Run.check("--diff", folder);

    assertEquals(1, run.exit());
    assertTrue(run.out().contains("\n+  like_ship = adder;\n"), run.out());
    assertTrue(run.out().endsWith("\n }\n\\ No newline at end of file\n"), run.out());
    assertEquals(BROKEN, Files.readString(file));
  }

  @Test
  void aFileThatWouldLoseItsEncodingIsLeft() throws IOException {
    byte[] bytes = BROKEN.replace("A tug", "Caf\u00e9").getBytes(ISO_8859_1);
    Path file = Files.write(PackFolder.at(folder).write("Config/shipdata.plist", ""), bytes);

    Run run = Run.check("--fix", folder);
    assertEquals(1, run.exit());
    assertTrue(run.err().contains("shipdata.plist as it is: it is not saved as UTF-8."), run.err());
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void everySafeRuleExists() {
    assertEquals(
        List.of(), SafeFixes.RULES.stream().filter(name -> Rules.named(name).isEmpty()).toList());
  }
}
