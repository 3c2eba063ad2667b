package dev.oxp.validators.missions;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.stories.Stories;

@RulePage(
    summary = "Two mission files have a mission of the same name.",
    why =
        """
        A saved game keeps each mission's progress under its name, and all packs share those
        names, so taking one of the two would hide the other. Start each name with a word that
        is your pack's own.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Missions/wreck.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Diso
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """,
    right =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Missions/wreck.mission
        mission tug_wreck {
          galaxy: first
          source: Lave
          destination: Diso
          expiry: 2 days
          description: "Rescue a tug"
          worldScript: Tug
        }
        //- Config/script.js
        this.name = "Tug";
        """)
public final class DuplicateMission implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    if (!MissionFiles.counts(file.file())) {
      return;
    }
    for (Text name : Stories.namesIn(file.file()).toList()) {
      MissionFiles.all(file.workspace())
          .filter(
              other ->
                  Stories.namesIn(other).anyMatch(own -> own.getValue().equals(name.getValue())))
          .findFirst()
          .filter(first -> !first.equals(file.file()))
          .ifPresent(first -> report(file, name, first));
    }
  }

  /** Two packs may be meant as alternatives, and never be installed together. */
  private static void report(FileCheck file, Text name, PackFile first) {
    boolean isOwn = file.pack().holds(first);
    file.report(
        isOwn ? Severity.ERROR : Severity.WARNING,
        name.span(),
        "%s%s has a mission %s too, so the player is offered only one of them. Rename one."
            .formatted(
                Wording.code(first.name()),
                isOwn ? "" : " in another pack",
                Wording.code(name.getValue())));
  }
}
