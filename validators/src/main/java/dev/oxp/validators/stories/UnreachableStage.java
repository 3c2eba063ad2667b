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
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A stage, an ending or a step of a story can never happen.",
    why =
        """
        A story begins at its first stage, and gets to another only by `go to`, and to an ending only by
        `end with`. Steps below one of those never happen. Nor does `when time runs out` without a
        `deadline`, or a `when` about a ship that has not appeared.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            dock
            end with done
          }
          stage return_trip {
            wait 1 day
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
          stage tow {
            dock
            go to return_trip
          }
          stage return_trip {
            wait 1 day
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class UnreachableStage implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.soundIn(file.file())) {
      FlowFaults faults = new FlowFaults(story);
      List<Phrase> orphans = new ArrayList<>(faults.orphans());
      faults.openEnds().forEach(end -> end.meant().ifPresent(orphans::remove));
      for (Phrase line : orphans) {
        file.warning(
            line.get("name").span(),
            "The story never gets to this %s. Lead to it with %s, or remove it."
                .formatted(
                    line.form().noun(),
                    Wording.code((line.is(Form.STAGE) ? "go to " : "end with ") + line.name())));
      }
      StoryFlow flow = faults.flow();
      boolean isWhole = faults.orphans().isEmpty();
      for (Phrase block : story.phrase().all().filter(flow::reaches).toList()) {
        block.steps().stream()
            .filter(step -> !flow.reaches(step))
            .findFirst()
            .ifPresent(
                step ->
                    file.warning(
                        StoryPhrases.heading(file.file().source(), step),
                        "This never happens: by now the story has gone on to another stage or an"
                            + " ending."));
      }
      story
          .all(Form.WHEN)
          .filter(when -> isWhole && !flow.reaches(when))
          .filter(
              when ->
                  when.parent()
                      .filter(outer -> outer.is(Form.STORY) || flow.reaches(outer))
                      .isPresent())
          .forEach(
              when ->
                  whyNot(story, flow, when)
                      .ifPresent(
                          why ->
                              file.warning(
                                  when.get("event").span(), "This never happens: " + why + ".")));
    }
  }

  /** A ship that appears nowhere has a rule of its own. */
  private static Optional<String> whyNot(Story story, StoryFlow flow, Phrase when) {
    Phrase owner = when.parent().orElseThrow();
    Phrase event = when.get("event");
    if (flow.points().stream()
        .noneMatch(point -> point.waits() && owner.span().contains(point.line().span()))) {
      return Optional.of("the " + owner.form().noun() + " never waits for anything");
    } else if (event.is(Form.TIME_RUNS_OUT)) {
      return Optional.of("there is no `deadline` here");
    }
    return event
        .part("ship")
        .map(Phrase::string)
        .filter(ship -> ShipNeverAppears.appears(story, ship))
        .map(
            ship ->
                Wording.code(ship) + " is not there while the " + owner.form().noun() + " waits");
  }
}
