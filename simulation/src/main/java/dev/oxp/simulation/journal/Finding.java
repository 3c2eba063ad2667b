package dev.oxp.simulation.journal;

import dev.oxp.dsl.text.Severity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One thing that a run has to tell.
 *
 * @param steps what the player had done by then
 */
public record Finding(
    Kind kind, Severity severity, String message, Optional<Place> place, List<String> steps) {
  /** Each is a rule's name in the reports. */
  public enum Kind {
    SCRIPT_EXCEPTION(Severity.ERROR),
    RUNAWAY_SCRIPT(Severity.ERROR),
    START_UP_ORDER(Severity.WARNING),
    AI_RECURSION(Severity.ERROR),
    AI_OVERFLOW(Severity.WARNING),
    /** An exception that may be the simulation's doing, or another pack's. */
    UNCONFIRMED_EXCEPTION(Severity.INFO),
    NOT_MODELLED(Severity.INFO);

    private final Severity severity;

    Kind(Severity severity) {
      this.severity = severity;
    }

    public Severity severity() {
      return severity;
    }

    public String rule() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** What two findings share if they are one mistake: a message may hold a changing value. */
  public Object identity() {
    return List.of(kind, kind == Kind.NOT_MODELLED || place.isEmpty() ? message : place.get());
  }
}
