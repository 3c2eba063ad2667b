package dev.oxp.dsl.mission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MissionReaderTest {
  private static final String FILE =
      """
      // A comment.
      mission tow {
        galaxy: second
        source: Lave, destination: anywhere;
        expiry: 1 day 1.5 hours
        description: "Tow a \\"tug\\" \\\\ \\u00e9"
        details: \"""
          One é
            two \\n "quoted"
          \"""
        payment: 250 /* credits */
        markerScale: .5
        allowTerminate: no
        customMenuItems: [
          {
            text: "Call"
            callback: $call
          }
        ]
        offer: {
          after: [a, b]
        }
        penalty: 5
      }

      mission last { expiry: never }
      """;

  private static Plist read(String text) {
    return MissionReader.read(text.getBytes(UTF_8));
  }

  private static Mission mission(Plist file, String name) {
    return (Mission) file.dictionary().orElseThrow().value(name).orElseThrow();
  }

  private static List<String> messages(Plist file) {
    return file.faults().stream().map(Fault::message).toList();
  }

  @Test
  void givesTheValuesThatALiteralWouldHave() {
    Plist file = read(FILE);
    Mission tow = mission(file, "tow");
    assertEquals(List.of(), messages(file));
    assertEquals(Optional.of(1), MissionFields.galaxy(tow));
    assertEquals("Lave", file.source().text(((SystemName) tow.value("source").get()).span()));
    assertEquals(256, ((IntegerValue) tow.value("destination").get()).getValue());
    assertEquals(91_800, ((Deadline) tow.value("expiry").get()).getSeconds());
    assertEquals("Tow a \"tug\" \\ é", tow.string("description").get());
    assertEquals(0.5, ((RealValue) tow.value("markerScale").get()).getValue());
    assertFalse(((BooleanValue) tow.value("allowTerminate").get()).isValue());
    assertEquals("payment: 250", file.source().text(tow.entry("payment").get().span()));
    assertEquals(2, MissionFields.after(tow).size());
    assertEquals(-1, ((IntegerValue) mission(file, "last").value("expiry").get()).getValue());
  }

  @ParameterizedTest
  @EnumSource
  void readsWhatWindowsSaves(DecodedText.Encoding encoding) {
    Plist file = MissionReader.read(encoding.encode(FILE.replace("\n", "\r\n")));
    assertEquals(List.of(), messages(file));
    assertEquals("One é\n  two \\n \"quoted\"", mission(file, "tow").string("details").get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          payment: 250 => payment 250 => `:` is missing
          payment: 250 => payment = 250 => comes between
          payment: 250 => payment: => has no value
          payment: 250 => payment: 1,000 => plain number
          payment: 250 => payment: 2 days => Only `expiry`
          payment: 250 => penalty: 1 => already on line
          payment: 250 => # pays well => not a field
          1.5 hours => 2 months => length of time
          1 day 1.5 hours => "1 day" => without quotes
          second => 1 => players count from 1
          "Call" => Call the tug's pilot (now) => double quotes
          "Call" => "Call => no closing
          "Call" => 'Call' => straight double quotes
          "Call" => “Call” => straight double quotes
          "Call" => "Call "it" now" => quote inside
          "Call" => "C:\\Games" => For a backslash
          "Call" => "Call↵ now" => several lines
          ~"quoted"↵    \"""~ => quoted => no closing
          [a, b] => (a, b) => a list goes in
          [a, b] => [a, b => no closing `]`
          [a, b] => [a, b} => Write `]`
          [a, b] => [a, b]] => closes nothing
          [a, b] => [a: b] => An item of a list
          offer: { => offer: => `{` is missing
          offer: { => offer { => `:` is missing
          ~b]↵  }~ => b] => no closing `}`
          ~$call↵    }~ => $call => no closing `}`
          ~[↵    {~ => [ => `{` is missing
          ~5↵}~ => 5 => no closing `}`
          ~5↵}~ => 5 }} => closes nothing
          tow { => tow => `{` is missing
          mission tow => Mission tow => starts with the word
          // A comment. => A title => outside any mission
          /* credits */ => /* credits => comment has no closing
          """)
  void oneMistakeGivesOneMessageAndTheRestIsRead(String right, String wrong, String message) {
    Plist file = read(FILE.replace(right.replace('↵', '\n'), wrong.replace('↵', '\n')));
    assertEquals(1, file.faults().size(), messages(file).toString());
    assertTrue(messages(file).get(0).contains(message), messages(file).get(0));
    assertEquals(Optional.of("5"), mission(file, "tow").string("penalty"));
    assertEquals(Optional.of("-1"), mission(file, "last").string("expiry"));
  }

  @Test
  void deepNestingCostsOneMessage() {
    Plist file = read(FILE.replace("[a, b]", "[".repeat(50_000) + "]".repeat(50_000)));
    assertEquals(
        List.of("Brackets nest more than 32 deep here, which is too deep."), messages(file));
    assertEquals(Optional.of("5"), mission(file, "tow").string("penalty"));
  }

  @Test
  void anyDamageGivesAModelAndFaultsInsideTheText() {
    Random random = new Random(1);
    List<String> marks =
        List.of(
            "{",
            "}",
            "[",
            "]",
            "(",
            ":",
            "\"",
            "\"\"\"",
            "\\",
            "'",
            "/*",
            "\n",
            "\r",
            "mission ",
            "2",
            "");
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(FILE);
      for (int edits = random.nextInt(6); edits >= 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(12), marks.get(random.nextInt(marks.size())));
      }
      text.setLength(i % 3 == 0 ? random.nextInt(text.length()) : text.length());
      Plist file = read(text.toString());
      Span whole = new Span(0, text.length());
      assertInstanceOf(MissionFile.class, file.root().orElseThrow());
      assertTrue(
          file.faults().stream().allMatch(fault -> whole.contains(fault.span())), text::toString);
    }
  }
}
