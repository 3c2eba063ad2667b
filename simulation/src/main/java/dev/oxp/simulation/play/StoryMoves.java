package dev.oxp.simulation.play;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.world.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a player can do next in a story: all that it asks for, and all that it has a `when` for. */
record StoryMoves(RunningStory running, StoryDeeds deeds) {
  /**
   * One thing to do.
   *
   * @param name the same whenever the story is at this point
   * @param isAskedFor whether the story counts on it, so that it sticks if no such move helps
   */
  record Move(String name, boolean isAskedFor, Runnable deed) {}

  List<Move> now() {
    if (!running.isActive()) {
      return List.of(new Move("accept", true, () -> deeds.answerOffer("Accept", "Accept")));
    }
    JsonObject progress = running.progress();
    String point = running.names().of(running.place());
    Optional<Screen> screen = running.world().player.screens.current();
    if (screen.isPresent()) {
      return choices(point, screen.get());
    }
    List<Move> moves = new ArrayList<>();
    List<JsonObject> goals = running.openObjectives();
    if (progress.has("screen")) {
      moves.add(new Move(point + ", dock", true, () -> deeds.dockAt(Optional.empty())));
    }
    for (JsonObject goal : goals) {
      String name = point + ", " + progress.getAsJsonArray("objectives").asList().indexOf(goal);
      if (goal.has("options")) {
        IntStream.range(0, goal.getAsJsonArray("options").size())
            .forEach(
                i ->
                    moves.add(
                        new Move(
                            name + ", " + goal.getAsJsonArray("options").get(i),
                            true,
                            () -> deeds.say(goal, i))));
      } else {
        moves.add(new Move(name, true, () -> deeds.meet(goal)));
      }
    }
    boolean waitsForEvents = moves.isEmpty() || goals.stream().anyMatch(goal -> goal.has("test"));
    if (!progress.has("ending")) {
      running.list("story.definition.reactions(story)").stream()
          .map(JsonElement::getAsJsonObject)
          .filter(this::canHappen)
          .forEach(when -> moves.add(provoking(when, waitsForEvents)));
    }
    return moves;
  }

  private List<Move> choices(String point, Screen screen) {
    if (screen.choices.isEmpty()) {
      return List.of(new Move(point, true, () -> deeds.player().answer(Optional.empty())));
    }
    return screen.choices.stream()
        .map(
            choice ->
                new Move(
                    point + ", " + Wording.code(choice.text()),
                    true,
                    () -> deeds.player().answer(Optional.of(choice.key()))))
        .toList();
  }

  private boolean canHappen(JsonObject when) {
    return (!when.has("stage") || when.get("stage").getAsString().equals(running.variable("stage")))
        && switch (event(when).form()) {
          case TIME_RUNS_OUT -> deeds.timeLeft().isPresent();
          case SHIP_EJECTS ->
              running
                  .pending(when.get("ship").getAsString())
                  .filter(ship -> ship.get("hasPod").getAsBoolean())
                  .isPresent();
          default ->
              !when.has("ship") || running.pending(when.get("ship").getAsString()).isPresent();
        };
  }

  private Move provoking(JsonObject when, boolean waitsForEvents) {
    Phrase event = event(when);
    boolean isWayOut = event.is(Form.PLAYER_GIVES_UP) || event.is(Form.PLAYER_EJECTS);
    return new Move(
        when.get("step").getAsString(),
        waitsForEvents && !isWayOut,
        () -> deeds.provoke(event, when));
  }

  private Phrase event(JsonObject when) {
    return running.names().find(when.get("step").getAsString()).orElseThrow().get("event");
  }
}
