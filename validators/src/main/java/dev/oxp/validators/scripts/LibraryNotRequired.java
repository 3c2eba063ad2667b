package dev.oxp.validators.scripts;

import static java.util.stream.Collectors.toSet;

import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Access;
import java.util.HashSet;
import java.util.Set;

@RulePage(
    summary = "A script relies on a library that the manifest does not require.",
    why =
        """
        For a player without the library, the script throws an error. Add it to `requires_oxps`,
        so that the expansion manager installs it, or test that it is there.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { worldScripts.BroadcastCommsMFD.$removeMessage("tug_hail"); };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () {
          var comms = worldScripts.BroadcastCommsMFD;
          if (comms) { comms.$removeMessage("tug_hail"); }
        };
        """)
public final class LibraryNotRequired implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Set<String> reported = new HashSet<>();
    for (Access use : WorldScriptUses.in(check).toList()) {
      Library library = Api.LIBRARIES.get(use.name());
      if (library != null
          && !isAssured(check, library)
          && !WorldScriptUses.isGuarded(check.script(), use)
          && reported.add(use.name())) {
        check.warning(
            use.label(),
            "This needs %s, but the manifest does not require it. Add `{ identifier = \"%s\"; }` to `requires_oxps`, or test that it is there."
                .formatted(library.title(), library.identifier()));
      }
    }
  }

  /** A required pack that is not at hand may require the library in its turn. */
  private static boolean isAssured(ScriptCheck check, Library library) {
    Pack pack = check.file().pack();
    Workspace workspace = check.file().workspace();
    Set<String> libraries =
        Api.LIBRARIES.values().stream().map(Library::identifier).collect(toSet());
    return workspace.dependencies(pack).contains(library.identifier())
        || !libraries.containsAll(workspace.absentDependencies(pack))
        || check
            .scripts()
            .worldScript(library.scriptName())
            .filter(script -> pack.holds(script.file()))
            .isPresent();
  }
}
