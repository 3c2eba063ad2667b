package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.validators.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertAndExplainTest {
  @TempDir Path folder;

  @Test
  void convertPrintsTheValueAndKeepsWarningsApart() throws IOException {
    Run run =
        Run.of(
            "convert",
            "--to",
            "json",
            Files.writeString(folder.resolve("a.txt"), "{ a = 1; b = (<*I2>, <0f>) }"));

    assertEquals(0, run.exit());
    assertEquals(
        JsonParser.parseString("{\"a\": \"1\", \"b\": [2, {\"$data\": \"0f\"}]}"),
        JsonParser.parseString(run.out()));
    assertTrue(run.err().contains("missing-last-semicolon"));
  }

  @Test
  void convertPrintsNoValueThatTheGameWouldNotSee() throws IOException {
    Path file = Files.writeString(folder.resolve("a.plist"), "(a b)");
    Run text = Run.of("convert", "--to", "json", file);

    assertEquals(1, text.exit());
    assertEquals("", text.out());
    assertTrue(text.err().contains("a.plist:1:3"), text.err());
    assertEquals(
        List.of("missing-separator"),
        Run.of("convert", "--to", "json", "--format", "json", file).each("rule"));
  }

  @Test
  void explainPrintsThePageInTheDocs() throws IOException {
    assertEquals(
        new Run(0, Files.readString(Path.of("../docs/rules/undefined-state.md")), ""),
        Run.of("explain", "undefined-state"));
    assertEquals(
        Rules.ALL.size() + RunFinding.Kind.values().length,
        Run.of("explain").out().lines().count());
    assertTrue(Run.of("explain", "runaway-script").out().contains("endless loop"));
  }
}
