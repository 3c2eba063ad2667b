package dev.oxp.validators.ships;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.Optional;

@RulePage(
    summary = "A trader or a pirate has a `cargo_type`, which makes it a piece of cargo.",
    why =
        """
        `cargo_type` says what a thing counts as when it is scooped, not what it carries. The game's
        populator fills the hold of each trader and pirate that it adds, and that throws an error if
        the ship is itself cargo. Leave the key out, and use `max_cargo`, `likely_cargo` or
        `cargo_carried` for what is aboard.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader"; cargo_type = "CARGO_RANDOM"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader"; cargo_type = "CARGO_NOT_CARGO"; }; }
        """)
public final class ShipIsCargo implements Rule {
  private static final String KEY = "cargo_type";
  private static final String NOT_CARGO = "CARGO_NOT_CARGO";

  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      Optional<Entry> own = ship.body().entry(KEY);
      if (own.isPresent()) {
        ship.users(file, own.get()).stream()
            .filter(ShipIsCargo::isWrong)
            .findFirst()
            .ifPresent(
                user -> report(file, own.get(), user, "").replace(own.get().getValue(), NOT_CARGO));
      } else if (ship.isConcrete() && isWrong(ship.resolved()) && !isReportedAtParent(file, ship)) {
        ship.firstOf("roles")
            .ifPresent(
                roles -> report(file, roles, ship.resolved(), InheritanceNote.note(ship, KEY)));
      }
    }
  }

  private static boolean isReportedAtParent(FileCheck file, WrittenShip ship) {
    String parent = requireNonNull(ship.resolved().properties().get(KEY)).ship();
    return file.plist()
        .dictionary()
        .flatMap(ships -> ships.value(parent))
        .flatMap(Values::dictionary)
        .flatMap(body -> body.entry(KEY))
        .isPresent();
  }

  /** The game takes an unknown type for no cargo. */
  private static boolean isWrong(ResolvedShip ship) {
    String type = ship.string(KEY).orElse(NOT_CARGO);
    return !type.equals(NOT_CARGO)
        && Schemas.shape("ship").key(KEY).orElseThrow().choices().admits(type)
        && ladenRole(ship).isPresent();
  }

  private static Optional<String> ladenRole(ResolvedShip ship) {
    return Populator.roles(ship).filter(Populator.LADEN::contains).findFirst();
  }

  private static Finding report(FileCheck file, Entry place, ResolvedShip ship, String note) {
    boolean mayNeverBePicked =
        ship.value("condition_script").or(() -> ship.value("conditions")).isPresent()
            || Populator.isReplaced(file.workspace());
    return file.report(
        mayNeverBePicked ? Severity.WARNING : Severity.ERROR,
        place.getValue().span(),
        "`cargo_type`%s makes %s a piece of cargo, so the game's populator throws an error when it adds one as a %s and fills its hold."
            .formatted(
                note, Wording.code(ship.key()), Wording.code(ladenRole(ship).orElseThrow())));
  }
}
