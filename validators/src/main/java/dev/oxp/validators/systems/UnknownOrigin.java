package dev.oxp.validators.systems;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.systems.Galaxies;

@RulePage(
    summary = "A character's `origin` names no system.",
    why =
        """
        It is a system's number, from 0 to 255, or its name. The game looks for the name in the
        galaxy that the player is in; if it is not there, it logs an error and picks a system at
        random.
        """,
    wrong =
        """
        //- Config/characters.plist
        { smuggler = { origin = "Reidquat"; }; }
        """,
    right =
        """
        //- Config/characters.plist
        { smuggler = { origin = "Riedquat"; }; }
        """)
public final class UnknownOrigin implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (SchemaBinding.Block character : file.binding().blocks("character")) {
      if (character.dictionary().value("origin").orElse(null) instanceof Text origin
          && !isNumber(origin.getValue())) {
        Galaxies galaxies = Galaxies.of(file.workspace());
        if (galaxies.named(origin.getValue()).isEmpty()) {
          file.report(
                  !AbsentPacks.anyUnknown(file.owner()) ? Severity.WARNING : Severity.INFO,
                  origin.span(),
                  "No galaxy has a system "
                      + Wording.code(origin.getValue())
                      + ", so the game logs an error and picks one at random.")
              .suggest(origin, Spelling.nearest(origin.getValue(), galaxies.names()));
        }
      }
    }
  }

  private static boolean isNumber(String origin) {
    return origin.equals("0") || Numerals.integer(origin) != 0;
  }
}
