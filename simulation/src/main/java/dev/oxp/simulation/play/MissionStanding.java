package dev.oxp.simulation.play;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a story or a mission stands in a saved game.
 *
 * @param status that of its mission variable, or "not offered"
 * @param stage the stage that a story is in, or the ending that it came to
 */
public record MissionStanding(
    String name, String status, Optional<String> stage, List<String> waitingFor) {
  private static final String NOT_OFFERED = "not offered";
  private static final String ACCEPTANCE = "The player has to accept it.";

  static MissionStanding of(RunningStory running) {
    String status = running.variable("status");
    String stage =
        running.variable("stage").isEmpty()
            ? running.variable("ending")
            : running.variable("stage");
    List<String> awaited = new ArrayList<>();
    if (running.isActive()) {
      awaited.addAll(running.texts("story.instructions()"));
      if (running.progress().has("screen")) {
        awaited.add(
            "The player has to answer " + Wording.code(running.quote(running.place())) + ".");
      }
      running.openObjectives().stream()
          .filter(goal -> goal.has("test"))
          .flatMap(goal -> running.names().find(goal.get("test").getAsString()).stream())
          .forEach(goal -> awaited.add("It is at " + Wording.code(running.quote(goal)) + "."));
      if (running.place().is(Form.STAGE)) {
        running
            .place()
            .lines(Form.WHEN)
            .forEach(when -> awaited.add("It goes on " + Wording.code(running.quote(when)) + "."));
      }
    } else if (running.progress().has("isOffered")) {
      awaited.add(ACCEPTANCE);
    } else if (status.isEmpty()) {
      List<Form> needs =
          List.of(
              Form.GALAXY, Form.OFFERED_AT, Form.OFFERED_AFTER, Form.OFFERED_IF, Form.CHOSEN_PLACE);
      for (Phrase line : running.story().phrase().lines()) {
        if (needs.contains(line.form())) {
          awaited.add("Its offer needs " + Wording.code(running.quote(line)) + ".");
        }
      }
    }
    return new MissionStanding(
        running.story().name(),
        status.isEmpty() ? NOT_OFFERED : status,
        Optional.of(stage).filter(name -> !name.isEmpty()),
        awaited);
  }

  /** A mission that a script of the author's sees through. */
  static MissionStanding of(Entry declaration, Map<String, String> variables) {
    Mission mission = (Mission) declaration.getValue();
    String status = variables.getOrDefault(declaration.name() + "_status", NOT_OFFERED);
    List<String> awaited = new ArrayList<>();
    switch (status) {
      case "offered" -> awaited.add(ACCEPTANCE);
      case "accepted" ->
          awaited.add(
              "The script %s has to tell the board that it is done."
                  .formatted(Wording.code(mission.string("worldScript").orElse(""))));
      case NOT_OFFERED -> {
        MissionFields.after(mission).stream()
            .flatMap(earlier -> Values.string(earlier).stream())
            .filter(earlier -> !"completed".equals(variables.get(earlier + "_status")))
            .forEach(earlier -> awaited.add(Wording.code(earlier) + " has to be completed."));
        awaited.add(
            "It is offered %sin the %s galaxy%s."
                .formatted(
                    mission.string("source").map(system -> "at " + system + ", ").orElse(""),
                    mission.string("galaxy").orElse(""),
                    MissionFields.when(mission)
                        .flatMap(Values::string)
                        .map(name -> ", if " + Wording.code(name) + " agrees")
                        .orElse("")));
      }
      default -> {}
    }
    return new MissionStanding(declaration.name(), status, Optional.empty(), awaited);
  }
}
