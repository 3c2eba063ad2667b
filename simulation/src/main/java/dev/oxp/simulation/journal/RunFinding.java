package dev.oxp.simulation.journal;

import dev.oxp.dsl.text.Severity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One finding of a run.
 *
 * @param steps what the player had done by then
 * @param stack the lines that were running, innermost first
 */
public record RunFinding(
    Kind kind,
    Severity severity,
    String message,
    Optional<ScriptLine> place,
    List<String> steps,
    List<ScriptLine> stack) {
  /** Each is a rule's name in the reports. */
  public enum Kind {
    SCRIPT_EXCEPTION(Severity.ERROR, "A script threw, or does not compile."),
    RUNAWAY_SCRIPT(
        Severity.ERROR, "An endless loop, endless recursion or a huge allocation ended the run."),
    START_UP_ORDER(
        Severity.WARNING,
        "The pack depends on which world script starts first, which the game does not promise."),
    AI_RECURSION(Severity.ERROR, "An AI's handlers call one another 32 deep."),
    AI_OVERFLOW(Severity.WARNING, "32 AIs are suspended on one ship, or 32 messages are waiting."),
    STORY_STICKS(Severity.WARNING, "A story cannot go on, or is never offered."),
    UNCONFIRMED_EXCEPTION(
        Severity.INFO,
        "A script threw, but that may be the simulation's doing, or another pack's."),
    NOT_LOADED(Severity.ERROR, "The game would not load a pack, or could not start its scenario."),
    NOT_MODELLED(Severity.INFO, "The pack uses something that the simulation does not model."),
    SIMULATION_FAILURE(Severity.ERROR, "OXP Workbench itself failed, so the run is incomplete.");

    private final Severity severity;
    private final String summary;

    Kind(Severity severity, String summary) {
      this.severity = severity;
      this.summary = summary;
    }

    public String summary() {
      return summary;
    }

    public Severity severity() {
      return severity;
    }

    public String rule() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public RunFinding(
      Kind kind,
      Severity severity,
      String message,
      Optional<ScriptLine> place,
      List<String> steps) {
    this(kind, severity, message, place, steps, List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The key by which repeats of one mistake are merged, as messages may hold changing values. */
  public Object identity() {
    return List.of(kind, kind == Kind.NOT_MODELLED || place.isEmpty() ? message : place.get());
  }
}
