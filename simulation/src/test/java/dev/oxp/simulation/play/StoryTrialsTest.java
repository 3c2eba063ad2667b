package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.RunFinding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoryTrialsTest {
  @TempDir Path folder;

  /** A story with the endings a and b. A semicolon stands for a line break. */
  private StoryTrials play(String lines) throws Exception {
    String files =
        """
        //- Config/script.js
        this.name = "own";
        this.$no = function () { return false; };
        //- Missions/a.mission
        story s {
        title: "Job"
        galaxy: first
        worldScript: own
        ship foe { type: "[adder]" }
        ending a { }
        ending b { }
        %s
        }
        """
            .formatted(lines.replace(';', '\n'));
    return StoryTrials.of(new Stage(folder, files).workspace(), 1, 0, session -> {});
  }

  private static List<String> reached(StoryTrials trials) {
    return trials.endings().stream()
        .filter(StoryTrials.Ending::reached)
        .map(StoryTrials.Ending::name)
        .toList();
  }

  private static List<String> problems(StoryTrials trials) {
    return trials.findings().stream()
        .filter(finding -> finding.kind() != RunFinding.Kind.NOT_MODELLED)
        .map(
            finding ->
                finding.place().map(place -> place.line() + ": ").orElse("") + finding.message())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stage x { whichever comes first {; dock at Diso { end with a }; reach Leesti { end with b"
            + " }; } }",
        "stage x { reach Diso; if rank is at least deadly and player has equipment EQ_ECM { end"
            + " with a }; end with b }",
        "stage x { if chance of 1% { end with a } otherwise if chance of 1% { end with b }; dock at"
            + " Diso; end with a }",
        "stage x { if call $no { end with a }; end with b }",
        "stage x { screen \"T\" {; text: \"t\"; choice \"Pay\" if credits are above 5000 { end with"
            + " a }; choice \"No\" { end with b }; } }",
        "variable v: no; stage x { screen \"T\" {; text: \"t\"; choice \"1\"; choice \"2\" { set v"
            + " to yes }; }; go to y }; stage y { reach Diso; screen \"U\" { text: \"u\" }; if v is"
            + " yes { end with a }; end with b }",
        "variable n: 0; stage x { wait 1 hour; add 1 to n; if n is 3 { end with a }; go to x };"
            + " when player gives up { end with b }",
        "stage x { foe appears in Diso; talk to foe {; say \"1\" { end with a }; say \"2\" { end"
            + " with b }; } }",
        "stage x { foe appears near the sun; scan foe; escort foe to Diso; end with a; when foe is"
            + " destroyed by another { end with b } }",
        "stage x { foe appears; when foe escapes { end with a }; when foe is attacked { end with b"
            + " } }",
        "ship box {; type: \"[barrel]\"; cargo: 1 ton of furs; }; stage x { box appears; scoop box;"
            + " destroy 2 pirate ships in Diso; end with a }; when player ejects { end with b }",
        "stage x { carry 30 tons of food from Diso to Lave; fetch 3 kilograms of gold to Diso;"
            + " carry passenger \"Ann\" to Lave; end with a; when player arrives in Leesti { end"
            + " with b } }",
        "offered on: the bulletin board; offered at: Diso; offered if: legal status is offender and"
            + " chance of 1%; repeats: yes; place p: a system 1 jump away; stage x { wait until"
            + " player is in p and kills are 5; if government of p is anarchy { end with a }; end"
            + " with b }"
      })
  void reachesBothEndings(String lines) throws Exception {
    StoryTrials trials = play(lines);
    assertEquals(List.of(), problems(trials));
    assertEquals(List.of("a", "b"), reached(trials));
  }

  @Test
  void savesAndLoadsBetweenStages() throws Exception {
    List<String> steps =
        play("stage x { reach Diso; go to y }; stage y { dock at Lave; end with a }")
            .endings()
            .get(0)
            .steps();
    assertEquals(
        "jump to Diso, dock at Coriolis Station, save, load the saved game, launch, jump to Lave,"
            + " dock at Coriolis Station",
        String.join(", ", steps.subList(steps.indexOf("jump to Diso"), steps.size())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stage x { reach Diso }; when player gives up { end with b }     | 8: The story `s` sticks in the stage `x`, from which nothing leads on.
          stage x {; destroy foe; end with a }                            | 9: The story `s` sticks in the stage `x`, waiting for `Destroy the foe.`. `foe` has not appeared.
          variable v: 0; stage x {; wait until v is 1; end with a }       | 10: The story `s` sticks in the stage `x`, waiting for `Wait for news.`.
          stage x {; deadline: 1 hour; dock at Diso; end with a }         | 10: The story `s` fails here with no ending
          place p: a system 200 jumps away; stage x { end with a }        | 1: The story `s` is never offered
          """)
  void saysWhereAStorySticks(String lines, String problem) throws Exception {
    StoryTrials trials = play(lines);
    assertEquals(1, problems(trials).size(), problems(trials)::toString);
    assertTrue(problems(trials).get(0).startsWith(problem), problems(trials)::toString);
    assertTrue(!reached(trials).contains("a"));
  }
}
