package dev.oxp.validators.legacy;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.validators.usage.WrittenShip;

/** Chooses the severity for a piece of legacy code that the game would refuse. */
final class LegacySeverity {
  private LegacySeverity() {}

  /** It is no error if no ship uses the code, or if an inherited script takes its place. */
  static Severity of(FileCheck file, Value code) {
    boolean hasScript =
        ValueUsage.owner(code)
            .flatMap(ship -> WrittenShip.resolve(file, ship))
            .flatMap(ship -> ship.value("script"))
            .isPresent();
    return hasScript || ValueUsage.of(file, code) != ValueUsage.IN_USE
        ? Severity.WARNING
        : Severity.ERROR;
  }
}
