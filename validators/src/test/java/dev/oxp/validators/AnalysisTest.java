package dev.oxp.validators;

import static dev.oxp.validators.Fixture.assertFindings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.keys.UnknownKey;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  private static final String FAULTY =
      """
      //- Config/shipdata.plist
      {
        tug = { like_ship = "adder"; name = "Café"; thrist = 5; };
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,byte-order mark",
    "UTF-16LE,true,UTF-16",
    "UTF-16BE,true,UTF-16",
    "UTF-16LE,false,UTF-16",
    "windows-1252,false,Windows-1252"
  })
  void anotherEncodingAddsOneErrorToTheSameFindings(String charset, boolean marked, String named) {
    Fixture fixture = new Fixture(FAULTY);
    List<Diagnostic> found =
        fixture.check(
            text ->
                text.contains("tug")
                    ? ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))
                    : text.getBytes(UTF_8),
            Rules.ALL);

    assertEquals("wrong-encoding", found.get(0).rule());
    assertEquals(Severity.ERROR, found.get(0).severity());
    assertTrue(found.get(0).message().contains(named), found.get(0).message());
    assertEquals(places(fixture.check()), places(found.subList(1, found.size())));
  }

  @Test
  void windowsLineEndsChangeNothing() {
    Fixture fixture = new Fixture(FAULTY);
    List<Diagnostic> found =
        fixture.check(text -> text.replace("\n", "\r\n").getBytes(UTF_8), Rules.ALL);
    assertEquals(
        List.of("pack.oxp/Config/shipdata.plist:2:47+6 warning unknown-key"), places(found));
  }

  @Test
  void aRuleThatThrowsCostsOneDiagnostic() {
    Rule broken =
        new Rule() {
          @Override
          public void checkFile(FileCheck file) {
            if (file.file().is("shipdata.plist")) {
              throw new IllegalStateException("on purpose");
            }
          }
        };
    List<Diagnostic> found =
        new Fixture(FAULTY).check(text -> text.getBytes(UTF_8), List.of(broken, new UnknownKey()));
    assertEquals(
        List.of("internal-fault", "unknown-key"), found.stream().map(Diagnostic::rule).toList());
  }

  @Test
  void theRestOfAFileIsCheckedAfterASyntaxError() {
    assertFindings(
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";
            model = "tug.dat;
                    ^^^^^^^^ error unclosed-string
          };
          barge = {
            like_ship = "adder";
                                ^ error unbalanced-bracket: `barge` on line 6
          hulk = {
            like_ship = "adder";
            thrist = 5;
            ^^^^^^ warning unknown-key: `thrust`
          };
        }
        """);
  }

  @Test
  void aFileThatTheGameMayNeverReadGetsNoError() {
    assertFindings(
        """
        //- Config/old copy.plist
        { a = 1 b = 2; b = 3; }
               ^ warning missing-separator: may never read it
        //- Config/tug-hud.plist
        { a = 1 b = 2; }
               ^ error missing-separator
        //- Scripts/tug.js
        player.ship.hud = "tug-hud.plist";
        //- Info.plist
        not a plist at all
        //- Notes/ideas.plist
        nor this
        """);
  }

  @Test
  void xmlGetsTheSameRulesWithPositions() {
    assertFindings(
        """
        //- AIs/tugAI.plist
        <?xml version="1.0" encoding="UTF-8"?>
        <plist><dict><key>GLOBAL</key><dict>
          <key>ENTER</key>
          <array><string>setStateTo: NOWHERE</string></array>
                                     ^^^^^^^ error undefined-state
        </dict></dict></plist>
        """);
  }

  private static List<String> places(List<Diagnostic> found) {
    return found.stream().map(Fixture::place).toList();
  }
}
