package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.Optional;

@RulePage(
    summary = "A ship has more missiles than pylons.",
    why =
        """
        The game cuts `missiles` down to `max_missiles`, which may have come through `like_ship`.
        The `missiles` of a ship's `standard_equipment` in shipyard.plist fit none: they are what
        the price is taken to include, and each that is absent comes off the trade-in value.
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
    if (file.file().is("shipyard.plist") || file.file().is("shipyard-overrides.plist")) {
      file.plist()
          .dictionary()
          .ifPresent(yard -> yard.getEntries().forEach(offer -> checkOffer(file, offer)));
    }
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

  private static void checkOffer(FileCheck file, Entry offer) {
    Optional<Value> missiles =
        Values.dictionary(offer.getValue())
            .flatMap(body -> body.value("standard_equipment"))
            .flatMap(Values::dictionary)
            .flatMap(equipment -> equipment.value("missiles"));
    Optional<Double> pylons =
        ShipRegistry.of(file.workspace())
            .ship(offer.name())
            .filter(ResolvedShip::isComplete)
            .map(ship -> ship.data().number("max_missiles"))
            .filter(count -> count >= 0);
    if (pylons.isPresent() && missiles.flatMap(Values::number).orElse(0.0) > pylons.get()) {
      file.warning(
          missiles.orElseThrow().span(),
          "`max_missiles` of %s is %s, so it never has this many. The game takes the rest off its trade-in value."
              .formatted(Wording.code(offer.name()), Numerals.format(pylons.get())));
    }
  }
}
