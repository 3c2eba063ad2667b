package dev.oxp.validators.ships;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Reference;

@RulePage(
    summary = "A template is used as a ship.",
    why =
        """
        The game removes every entry with `is_template = yes` once `like_ship` is resolved, so it
        cannot be a subentity, an escort or a defender.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; escorts = 2; escort_ship = "tug_guard"; };
          tug_guard = { like_ship = "adder"; is_template = yes; };
        }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; escorts = 2; escort_ship = "tug_guard"; };
          tug_guard = { like_ship = "adder"; };
        }
        """)
public final class TemplateInUse implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : file.references()) {
      if (reference.namespace() == Namespace.SHIP
          && !reference.via().equals("like_ship")
          && ShipRegistry.of(file.workspace())
              .ship(reference.name())
              .filter(ResolvedShip::isTemplate)
              .isPresent()) {
        file.warning(
            reference.span(),
            Wording.code(reference.name())
                + " is a template, which the game cannot create. Name a ship that is `like_ship`"
                + " it.");
      }
    }
  }
}
