package dev.oxp.simulation.encounter;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.workspace.schema.GameData;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An outcome as plain values, which tests and JSON both get, and as lines of text. */
public final class OutcomeReports {
  private OutcomeReports() {}

  public static Map<String, Object> of(EncounterOutcome outcome) {
    return GameData.with("seed", outcome.seed())
        .and("seconds", outcome.seconds())
        .and(
            "ships", new LinkedHashMap<>(Maps.transformValues(outcome.ships(), OutcomeReports::of)))
        .and(
            "timeline",
            outcome.timeline().stream()
                .map(
                    event ->
                        GameData.with("time", event.time())
                            .and("ship", event.ship())
                            .and("kind", event.kind())
                            .and("text", event.text())
                            .values())
                .toList())
        .and("ais", of(outcome.coverage()))
        .values();
  }

  /** By the name of the AI. */
  public static Map<String, Object> of(List<EncounterOutcome.Coverage> coverage) {
    Map<String, Object> ais = new LinkedHashMap<>();
    coverage.forEach(
        ai ->
            ais.put(
                ai.file().name(),
                GameData.with("statesNeverEntered", ai.statesNeverEntered())
                    .and("handlersNeverRun", names(ai.handlersNeverRun()))
                    .and("unhandled", names(ai.unhandled()))
                    .values()));
    return ais;
  }

  static Map<String, Object> of(EncounterOutcome.Ending ship) {
    return GameData.with("fate", ship.fate())
        .and("ai", ship.ai())
        .and("state", ship.state())
        .and("states", ship.states())
        .and("messages", ship.messages())
        .and("position", ship.position().numbers().stream().map(OutcomeReports::finite).toList())
        .and("energy", finite(ship.energy()))
        .and("cargo", ship.cargo())
        .and("bounty", ship.bounty())
        .and("hits", ship.hits())
        .and("stuck", ship.stuck().isPresent())
        .values();
  }

  /** A script can set NaN, which JSON cannot hold. */
  private static double finite(double number) {
    return Double.isFinite(number) ? number : 0;
  }

  private static List<String> names(Collection<EncounterOutcome.Handler> handlers) {
    return handlers.stream().map(EncounterOutcome.Handler::toString).toList();
  }

  public static String line(EncounterOutcome.Event event) {
    return String.format(Locale.ROOT, "%6.1f s  %s: %s", event.time(), event.ship(), event.text());
  }

  public static String line(EncounterOutcome.Ending ship) {
    return ship.fate().equals("flying")
        ? ship.stuck()
            .map(why -> "stuck in " + ship.state() + ": " + why)
            .orElse(ship.state().isEmpty() ? "its AI did not run" : "flying, in " + ship.state())
        : ship.fate();
  }

  /** A line for each kind of gap that it has. */
  public static List<String> lines(EncounterOutcome.Coverage ai) {
    return ImmutableMap.of(
            "states never entered",
            ai.statesNeverEntered(),
            "handlers that never ran",
            names(ai.handlersNeverRun()),
            "messages that nothing handled",
            names(ai.unhandled()))
        .entrySet()
        .stream()
        .filter(gap -> !gap.getValue().isEmpty())
        .map(gap -> gap.getKey() + ": " + String.join(", ", gap.getValue()))
        .toList();
  }
}
