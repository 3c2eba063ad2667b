package dev.oxp.preview.story;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.preview.world.Shown;
import dev.oxp.workspace.stories.Stories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoryGraphTest {
  @TempDir Path folder;

  @Test
  void anArrowComesFromTheLastChoiceOnItsWay() throws IOException {
    Shown shown =
        Shown.of(
            folder,
            """
            //- Missions/a.mission
            story a {
              title: "A"
              stage ask {
                if kills is 9 { end with no }
                screen "Well?" {
                  text: "<b>Hello</b>, {commander}."
                  choice "No" { end with no }
                  choice "Yes"
                }
                go to work
              }
              stage work {
                dock
                if chance of 5% { go to work } otherwise { end with yes }
              }
              when player ejects { end with no }
              ending yes { }
              ending no { outcome: failure }
            }
            """);
    StoryGraph graph =
        new StoryGraph(Stories.in(shown.file().file()).get(0), shown.file().source());
    assertEquals(
        List.of(
            "offer any-stage []",
            "offer stage-ask []",
            "stage-ask ending-no [if kills is 9]",
            "stage-ask stage-ask-choice-0 []",
            "stage-ask-choice-0 ending-no [“No”]",
            "stage-ask-choice-0 stage-work [“Yes”]",
            "stage-work ending-yes [otherwise]",
            "any-stage ending-no [player ejects]"),
        graph.arrows().stream()
            .map(arrow -> arrow.from() + " " + arrow.to() + " " + arrow.rows())
            .toList());
    shown.says(
        "a", "↻ again: if chance of 5%", "&lt;b&gt;Hello&lt;/b&gt;, Jameson.", "names no system");
  }
}
