package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Use;
import java.util.HashSet;
import java.util.Set;

@RulePage(
    summary =
        "A script relies on a library, or on another pack's world script, that the manifest does"
            + " not require.",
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
      if (use.use() == Use.WRITE
          || WorldScriptUses.isGuarded(check.script(), use)
          || isAssured(check, use.name())
          || !reported.add(use.name())) {
        continue;
      }
      if (library != null) {
        check.warning(
            use.label(),
            "This needs %s, but the manifest does not require it. Add `{ identifier = \"%s\"; }` to `requires_oxps`, or test that it is there."
                .formatted(library.title(), library.identifier()));
      } else if (UnknownWorldScript.meant(check, use).isEmpty()
          && !isTestedElsewhere(check, use.name())
          && !check.isGuarded(use.node())) {
        check.warning(
            use.label(),
            "This pack has no world script "
                + Wording.code(use.name())
                + " and requires no pack with one, so for a player without it the script throws an"
                + " error. Add that pack to `requires_oxps`, or test that it is there.");
      }
    }
  }

  /** One script of a pack often switches the others off when what they need is missing. */
  private static boolean isTestedElsewhere(ScriptCheck check, String name) {
    return check
        .scripts()
        .naming(name)
        .anyMatch(script -> check.file().pack().holds(script.file()) && script.tests(name));
  }

  /** A required pack that is not at hand may require the library in its turn. */
  private static boolean isAssured(ScriptCheck check, String name) {
    Pack pack = check.file().pack();
    Workspace workspace = check.file().workspace();
    Set<String> required = workspace.dependencies(pack);
    Library library = Api.LIBRARIES.get(name);
    return (library == null
            ? Api.WORLD_SCRIPTS.containsKey(name)
                || workspace.settings(pack).external().match(name)
                || Manifest.of(pack).identifier().isEmpty()
            : required.contains(library.identifier()))
        || (library == null
            ? AbsentPacks.mayHold(check.file().owner(), name)
            : AbsentPacks.anyUnknown(check.file().owner()))
        || check
            .scripts()
            .worldScript(name)
            .map(script -> workspace.layerOf(script.file()))
            .filter(
                home ->
                    home.equals(pack)
                        || Manifest.of(home).identifier().filter(required::contains).isPresent())
            .isPresent();
  }
}
