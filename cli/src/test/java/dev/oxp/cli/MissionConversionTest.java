package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.syntax.JavaScriptQuoting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissionConversionTest {
  private static final Path EXAMPLE = Path.of("../examples/courier-run.oxp");
  private static final Run CLEAN = new Run(0, "Checked 1 pack: no problems.\n", "");
  private static final List<String> HOSTILE =
      List.of(
          "\"", "'", "\\", "\n", "\r", "\u2028", "\u2029", "\0", "*/", "//", "%s", "${a}", "`",
          "\\u", "é", "\uD83D", "[a]", " ", "\"\"\"", "\");");

  @TempDir Path pack;
  private Path file;

  @BeforeEach
  void copyExample() throws IOException {
    for (String path :
        List.of(
            "manifest.plist",
            "Config/world-scripts.plist",
            "Scripts/courier-run.js",
            "Missions/courier.mission")) {
      Files.createDirectories(pack.resolve(path).getParent());
      file = Files.copy(EXAMPLE.resolve(path), pack.resolve(path));
    }
  }

  private Run convert() {
    return Run.of("convert", "--game", "none", "--to", "js", file);
  }

  private void edit(String from, String to) throws IOException {
    Files.writeString(
        file, Files.readString(EXAMPLE.resolve("Missions/courier.mission")).replace(from, to));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Missions", "Missions/courier.mission"})
  void theExampleChecksClean(String part) {
    assertEquals(CLEAN, Run.check(EXAMPLE.resolve(part)));
  }

  @Test
  void generatedScriptsCheckCleanWhateverTheirTextHolds() throws IOException {
    Files.writeString(pack.resolve("Config/world-scripts.plist"), "(courier-run.js, generated.js)");
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, HOSTILE.size()).forEach(index -> text.append(HOSTILE.get(index)));
      edit(
          "payment: 250",
          "statusText: Q data: { Q: [Q] } customMenuItems: [{ text: Q callback: $accepted }]"
              .replace("Q", JavaScriptQuoting.quote(text.toString())));
      Run converted = convert();
      assertEquals("", converted.err());
      Files.writeString(pack.resolve("Scripts/generated.js"), converted.out());
      assertEquals(CLEAN, Run.check(pack), converted.out());
    }
  }

  @Test
  void aSystemIsFoundUnderTheNameThatThePackGivesIt() throws IOException {
    Files.writeString(
        pack.resolve("Config/planetinfo.plist"), "{ \"0 147\" = { name = Depot; }; }");
    edit("Leesti", "Depot");
    assertTrue(convert().out().contains("destination: 147,"));
  }

  @Test
  void aFileWithAnErrorGivesNoScript() throws IOException {
    edit("destination: Leesti", "destination: Leesty");
    Run run = convert();
    assertEquals(new Run(1, "", run.err()), run);
    assertTrue(run.err().contains("Did you mean `Leesti`?"), run.err());
  }
}
