package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Story;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;

@RulePage(
    summary = "Stages lead to each other for ever, without waiting for anything.",
    why =
        """
        `go to` starts a stage at once. If that stage comes back round with no objective or screen on the
        way, the story's script gives up, writes to the log, and fails the mission.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            give 10 credits
            go to tow
          }
        }
        """,
    right =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            give 10 credits
            end with done
          }
          ending done { }
        }
        """)
public final class EndlessLoop implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.soundIn(file.file())) {
      new FlowFaults(story)
          .endlessJumps().stream()
              .reduce((first, last) -> last)
              .ifPresent(
                  jump ->
                      file.error(
                          jump.span(),
                          "The story comes back here for ever without waiting, so its script stops"
                              + " it and the mission fails. Put an objective or a screen on the"
                              + " way, or lead somewhere else."));
    }
  }
}
