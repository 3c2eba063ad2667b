package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.scripts.Use;
import java.util.List;

@RulePage(
    summary = "A world script has no name, or the name of another.",
    why =
        """
        Other scripts find it by `this.name`, and the game keeps only the last script of each
        name, without a word. Taking the name of one of the game's own is how a pack replaces it,
        and is left alone.
        """,
    wrong =
        """
        //- Config/world-scripts.plist
        ("tug.js", "barge.js")
        //- Scripts/tug.js
        this.name = "Tug";
        //- Scripts/barge.js
        this.name = "Tug";
        """,
    right =
        """
        //- Config/world-scripts.plist
        ("tug.js", "barge.js")
        //- Scripts/tug.js
        this.name = "Tug";
        //- Scripts/barge.js
        this.name = "Barge";
        """)
public final class WorldScriptName implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    List<Script> world = Scripts.of(check.file().workspace()).world();
    if (!world.contains(script) || (!script.isWhole() && script.nameAssignment().isEmpty())) {
      return;
    }
    if (script.nameAssignment().isEmpty()
        && script.accesses("name").stream()
            .noneMatch(access -> access.use() == Use.WRITE && Ast.isThis(access.target()))) {
      check
          .file()
          .warning(
              Span.START,
              "This world script does not set `this.name`, so the game makes one up from the file's"
                  + " name.");
    }
    script
        .name()
        .flatMap(
            name ->
                world.subList(0, world.indexOf(script)).stream()
                    .filter(other -> other.name().equals(script.name()))
                    .findFirst())
        .ifPresent(
            earlier ->
                check.report(
                    check.file().pack().holds(earlier.file()) ? Severity.ERROR : Severity.WARNING,
                    script.nameAssignment().orElseThrow().node().getParent(),
                    "%s has this name too, so the game drops it and keeps only this script."
                        .formatted(
                            Wording.code(earlier.file().name())
                                + (check.file().pack().holds(earlier.file())
                                    ? ""
                                    : " in "
                                        + check
                                            .file()
                                            .workspace()
                                            .layerOf(earlier.file())
                                            .name()))));
  }
}
