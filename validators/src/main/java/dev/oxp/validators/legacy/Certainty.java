package dev.oxp.validators.legacy;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.ships.Usage;
import dev.oxp.validators.ships.WrittenShip;

/** How grave it is that the game would refuse a piece of legacy code. */
final class Certainty {
  private Certainty() {}

  /** No error where no ship uses the code, or where an inherited script takes its place. */
  static Severity of(FileCheck file, Value code) {
    boolean hasScript =
        Usage.owner(code)
            .flatMap(ship -> WrittenShip.resolve(file, ship))
            .flatMap(ship -> ship.value("script"))
            .isPresent();
    return hasScript || Usage.of(file, code) != Usage.IN_USE ? Severity.WARNING : Severity.ERROR;
  }
}
