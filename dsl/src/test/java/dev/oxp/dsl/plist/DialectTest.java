package dev.oxp.dsl.plist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each plist in {@code dialect/} stands beside what the game's own parser made of it. */
class DialectTest {
  private static final Path CASES = Path.of("src/test/resources/dialect");

  /** The cases that the game accepts, but not as their author meant. */
  private static final Set<String> TRAPS =
      Set.of(
          "array-doubled-comma",
          "array-doubled-trailing-comma",
          "dict-duplicate-keys",
          "dict-empty-key",
          "dict-empty-value",
          "dict-missing-last-semicolon",
          "escape-octal-short-end",
          "escape-u-no-digits",
          "escape-u-short-end",
          "unquoted-comment-touching-word",
          "xml-cdata",
          "xml-entity-unknown",
          "xml-integer-junk",
          "xml-key-without-value",
          "xml-latin1-undeclared",
          "xml-stray-text",
          "xml-trailing-garbage",
          "xml-two-roots");

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".plist"))
          .map(name -> name.replace(".plist", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheGame(String name) throws IOException {
    String expected = Files.readString(CASES.resolve(name + ".expected"));
    Plist plist =
        PlistReader.read(Files.readAllBytes(CASES.resolve(name + ".plist")), PlistKind.PLAIN);
    String faults = name + ": " + plist.faults();

    assertEquals(expected.startsWith("error:"), plist.isRejected(), faults);
    if (plist.isRejected()) {
      assertEquals(
          1, plist.faults().stream().filter(f -> f.severity() == Severity.ERROR).count(), faults);
    } else {
      assertEquals(
          JsonParser.parseString(expected), PlistJson.of(plist.root().orElseThrow()), name);
      assertEquals(TRAPS.contains(name), !plist.faults().isEmpty(), faults);
    }
  }
}
