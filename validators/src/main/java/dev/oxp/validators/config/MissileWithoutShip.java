package dev.oxp.validators.config;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.symbols.Resolution;

@RulePage(
    summary = "No ship has the role of a missile's or mine's equipment key.",
    why =
        """
        Equipment whose key ends in `_MISSILE` or `_MINE` hangs on a pylon. The game makes the thing
        itself from a ship that has the key among its `roles`, and without one the purchase fails.
        """,
    wrong =
        """
        //- Config/equipment.plist
        ((3, 500, "Flare", "EQ_FLARE_MISSILE", "Lights the way."))
        //- Config/shipdata.plist
        { flare = { like_ship = "missile"; roles = "flare"; }; }
        """,
    right =
        """
        //- Config/equipment.plist
        ((3, 500, "Flare", "EQ_FLARE_MISSILE", "Lights the way."))
        //- Config/shipdata.plist
        { flare = { like_ship = "missile"; roles = "EQ_FLARE_MISSILE"; }; }
        """)
public final class MissileWithoutShip implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (EquipmentEntry entry : EquipmentEntry.in(file)) {
      String key = entry.key().getValue();
      if (entry.isMissileOrMine()
          && file.symbols().resolve(Namespace.ROLE, key) instanceof Resolution.Missing) {
        boolean mayBeElsewhere =
            file.pack().storage() == Pack.Storage.LONE_FILE || AbsentPacks.anyUnknown(file.owner());
        file.report(
            mayBeElsewhere ? Severity.INFO : Severity.WARNING,
            entry.key().span(),
            "No ship here has the role %s, so the game has nothing to hang on the pylon. Add it to the `roles` of the missile or mine."
                .formatted(Wording.code(key)));
      }
    }
  }
}
