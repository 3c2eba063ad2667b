package dev.oxp.validators.missions;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.scripts.MemberChecks;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.ObjectProperty;

@RulePage(
    summary = "A callback names a function that its world script does not have.",
    why =
        """
        The board looks the name up on the world script when the moment comes, and finds nothing
        to call. This covers a mission's callbacks, its menu items, the board's main menu and
        its events, and `when` in a mission file's `offer`.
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
          initiateCallback: $acepted
        }
        //- Config/script.js
        this.name = "Tug";
        this.$accepted = function (id) { missionVariables.tug_job = id; };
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
          initiateCallback: $accepted
        }
        //- Config/script.js
        this.name = "Tug";
        this.$accepted = function (id) { missionVariables.tug_job = id; };
        """)
public final class UndefinedCallback implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (CallbackLink link : CallbackLink.in(file.workspace(), file.file())) {
      ScriptModel model = file.model();
      link.name()
          .flatMap(model.scripts()::worldScript)
          .ifPresent(
              owner ->
                  link.functions().stream()
                      .filter(function -> !mayHave(model, owner, function.getValue()))
                      .forEach(function -> report(file, owner, function)));
    }
  }

  private static boolean mayHave(ScriptModel model, Script owner, String name) {
    return model.scripts().isGlobalInGame(name)
        || MemberChecks.mayBeSetOn(model, owner, name, false)
        || MemberChecks.areOpenEnded(model, owner)
        || owner.nodes(ObjectProperty.class).anyMatch(property -> Ast.keyOf(property).equals(name));
  }

  private static void report(FileCheck file, Script owner, Text function) {
    List<String> members = owner.topLevelMembers().map(Access::name).toList();
    String written = function.getValue().replaceFirst("^this\\.", "");
    file.report(
            file.file().isMission() && !MissionChecks.mayLackAPack(file)
                ? Severity.ERROR
                : Severity.WARNING,
            function.span(),
            "The world script %s has no function %s to call."
                .formatted(
                    Wording.code(owner.name().orElseThrow()), Wording.code(function.getValue())))
        .suggest(
            function,
            members.contains(written)
                ? Optional.of(written)
                : Spelling.nearestOrLonger(written, members));
  }
}
