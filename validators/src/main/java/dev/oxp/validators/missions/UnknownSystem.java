package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A mission names a system that its galaxy does not have.",
    why =
        """
        Names are looked up in the mission's galaxy, in any letter case, with the changes that
        the packs' planetinfo.plist files make. Where two systems of a galaxy share a name,
        write the ID of the one that you mean. An ID is a whole number.
        """,
    wrong =
        """
        //- Missions/tug.mission
        mission tug_rescue {
          galaxy: first
          source: Lave
          destination: Leesty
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
        //- Config/script.js
        this.name = "Tug";
        """)
public final class UnknownSystem implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Mission mission : MissionChecks.in(file)) {
      for (Value system : MissionFields.systems(mission)) {
        if (system instanceof SystemName name) {
          MissionFields.galaxy(mission).ifPresent(galaxy -> check(file, galaxy, name));
        } else if (system instanceof RealValue) {
          file.warning(
              system.span(),
              "No system has the ID %s: an ID is a whole number."
                  .formatted(Values.describe(system)));
        }
      }
    }
  }

  private static void check(FileCheck file, int index, SystemName name) {
    Galaxies galaxies = Galaxies.of(file.workspace());
    Galaxy galaxy = galaxies.galaxy(index);
    List<String> ids =
        galaxy.named(name.getValue()).stream().map(system -> String.valueOf(system.id())).toList();
    String where = Wording.code(name.getValue()) + " " + MissionChecks.inGalaxy(index);
    if (ids.size() > 1) {
      file.error(
          name.span(),
          "There is more than one %s. Write its ID instead: %s."
              .formatted(where, Wording.series(ids, "or")));
    } else if (ids.isEmpty()) {
      Optional<String> elsewhere =
          galaxies.named(name.getValue()).stream()
              .findFirst()
              .map(other -> " There is one " + MissionChecks.inGalaxy(other.galaxy()) + ".");
      String advice =
          MissionChecks.mayLackAPack(file)
              ? " If another pack renames one, supply that with `--with`."
              : "";
      file.error(name.span(), "There is no system " + where + "." + elsewhere.orElse(advice))
          .suggest(
              name,
              Spelling.nearest(name.getValue(), galaxy.systems().stream().map(StarSystem::name)));
    }
  }
}
