package dev.oxp.dsl.syntax;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.mission.MissionScanner;
import dev.oxp.dsl.openstep.PlistScanner;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlTokens;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SyntaxTokenTest {
  private static final List<String> PIECES =
      List.of(
          "{", "}", "(", ")", "[", "]", "=", ":", ";", ",", "\"", "\"\"\"", "'", "\\", "//", "/*",
          "*/", "#", " ", "\n", "\r", "a", "1", "<", ">", "&", "<key>", "</key>", "<dict",
          "<true/>", "<!--", "-->");

  private static String describe(Function<String, List<SyntaxToken>> scanner, String text) {
    return scanner.apply(text).stream()
        .map(
            token ->
                token.isScalar()
                    ? token.kind() + ":" + new Source(text).text(token.content()) + token.closer()
                    : token.kind().name())
        .collect(joining(" "));
  }

  @Test
  void openStep() {
    assertEquals(
        "OPEN_DICTIONARY KEY:a COMMENT OPEN_LIST VALUE:b SEPARATOR VALUE:c\\\"); \""
            + " CLOSE_DICTIONARY",
        describe(PlistScanner::scanAsTyped, "{ a /* x */ = (\"b\", \"c\\\"); \n}"));
  }

  @Test
  void mission() {
    assertEquals(
        "OPEN_DICTIONARY KEY:a OPEN_LIST VALUE:2 days CLOSE_LIST COMMENT KEY:b VALUE:c\"",
        describe(MissionScanner::scanAsTyped, "{ a: [2 days] // x\nb: \"c"));
  }

  @Test
  void xml() {
    assertEquals(
        "OPEN_DICTIONARY KEY:a&amp;b VALUE:<true/> COMMENT KEY:c</key> VALUE:<str CLOSE_DICTIONARY",
        describe(
            XmlTokens::scanAsTyped,
            "<dict><key>a&amp;b</key><true/><!-- x --><key>c\n<str</dict>"));
  }

  @Test
  void theTokensOfAnyTextAreInOrderAndInsideIt() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text = random.ints(10, 0, PIECES.size()).mapToObj(PIECES::get).collect(joining());
      for (List<SyntaxToken> tokens :
          List.of(
              PlistScanner.scanAsTyped(text),
              MissionScanner.scanAsTyped(text),
              XmlTokens.scanAsTyped(text))) {
        int end = 0;
        for (SyntaxToken token : tokens) {
          assertTrue(new Span(end, text.length()).contains(token.span()), text);
          assertTrue(
              token.span().contains(token.content())
                  && token.content().start() <= token.content().end(),
              text);
          end = token.span().end();
        }
      }
    }
  }
}
