package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryFlow;
import dev.oxp.workspace.stories.StoryFlow.Point;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A story uses a ship before it appears, or after it is gone.",
    why =
        """
        `ship` only describes a ship. It is in the game from the step `its_name appears` on, until
        it is destroyed, captured or scooped, or `leaves`. An objective
        about a ship that is not there can never be done, and its messages are never sent.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          ship tug {
            type: trader
          }
          stage tow {
            scan tug
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """,
    right =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          ship tug {
            type: trader
          }
          stage tow {
            tug appears
            scan tug
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class ShipNeverAppears implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.soundIn(file.file())) {
      StoryFlow flow = new StoryFlow(story);
      Set<String> reported = new HashSet<>();
      for (Phrase name : story.all(Form.SHIP_NAME).toList()) {
        String ship = name.string();
        Phrase line =
            name.ancestors()
                .filter(outer -> outer.role().equals(Phrase.LINES))
                .findFirst()
                .orElseThrow();
        boolean isMissing =
            line.is(Form.WHEN)
                ? !appears(story, ship)
                : needsShip(name) && flow.reaches(line) && !flow.mayBePresent(ship, line);
        if (isMissing && reported.add(ship)) {
          file.warning(name.span(), message(story, flow, ship, line));
        }
      }
    }
  }

  private static String message(Story story, StoryFlow flow, String ship, Phrase line) {
    boolean isGone =
        appearances(story, ship)
            .anyMatch(step -> flow.from(new Point(step, false)).contains(new Point(line, false)));
    if (isGone) {
      return "%s has been dealt with by now, and is no longer in the story. Move this up, or have it appear again."
          .formatted(Wording.code(ship));
    }
    return "%s %s, so %s. Add the step %s before it."
        .formatted(
            Wording.code(ship),
            appears(story, ship) ? "has not appeared by now" : "never appears",
            line.form().waits()
                ? "the player cannot do this"
                : line.is(Form.WHEN) ? "this never happens" : "this does nothing",
            Wording.code(ship + " appears"));
  }

  private static Stream<Phrase> appearances(Story story, String ship) {
    return story.all(Form.APPEARS).filter(step -> step.get("ship").string().equals(ship));
  }

  static boolean appears(Story story, String ship) {
    return appearances(story, ship).findAny().isPresent();
  }

  private static boolean needsShip(Phrase name) {
    Form form = name.parent().orElseThrow().form();
    return Form.GOAL.members().contains(form) || form == Form.TALK || form == Form.SAYS;
  }
}
