package dev.oxp.validators.scripts;

import dev.oxp.validators.manifest.NewerThanRequired;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.scripts.Ast;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

@RulePage(
    summary =
        "A script uses a part of the API that is newer than the release that the pack asks for.",
    why =
        """
        For players with an older game it throws an error, or is undefined. Raise
        `required_oolite_version`, or test for it first. A script that compares the game's version
        is left alone.
        """,
    wrong =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.82"; }
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { clearExtraGuiScreenKeys(this.name, "GUI_SCREEN_STATUS"); };
        """,
    right =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.92"; }
        //- Config/script.js
        this.name = "Tug";
        this.startUp = function () { clearExtraGuiScreenKeys(this.name, "GUI_SCREEN_STATUS"); };
        """)
public final class ApiNewerThanRequired implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    Version required = Manifest.of(check.file().pack()).oldestGame().orElse(null);
    if (required == null
        || check.script().accesses().stream()
            .anyMatch(
                a ->
                    Ast.spells(a.target(), "oolite")
                        && a.name().toLowerCase(Locale.ROOT).contains("version"))) {
      return;
    }
    Set<String> reported = new HashSet<>();
    for (ApiUse use : ApiUse.in(check)) {
      Version since = use.member().since().orElse(null);
      if (since != null
          && !use.isGuarded()
          && since.isAfter(Facts.releaseAt(required))
          && since.isAfter(required)
          && reported.add(use.member().name())) {
        NewerThanRequired.report(
            check.file(), Ast.span(use.label()), use.member().name(), since, required);
      }
    }
  }
}
