package dev.oxp.cli.play;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.simulation.encounter.AiTrials;
import dev.oxp.simulation.encounter.OutcomeReports;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code oxp run} and {@code oxp test} say of encounters. docs/encounters.md describes the
 * JSON.
 */
final class FlightReport {
  private static final int EVENTS_SHOWN = 30;

  private FlightReport() {}

  static List<String> lines(AiTrials trials) {
    List<String> lines = new ArrayList<>();
    for (AiTrials.Trial trial : trials.trials()) {
      lines.add(trial.ai().name() + ", in " + trial.ship());
      trial
          .outcomes()
          .forEach(
              (cast, outcome) ->
                  lines.add(
                      "  against the "
                          + cast
                          + ": "
                          + OutcomeReports.line(
                              requireNonNull(outcome.ships().get(AiTrials.SUBJECT)))));
      trials
          .coverage(trial.ai())
          .ifPresent(
              covered -> OutcomeReports.lines(covered).forEach(line -> lines.add("  " + line)));
    }
    return lines;
  }

  static JsonElement json(CheckTarget subject, AiTrials trials) {
    return new Gson()
        .toJsonTree(
            trials.trials().stream()
                .map(
                    trial ->
                        GameData.with("file", PlayOptions.nameOf(subject, trial.ai()))
                            .and("ship", trial.ship())
                            .and(
                                "encounters",
                                Maps.transformValues(trial.outcomes(), OutcomeReports::of))
                            .plus(
                                GameData.of(
                                    OutcomeReports.of(trials.coverage(trial.ai()).stream().toList())
                                        .get(trial.ai().name())))
                            .values())
                .toList());
  }

  /** Describes the last encounter of a test. */
  static List<String> lastOf(Journal journal) {
    List<String> lines = new ArrayList<>();
    Streams.findLast(journal.encounters().stream())
        .ifPresent(
            outcome -> {
              lines.add("the last encounter, with seed " + outcome.seed() + ":");
              outcome.timeline().stream()
                  .limit(EVENTS_SHOWN)
                  .forEach(event -> lines.add(OutcomeReports.line(event)));
              if (outcome.timeline().size() > EVENTS_SHOWN) {
                lines.add(
                    "  ... and "
                        + (outcome.timeline().size() - EVENTS_SHOWN)
                        + " more, which --format json gives");
              }
              outcome
                  .ships()
                  .forEach(
                      (name, ship) ->
                          lines.add("  " + name + " at the end: " + OutcomeReports.line(ship)));
              outcome
                  .coverage()
                  .forEach(
                      ai ->
                          OutcomeReports.lines(ai)
                              .forEach(line -> lines.add("  " + ai.file().name() + ", " + line)));
            });
    return lines;
  }

  static JsonElement json(Journal journal) {
    return new Gson().toJsonTree(journal.encounters().stream().map(OutcomeReports::of).toList());
  }
}
