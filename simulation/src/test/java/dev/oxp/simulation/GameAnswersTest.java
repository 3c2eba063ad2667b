package dev.oxp.simulation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plays each table in {@code answers} in a new game, and compares with what the real game answered.
 * The README there gives the format.
 */
class GameAnswersTest {
  private static final Path TABLES = Path.of("src/test/resources/answers");
  private static final String GAME = System.getProperty("game.home", "");
  private static final Pattern ANSWER = Pattern.compile("\\[probe]:? (\\d+)\t(.*)", Pattern.DOTALL);
  private static final String AI =
      """
      //- AIs/probeAI.plist
      { GLOBAL = { ENTER = ("setStateTo: ONE"); }; ONE = { GO = ("setStateTo: TWO"); };
        TWO = { BACK = ("setStateTo: ONE"); }; }
      """;

  private record Row(int line, String group, String expression, String answer, String note) {
    String probe() {
      return "{ row: %d, flying: %b, value: function () { return %s; } },\n"
          .formatted(line, group.equals("flight"), expression);
    }
  }

  @TempDir Path folder;

  @TestFactory
  List<DynamicNode> theSimulationAnswersAsTheGameDid() throws Exception {
    Pattern wanted = Pattern.compile("(" + System.getProperty("answers", ".*") + ")\\.tsv");
    List<DynamicNode> tables = new ArrayList<>();
    try (Stream<Path> files = Files.list(TABLES)) {
      for (Path file : files.sorted().toList()) {
        Matcher name = wanted.matcher(file.getFileName().toString());
        if (name.matches()) {
          tables.add(table(name.group(1), read(file)));
        }
      }
    }
    assertNotEquals(List.of(), tables);
    return tables;
  }

  private static List<Row> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String[] cells = lines.get(i).split("\t", -1);
      String note = cells.length > 3 ? cells[3] : "";
      if (cells.length < 3 || !note.matches("|game|(game, )?differs: .+")) {
        throw new IOException(file + ":" + (i + 1) + " is not a row as the README describes it");
      }
      rows.add(new Row(i + 1, cells[0], cells[1], cells[2], note));
    }
    return rows;
  }

  private DynamicNode table(String name, List<Row> rows) throws Exception {
    Stage stage =
        new Stage(
            folder.resolve(name),
            AI
                + "//- Config/script.js\nvar PROBES = [\n"
                + rows.stream().map(Row::probe).collect(joining())
                + "];\n"
                + Files.readString(TABLES.resolve("probes.js")));
    if (Files.isDirectory(TABLES.resolve(name + ".oxp"))) {
      stage.with(TABLES.resolve(name + ".oxp").toAbsolutePath());
    }
    if (!GAME.isEmpty()) {
      stage.in(Game.at(Path.of(GAME)));
    }
    TestResult result = stage.test("game.wait(30);");
    Map<Integer, String> answers = new HashMap<>();
    for (Journal.Line line : result.journal().lines()) {
      Matcher answer = ANSWER.matcher(line.text());
      if (answer.matches()) {
        answers.put(Integer.valueOf(answer.group(1)), answer.group(2));
      }
    }
    return dynamicContainer(
        name,
        rows.stream()
            .map(
                row ->
                    dynamicTest(
                        name + ".tsv:" + row.line + " " + row.expression,
                        () -> {
                          assertNotNull(
                              answers.get(row.line), () -> "never asked: " + result.failure());
                          compare(row, answers.get(row.line));
                        })));
  }

  private static void compare(Row row, String ours) {
    assumeTrue(
        !row.note.startsWith("game") || !GAME.isEmpty(),
        "-Dgame.home does not name an Oolite install");
    if (row.note.contains("differs: ")) {
      assertNotEquals(row.answer, ours, "It agrees now, so remove its note");
    } else {
      assertEquals(row.answer, ours);
    }
  }
}
