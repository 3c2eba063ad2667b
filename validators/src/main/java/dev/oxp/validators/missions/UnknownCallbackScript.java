package dev.oxp.validators.missions;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "The world script that is named for callbacks does not exist.",
    why =
        """
        The name is the script's `this.name`, not its file's, and the script must be
        `Config/script.js` or be listed in `world-scripts.plist`. Without it no callback runs,
        and a mission file's mission is never offered.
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
          worldScript: Tugg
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
public final class UnknownCallbackScript implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    CallbackLink.in(file.workspace(), file.file()).stream()
        .filter(link -> link.owner() instanceof Text && !link.owner().isGuessed())
        .forEach(link -> link.name().ifPresent(name -> check(file, link.owner(), name)));
  }

  private static void check(FileCheck file, Value place, String name) {
    Scripts scripts = file.scripts();
    if (scripts.worldScriptNames().anyMatch(name::equals)) {
      return;
    }
    Optional<String> meant =
        scripts.world().stream()
            .filter(script -> Set.of(name, name + ".js").contains(script.file().name()))
            .flatMap(script -> script.name().stream())
            .findFirst()
            .or(() -> Spelling.nearestOrLonger(name, scripts.worldScriptNames().toList()));
    boolean isUnsure =
        MissionChecks.mayLackAPack(file)
            || scripts.world().stream().anyMatch(script -> script.name().isEmpty());
    String effect = file.file().isMission() ? "the mission cannot work" : "no callback can run";
    file.report(
            isUnsure && meant.isEmpty() ? Severity.INFO : Severity.WARNING,
            place.span(),
            "No world script here has the `this.name` %s. Without one, %s."
                .formatted(Wording.code(name), effect))
        .suggest(place, meant);
  }
}
