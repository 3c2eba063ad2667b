package dev.oxp.validators.missions;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;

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
    for (Entry mission : MissionFiles.entries(file.file())) {
      MissionFiles.declared(file.workspace())
          .filter(other -> other.entry().name().equals(mission.name()))
          .findFirst()
          .map(Pack.Declared::file)
          .filter(first -> !first.equals(file.file()) && !mission.getKey().isGuessed())
          .ifPresent(first -> report(file, mission, first));
    }
  }

  /** Two packs may be meant as alternatives, and never be installed together. */
  private static void report(FileCheck file, Entry mission, PackFile first) {
    boolean isOwn = file.pack().holds(first);
    file.report(
        isOwn ? Severity.ERROR : Severity.WARNING,
        mission.getKey().span(),
        "%s%s has a mission %s too, so the player is offered only one of them. Rename one."
            .formatted(
                Wording.code(first.name()),
                isOwn ? "" : " in another pack",
                Wording.code(mission.name())));
  }
}
