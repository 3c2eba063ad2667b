package dev.oxp.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Loads pieces of code, each as a script file of its own, and compares with what came of them in
 * Oolite 1.92.1: a value, "ran" for statements, an exception, or "refused" if it did not compile.
 */
class SyntaxAnswersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvFileSource(
      resources = "/syntax-answers.tsv",
      delimiter = '\t',
      quoteCharacter = '~',
      numLinesToSkip = 1)
  void loadsAsTheGameDid(String code, String answer) throws Exception {
    String script =
        switch (answer) {
          case "refused" -> code;
          case "ran" -> code + "\nlog('ran');";
          default -> "log(String(" + code + "));";
        };
    Journal journal = new Stage(folder, "//- Config/script.js\n" + script).test("").journal();
    assertEquals(
        answer,
        String.join(
            "\n",
            Stream.concat(
                    journal.findings().stream().map(SyntaxAnswersTest::outcome),
                    journal.lines().stream().map(Journal.Line::text))
                .toList()));
  }

  private static String outcome(RunFinding finding) {
    String message = finding.message();
    return message.endsWith("The game cannot load this script.")
        ? "refused"
        : message.replaceFirst("^(\\w+Error): .*", "throws $1");
  }
}
