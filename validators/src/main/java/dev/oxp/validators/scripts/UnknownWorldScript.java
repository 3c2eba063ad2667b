package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "`worldScripts` is asked for a name that is a near miss of a real one.",
    why =
        """
        It gives `undefined`, so the script throws an error, or quietly takes the other for
        absent. The name is the other script's `this.name`, not its file's. Any other unknown name
        is taken for a pack that is not at hand.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug Service";
        this.$self = function () { return worldScripts["Tug service"]; };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug Service";
        this.$self = function () { return worldScripts["Tug Service"]; };
        """)
public final class UnknownWorldScript implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {

    WorldScriptUses.in(check)
        .filter(
            access -> access.use() != Use.WRITE && !check.scripts().isWorldScript(access.name()))
        .filter(
            access ->
                !check
                    .file()
                    .workspace()
                    .settings(check.file().pack())
                    .external()
                    .match(access.name()))
        .forEach(
            access -> {
              Optional<String> meant = meant(check, access);

              if (meant.isPresent()) {
                Finding finding =
                    check.warning(
                        access.label(),
                        "There is no world script named "
                            + Wording.code(access.name())
                            + ". Did you mean "
                            + Wording.code(meant.get())
                            + "?");
                if (access.label() instanceof StringLiteral || meant.get().matches("[\\w$]+")) {
                  finding.replace(check.text(access.label()), meant.get());
                }
              }
            });
  }

  static Optional<String> meant(ScriptCheck check, Access access) {
    return check.scripts().isWorldScript(access.name())
        ? Optional.empty()
        : check.scripts().world().stream()
            .filter(
                script ->
                    access
                        .name()
                        .replace(".js", "")
                        .equals(script.file().name().replace(".js", "")))
            .flatMap(script -> script.name().stream())
            .findFirst()
            .or(() -> Spelling.nearest(access.name(), check.scripts().worldScriptNames()));
  }
}
