package dev.oxp.dsl.mission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.generator.MissionGenerator;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mozilla.javascript.Parser;

class StoryReaderTest {
  private static Plist read(String text) {
    return MissionReader.read(text.getBytes(UTF_8));
  }

  private static MissionFile file(Plist read) {
    return (MissionFile) read.root().orElseThrow();
  }

  private static List<String> messages(String text) {
    return read(text).faults().stream().map(Fault::message).toList();
  }

  private static String example() throws IOException {
    return Files.readString(Path.of("../examples/black-widow.oxp/Missions/widow.mission"));
  }

  /** A story with these steps, between which a semicolon stands for a line break. */
  private static String story(String steps) {
    return "story s {\n\ttitle: \"T\"\n\tgalaxy: first\n\tship foe { type: pirate }\n\tending won { }\n\tstage hunt {\n\t\t%s\n\t}\n}\n"
        .formatted(steps.replace(";", "\n\t\t"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          dok at Lave                      | `dok` means nothing here. Did you mean `dock`?
          dock: Lave                       | Write `at` in place of this.
          carry 5 tons food to Lave        | `of` is missing after `tons`.
          carry 5t of food to Lave         | `t` means nothing here. Did you mean `tons`?
          give 1,000 credits               | Write a number with nothing between its digits
          give 100                         | After `give`, write `100 credits`
          deadline 2 days                  | `:` is missing after `deadline`.
          wait 2                           | After `wait`, write
          goto hunt                        | `goto` means nothing here. Did you mean `go to`?
          go to hunr                       | This story has no stage called `hunr`. Did you mean `hunt`?
          go to won                        | This story has no stage called `won`. For the ending, write `end with won`.
          go to Leesti                     | This story has no stage called `Leesti`. To send the player to a system
          destroy fo                       | This story has no ship called `fo`.
          fooe says "Hi"                   | This story has no ship called `fooe`. Did you mean `foe`?
          add 1 to count                   | This story has no variable called `count`. Add one with `variable count: 0`.
          message Hello there              | Put this in double quotes.
          capture the foe                  | This line takes no `the` here.
          go to stage hunt                 | This line takes no `stage` here.
          foe appears at Diso              | `at` means nothing here. Did you mean `in`?
          if credits > 100 { }             | `>` means nothing here. Did you mean `is above`?
          message "Say "hi" now"           | Something follows the closing quote.
          message “Hello”                  | Text goes between straight double quotes
          message "Hello                   | This text has no closing
          if rank is good { }              | After `is`, write
          if kills are 1 { } else { }      | `else` means nothing here. Did you mean `otherwise`?
          otherwise { }                    | `otherwise` has to come straight after
          when the player docks { }        | This line takes no `the` here.
          when player docks { dock }       | The story cannot wait inside a `when`.
          choice "Yes"                     | This line belongs directly in the `{ }` of `screen`, not of `stage`.
          screen "T" { }                   | This needs a text
          screen "T"                       | This line needs a block
          hail foe with ""                 | The player has to pick this by its text
          call $mine                       | This needs a `worldScript:` line
          deadline: 1 day; deadline: 1 day | `deadline` is already on line 7.
          dock:Lave                        | Write `at` in place of this.
          dock at Lave now                 | The line is complete without this.
          dock at the station              | Name a system here, such as `Lave`. Without one,
          escort foe to the main station   | Name a system here, such as `Lave`. Without one,
          reach the planet                 | Name a system here, such as `Lave`.
          foe appears at the station       | Write `near` here.
          foe attacks                      | `attacks` means nothing here. Did you mean `turns hostile`?
          when foe dies { }                | `dies` means nothing here. Did you mean `is destroyed`?
          if rank is poor or better { }    | In place of this, write `at least` after `is`.
          if kills are 5 or fewer { }      | In place of this, write `at most` after `are`.
          give 5 tons of alien items       | Only one word goes here. A commodity's key
          fetch 1 ton of a/b to Lave       | Only one word goes here. A commodity's key
          give equipment fuel scoops       | Only one word goes here. An equipment key
          give five credits                | Write a number in digits, as in `5`.
          carry 5t food to Lave            | After `5`, write `tons`, `kilograms` or `grams`, as in `carry 5 tons
          juggle three balls               | No line of `stage` starts with `juggle`.
          """)
  void aSlipGetsOneMessageAndItsFixMendsIt(String steps, String message) {
    String text = story(steps);
    List<Fault> faults = read(text).faults();
    assertEquals(1, faults.size(), faults::toString);
    assertTrue(faults.get(0).message().startsWith(message), faults::toString);
    faults.get(0).fix().ifPresent(fix -> assertEquals(List.of(), messages(fix.applyTo(text))));
    assertFalse(Story.in(file(read(text))).get(0).isSound());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dock At Lave",
        "if kills are 1;{;dock;};otherwise;{;}",
        "message;\"Hi\"",
        "wait until kills are 1 and;\tbounty is 0"
      })
  void layoutAndCapitalsAreFree(String steps) {
    assertEquals(List.of(), messages(story(steps)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lave or Diso", "Lave and Diso", "Lave, Diso"})
  void aListOfSystemsHoldsOnlyTheSystems(String list) {
    Plist read = read(story("dock").replace("galaxy: first", "galaxy: first\noffered at: " + list));
    assertEquals(List.of(), read.faults());
    assertEquals(
        List.of("Lave", "Diso"),
        Story.in(file(read)).get(0).all(Form.SYSTEM).map(Phrase::string).toList());
  }

  @Test
  void aListOfWhichAllCountRefusesOr() {
    List<String> refusal =
        List.of("This line means all that it lists, so it takes `and`, not `or`.");
    assertEquals(
        refusal, messages(story("dock").replace("galaxy: first", "offered after: a or b")));
    assertEquals(
        refusal, messages(story("dock").replace("pirate", "pirate\nequipment: EQ_A or EQ_B")));
  }

  @Test
  void aWeekIsSevenDays() {
    assertEquals(List.of(), messages(story("deadline: 1 week; wait 2 weeks 1 day")));
    assertEquals("15 days", Durations.spell(Durations.seconds("2 weeks 1 day")));
  }

  @Test
  void eachExampleInAMessageIsRight() {
    for (String line : LineExamples.ALL) {
      String text =
          line.startsWith("place")
              ? story("dock").replace("galaxy: first", line)
              : line.contains(":")
                  ? story("dock").replace("pirate", "pirate\n" + line)
                  : story(line);
      assertEquals(List.of(), messages(text), line);
    }
  }

  @Test
  void everyKeywordCanBeAName() {
    for (Form form : Form.values()) {
      for (String word : form.pattern().words().filter(each -> each.matches("\\w+")).toList()) {
        String text =
            "story @ {\ntitle: \"T\"\nship @ { type: @ }\nplace @: a system 1 jump away\nending @ { }\nstage @ {\n@ appears in @\nif @ is here { go to @ }\nend with @\n}\n}\nmission m { @: [\n @ @ { } ] }"
                .replace("@", word)
                .replace("[\n mission mission { } ]", "1")
                .replaceAll("(?s)\\{ galaxy: \\[.*", "{ }");
        assertEquals(List.of(), messages(text), text);
        assertEquals(
            Form.PLACE_NAME,
            Story.in(file(read(text)))
                .get(0)
                .all(Form.APPEARS)
                .toList()
                .get(0)
                .get("place")
                .form());
      }
    }
  }

  @Test
  void aStoryCalledAMissionGetsOneMessage() throws IOException {
    assertEquals(
        List.of("A story starts with `story` and a name of one word, as in `story black_widow {`."),
        messages(example().replace("story black", "mission black")));
  }

  @Test
  void aDeclaredNameWinsOverAWord() {
    String text =
        story("add 1 to kills; add 1 to bounty").replace("galaxy: first", "variable kills: 0");
    assertEquals(
        List.of(Form.VARIABLE_NAME, Form.PLAYER_FIGURE),
        Story.in(file(read(text)))
            .get(0)
            .all(Form.ADD)
            .map(add -> add.get("target"))
            .map(Phrase::form)
            .toList());
  }

  @Test
  void aMissingOrDoubledBraceGetsOneMessage() throws IOException {
    String text = example();
    for (MatchResult brace : Pattern.compile("[{}]").matcher(text).results().toList()) {
      for (String instead : List.of("", brace.group().repeat(2))) {
        List<String> messages =
            messages(text.substring(0, brace.start()) + instead + text.substring(brace.end()));
        assertEquals(
            1, messages.size(), () -> text.substring(0, brace.start()) + instead + messages);
      }
    }
  }

  @Test
  void aMistypedWordGetsOneMessageAtMost() throws IOException {
    String text = example();
    for (MatchResult word :
        Pattern.compile("(?m)^\\t*(\\w{3,})").matcher(text).results().toList()) {
      String mistyped = text.substring(0, word.end() - 1) + text.substring(word.end());
      assertTrue(messages(mistyped).size() <= 1, () -> word.group() + messages(mistyped));
    }
  }

  @Test
  void anyDamageIsEitherReportedOrCompiles() throws IOException {
    String text = example();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      int start = random.nextInt(text.length() - 40);
      int from = random.nextInt(text.length() - 40);
      String damaged =
          text.substring(0, start)
              + text.substring(from, from + random.nextInt(12))
              + text.substring(start + random.nextInt(40));
      Plist read = read(damaged);
      MissionReader.expectedAt(damaged, start)
          .ifPresent(expected -> assertTrue(expected.block().members().size() > 0));
      if (!read.isRejected()) {
        String script =
            new MissionGenerator("p", (galaxy, name) -> Optional.of(1))
                .generate("a.mission", file(read));
        assertTrue(new Parser().parse(script, "a", 1).hasChildren());
      }
    }
  }

  @Test
  void aLineGoesOnAfterAWordInAnyLetterCase() {
    assertEquals(List.of(), messages(story("wait until kills are 1 AND;\tbounty is 0")));
  }
}
