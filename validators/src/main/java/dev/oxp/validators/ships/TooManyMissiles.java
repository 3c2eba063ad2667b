package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.schema.Schemas;
import java.util.Optional;

@RulePage(
    summary = "A ship has more missiles than pylons.",
    why =
        """
        The game cuts `missiles` down to `max_missiles`, which may have come through `like_ship`.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; missiles = 4; max_missiles = 2; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; missiles = 4; max_missiles = 4; }; }
        """)
public final class TooManyMissiles implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      double missiles = ship.resolved().data().number("missiles");
      double pylons = ship.resolved().data().number("max_missiles");
      Optional<Entry> own = ship.firstOf("missiles");
      boolean isInRange =
          Schemas.shape("ship").key("missiles").orElseThrow().range().admits(missiles);
      if (own.isPresent() && isInRange && missiles > pylons && pylons >= 0) {
        file.warning(
            own.get().getValue().span(),
            "`max_missiles` is %s%s, so the game loads no more than that."
                .formatted(Numerals.format(pylons), InheritanceNote.note(ship, "max_missiles")));
      }
    }
  }
}
