package dev.oxp.dsl.openstep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is passed over in a large file. That the results stay the same is a test in {@code cli}. */
class SkippingTest {
  private static final String TEXT =
      """
      {
        a = {
          x = 1;
        };
        b = {
          x = 2;
        };
        c = {
          x = 3
        };
      }
      """;

  @Test
  void onlyAChangedOrFaultyBlockIsScannedAgain() {
    ParsedBlocks blocks =
        PlistReader.read(TEXT.getBytes(UTF_8), PlistKind.PLAIN, ParsedBlocks.NONE).blocks();
    Source edited = new Source(TEXT.replace("1", "100"));
    assertEquals(
        "{a={x=100;};b={};c={x=3};}",
        PlistScanner.scan(edited, new Faults(), blocks, new HashMap<>()).stream()
            .map(PlistToken::value)
            .collect(joining()));
    assertTrue(
        OpenStepReader.readChanges(edited, PlistKind.PLAIN, blocks, new Faults()).isPresent());
  }

  @Test
  void anEditorGetsOnlyTheBracesOfBlocksAwayFromTheCursor() {
    assertEquals("{a{};b{x2;};c{};}", asTyped(TEXT, TEXT.indexOf('2')));
    assertEquals("{a{x\"}\";};b{};}", asTyped("{a={x=\"}\";};b={x=\"}\"; // }\n};}", 4));
    assertEquals("{a{/*}*/};}", asTyped("{a={/*}*/};}", 0));
  }

  @Test
  void theSearchForALostBracketPassesOverTidyBlocks() {
    Source source = new Source(TEXT.replaceFirst("  };\n", ""));
    List<PlistToken> tokens =
        PlistScanner.scan(source, new Faults(), ParsedBlocks.NONE, new HashMap<>());
    assertEquals(Map.of(10, 15), TidyBlocks.in(source, tokens));
  }

  private static String asTyped(String text, int cursor) {
    return PlistScanner.scanAsTyped(text, Span.at(cursor)).stream()
        .map(token -> new Source(text).text(token.span()))
        .collect(joining());
  }
}
