package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.testing.TestResult;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A game that was saved with one version of a story, and is loaded with the next. */
class StoryUpdateTest {
  @TempDir Path folder;

  /** In the steps, a semicolon stands for a line break, and `+N` notes the digit N in the trail. */
  private static String story(String lines, String steps) {
    return """
    //- Missions/a.mission
    story s {
    title: "Job"
    galaxy: first
    variable trail: 0
    variable n: 0
    ship mark { type: "[adder]" }
    %s
    stage one {
    %s
    end with won
    }
    ending won { }
    }
    """
        .formatted(
            lines,
            steps.replace(";", "\n").replaceAll("\\+(\\d)", "set trail to trail times 10 plus $1"));
  }

  private void update(String older, String play, String newer, String playOn) throws Exception {
    TestResult first =
        new Stage(folder, older)
            .test("game.open('Job'); game.choose('Accept'); %s; game.save('old');".formatted(play));
    assertEquals(Optional.empty(), first.failure());
    String save = "//- Tests/old.oolite-save\n" + first.saves().get(0).text();
    assertEquals(
        Optional.empty(),
        new Stage(folder, newer + save).test("game.load('old.oolite-save'); " + playOn).failure());
  }

  /** The game is saved once n has been 1, and goes on with n at 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a like step is put before it | +1;wait until n is 2;+2 | +1;wait until n is 9;+3;wait until n is 2;+2 | 12
          a like step before it goes   | wait until n is 1;+1;wait until n is 2;+2;wait until n is 9;+3 | +1;wait until n is 2;+2;wait until n is 9;+3 | 12
          it is moved                  | +1;wait until n is 2;+2;wait until n is 9;+3 | +1;wait until n is 9;+3;wait until n is 2;+2 | 12
          it is reworded beside a like | +1;wait until n is 7;+2;reach Diso | +1;wait until n is 1;+3;dock;wait until n is 2;+2;reach Diso | 1132
          it is reworded in its place  | +1;dock;wait until n is 7;+2 | +1;wait until n is 9;+3;dock;wait until n is 2;+2 | 12
          it has a twin                | wait until n is 1;+1;dock;wait until n is 2;+2;reach Diso;wait until n is 2;+3 | wait until n is 2;+4;reach Leesti;dock;wait until n is 2;+2;reach Diso;wait until n is 2;+3 | 12
          its twin follows at once     | +1;wait until n is 2;+2 | +1;wait until n is 2;+3;wait until n is 2;+2 | 132
          it is given a block          | +1;wait until n is 2;+2 | +1;wait until n is 2 {;+3;};+2 | 132
          its group grows              | +1;in any order {;wait until n is 1 {;+2;};wait until n is 2 {;+3;};};+4 | in any order {;wait until n is 9 {;+5;};wait until n is 1 {;+2;};wait until n is 2 {;+3;};};+4 | 1234
          it is gone                   | +1;wait until n is 2;+2;wait until n is 9;+3 | +1;wait until n is 9;+3 | 11
          one of its group is gone     | +1;in any order {;wait until n is 2;reach Diso;} | +1;in any order {;reach Diso;} | 11
          """)
  void theStoryGoesOnFromTheSameStep(String change, String older, String newer, int trail)
      throws Exception {
    update(
        story("", older),
        "missionVariables.s_n = 1; game.wait(2)",
        story("", newer),
        "game.wait(2); missionVariables.s_n = 2; game.wait(2); expect(missionVariables.s_trail).toBe(%d);"
            .formatted(trail));
  }

  @Test
  void aMessageKeepsItsOwnAnswer() throws Exception {
    String talk = "mark appears;talk to mark {;%ssay \"Yes\" {;+1;};}";
    update(
        story("", talk.formatted("")),
        "",
        story("", talk.formatted("say \"No\" {;+2;};")),
        """
        game.launch();
        game.target(worldScripts["a.a.mission"].$storyNamed("s").members[0].ship);
        game.transmit("Yes");
        expect(missionVariables.s_trail).toBe(1);
        """);
  }

  @Test
  void newVariablesAndPlacesAreWorkedOutAndOldOnesKept() throws Exception {
    String den = "place den: a system 1 to 3 jumps away\n";
    update(
        story(den + "reward: 5", "+1;wait until n is 2"),
        "missionVariables.den = worldScripts['a.a.mission'].$storyNamed('s').progress.places.den",
        story(
            den + "place port: a system 1 jump away\nvariable fee: 7\nreward: 9",
            "+1;wait until n is 2"),
        """
        var progress = worldScripts["a.a.mission"].$storyNamed("s").progress;
        expect([progress.places.den, progress.places.port >= 0, progress.reward]).toEqual([missionVariables.den, true, 5]);
        expect([missionVariables.s_trail, missionVariables.s_fee]).toEqual([1, 7]);
        """);
  }

  /** Players' saved games hold such notes, so a later release of the generator must follow them. */
  @Test
  void theNotesOfAReleasedVersionStillFindTheirScreen() throws Exception {
    String first = "screen \"First\" {;text: \"One\";};";
    String second = "screen \"Second\" {;text: \"Two\";choice \"Go on\";}";
    assertEquals(
        Optional.empty(),
        new Stage(folder, story("", first + second))
            .test(
                """
                var story = worldScripts["a.a.mission"].$storyNamed("s");
                missionVariables.s_status = "accepted";
                missionVariables.s_stage = "one";
                story.progress = { galaxy: 0, home: 7, places: {}, ships: {},
                  screen: "stage one, screen 1", outline: { "stage one, screen 1": "32ba17a2" } };
                story.update = function () {};
                game.reload();
                expect(game.screen.title).toBe("Second");
                """)
            .failure());
  }
}
