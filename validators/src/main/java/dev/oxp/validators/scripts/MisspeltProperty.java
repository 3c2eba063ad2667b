package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.InferredType;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Variable;
import dev.oxp.workspace.symbols.Spelling;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A property is used that exists nowhere, beside one with nearly the same name.",
    why =
        """
        Nothing is known of the object, but no script, plist or API has that name, and the same
        variable is used with the near miss. Using a member of it throws a TypeError.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$fill = function (screen) {
          screen.choices.YES = "Yes";
          screen.coices.NO = "No";
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.$fill = function (screen) {
          screen.choices.YES = "Yes";
          screen.choices.NO = "No";
        };
        """)
public final class MisspeltProperty implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Script script = check.script();
    Set<String> reported = new HashSet<>();
    for (Access access : script.accesses()) {
      Variable variable = script.scopes().variable(access.target()).orElse(null);
      if (variable == null
          || !MemberChecks.isNeeded(script, access)
          || exists(check, access.name())
          || !isUntyped(check, access)) {
        continue;
      }
      Stream<String> siblings =
          variable.uses().stream()
              .flatMap(use -> Access.of(use.getParent()).stream())
              .filter(sibling -> sibling.use().needsAValue() == access.use().needsAValue())
              .map(Access::name)
              .filter(name -> exists(check, name));
      Optional<String> meant = Spelling.nearest(access.name(), siblings);
      if (meant.isPresent()
          && !check.file().workspace().mentions(access.name(), PackFile::isPlist)
          && reported.add(access.name())) {
        check
            .warning(
                access.label(),
                "Nothing defines a property "
                    + Wording.code(access.name())
                    + ", so this throws an error.")
            .suggest(check.text(access.label()), meant);
      }
    }
  }

  private static boolean isUntyped(ScriptCheck check, Access access) {
    return check
        .meaning(access.target())
        .filter(meaning -> !(meaning instanceof InferredType.Literal))
        .isEmpty();
  }

  private static boolean exists(ScriptCheck check, String name) {
    return check.scripts().defines(name)
        || Api.CLASSES.values().stream().anyMatch(type -> type.members().containsKey(name));
  }
}
