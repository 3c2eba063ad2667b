package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.oxp.migration.Migrations;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.validators.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  }

  @Test
  void explainListsEachNameOnce() {
    List<String> names = Run.of("explain").out().lines().map(line -> line.split(" ")[0]).toList();
    assertEquals(names.stream().distinct().toList(), names);
    Rules.ALL.forEach(rule -> assertTrue(names.contains(rule.name()), rule.name()));
    for (RunFinding.Kind kind : RunFinding.Kind.values()) {
      assertTrue(names.contains(kind.rule()), kind.rule());
    }
    Migrations.ALL.forEach(kind -> assertTrue(names.contains(kind.name()), kind.name()));
  }

  @ParameterizedTest
  @CsvSource({
    "runaway-script,endless loop",
    "harms-saved-game,oxp diff",
    "harms-other-pack,oxp diff",
    "version-not-raised,manifest.plist",
    "catalogue,license",
    "todo,oxp migrate",
    "script-syntax,oxp migrate",
    "oxp.conflict,Remove either it or OTHER.",
    "script.javaScript.exception.unexpectedType,oxp log"
  })
  void explainKnowsTheFindingsOfOtherCommands(String name, String words) {
    Run run = Run.of("explain", name);
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.out().startsWith("# " + name) && run.out().contains(words), run.out());
  }
}
