package dev.oxp.simulation.play;

import com.google.gson.JsonObject;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.play.StoryMoves.Move;
import dev.oxp.simulation.play.StoryTrips.Checkpoint;
import dev.oxp.simulation.play.StoryTrips.Supposition;
import dev.oxp.simulation.play.StoryTrips.Trip;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plays every branch of one story. It saves and loads at each new stage, and comes back to that
 * saved game for each move that it has not made, and each condition that could go the other way.
 */
final class StoryBranches {
  /** Where a story cannot go on, and the steps that lead there. */
  record Obstacle(String message, ScriptLine place, List<String> steps) {}

  private static final int MOST_MOVES = 150;
  private static final int MOST_OTHER_SCREENS = 20;

  /** A launch takes ten minutes, so a nearer deadline leaves no time to dock and save. */
  private static final double TIME_TO_SAVE = 3600;

  /** Lets the run hear where the story has been, and decide its chances and calls. */
  private static final String LISTENERS =
      """
      var own = Object.getPrototypeOf(story);
      function result(key, real) {
        var found = story.supposed.filter(function (each) { return each.key === key || each.key === null; })[0];
        if (found) story.supposed.splice(story.supposed.indexOf(found), 1);
        return found ? found.holds : real;
      }
      story.supposed = [];
      story.noted = [];
      story.note = function (step) { story.noted.push(step); own.note.call(story, step); };
      story.chance = function (percent) {
        return percent > 0 && (percent >= 100 || result(percent, own.chance.call(story, percent)));
      };
      story.callOwn = function (script, name) { return result(name, own.callOwn.call(story, script, name)); };
      """;

  /** The fewest steps that were found to each ending. */
  final Map<String, List<String>> endings = new HashMap<>();

  final Map<ScriptLine, Obstacle> obstacles = new LinkedHashMap<>();

  private final RunningStory running;
  private final PlayerActions player;
  private final StoryDeeds deeds;
  private final Journal journal;
  private final StoryTrips trips = new StoryTrips();

  private Checkpoint checkpoint;
  private int stepsBefore;
  private final List<String> made = new ArrayList<>();
  private List<Supposition> suppositions = List.of();

  StoryBranches(RunningStory running, SavedGame start) {
    this.running = running;
    player = new PlayerActions(running.session());
    deeds = new StoryDeeds(running, player);
    journal = running.session().journal();
    checkpoint = new Checkpoint(start, List.of());
  }

  /** Returns how many trips were left out. */
  int play(int mostTrips) {
    if (!begin()) {
      stick("is never offered, wherever the run went, and with all that it could see to");
      return 0;
    }
    for (int played = 0; played < mostTrips && trips.left() > 0; played++) {
      play(trips.next());
    }
    return trips.left();
  }

  private boolean begin() {
    SavedGame game = checkpoint.game();
    StoryStart start = new StoryStart(running, deeds);
    load(checkpoint);
    boolean isReady = running.isActive();
    for (int system : start.systems(game)) {
      if (!isReady) {
        stepsBefore = journal.steps().size();
        SavedGame there = start.in(system, game);
        load(new Checkpoint(there, stepsSince()));
        isReady = start.meetConditions();
      }
    }
    if (isReady) {
      trips.add(
          new Trip(
              running.isActive() ? checkpoint : new Checkpoint(SavedGame.of(world()), steps()),
              List.of(),
              List.of()));
    }
    return isReady;
  }

  private World world() {
    return running.world();
  }

  private void load(Checkpoint saved) {
    player.load(saved.game());
    running.run(LISTENERS);
    checkpoint = saved;
    stepsBefore = journal.steps().size();
    made.clear();
    answerOtherScreens();
  }

  private List<String> stepsSince() {
    List<String> all = journal.steps();
    return all.subList(stepsBefore, all.size());
  }

  /** The steps of this path alone. What is seen to again and again is said once. */
  private List<String> steps() {
    Set<String> said = new HashSet<>();
    return Stream.concat(checkpoint.steps().stream(), stepsSince().stream())
        .filter(step -> !step.startsWith("see to it") || said.add(step))
        .toList();
  }

  private void play(Trip trip) {
    load(trip.from());
    suppositions = trip.suppositions();
    String savedStage = running.variable("stage");
    Map<String, Integer> times = new HashMap<>();
    Set<String> fruitless = new HashSet<>();
    String reason = "";
    boolean wasAskedFor = true;
    for (int count = 0; count < MOST_MOVES; count++) {
      List<Move> moves = new StoryMoves(running, deeds).now();
      Optional<String> planned = trip.moves().stream().skip(count).findFirst();
      Optional<Move> next =
          moves.stream()
              .filter(move -> planned.equals(Optional.of(move.name())))
              .findFirst()
              .or(
                  () ->
                      moves.stream()
                          .filter(move -> move.isAskedFor() && !fruitless.contains(move.name()))
                          .min(
                              Comparator.comparingInt(move -> times.getOrDefault(move.name(), 0))));
      trips.planMoves(soFar(), moves, next, memory());
      if (next.isEmpty()) {
        stick(sticking(reason));
        return;
      }
      String before = state();
      times.merge(next.get().name(), 1, Integer::sum);
      wasAskedFor &= next.get().isAskedFor();
      Phrase place = running.place();
      reason = make(next.get()).orElse(reason);
      if (world().ship().isDead()
          || (!running.isActive() && !next.get().name().equals("accept"))
          || hasEnded()) {
        noteEnd(wasAskedFor, place);
        return;
      } else if (state().equals(before)) {
        fruitless.add(next.get().name());
      } else {
        fruitless.clear();
        reason = "";
      }
      if (count >= trip.moves().size() - 1
          && !running.variable("stage").equals(savedStage)
          && saveAndLoad()) {
        savedStage = running.variable("stage");
        if (hasEnded()) {
          noteEnd(wasAskedFor, place);
          return;
        }
      }
    }
    if (endings.isEmpty() && trips.left() == 0) {
      stick("has come to no ending after " + MOST_MOVES + " moves");
    }
  }

  /** The trip that has led here from the checkpoint. */
  private Trip soFar() {
    return new Trip(checkpoint, List.copyOf(made), suppositions);
  }

  private boolean hasEnded() {
    return !running.isActive() && !List.of("", "offered").contains(running.variable("status"));
  }

  /** What the story's conditions can tell about the way by which it has come here. */
  private String memory() {
    return running
        .story()
        .all(Form.CONDITION)
        .flatMap(Phrase::all)
        .map(
            part ->
                switch (part.form()) {
                  case VARIABLE_NAME -> running.variable(part.string());
                  case SHIP_NAME -> running.pending(part.string()).isPresent() ? "pending" : "";
                  default -> "";
                })
        .toList()
        .toString();
  }

  private String state() {
    JsonObject progress = running.progress();
    progress.remove("last");
    return progress
        + running.variable("stage")
        + memory()
        + world().player.screens.current().isPresent();
  }

  /** Returns why it could not be made, if it could not. */
  private Optional<String> make(Move move) {
    made.add(move.name());
    Optional<String> reason = Optional.empty();
    try {
      running.run("story.supposed = [];");
      suppositions.stream()
          .filter(each -> each.after() < made.size())
          .forEach(each -> deeds.suppose(each.premise()));
      move.deed().run();
      world().pass(StoryDeeds.MOMENT);
      player.settle();
      answerOtherScreens();
    } catch (PlayerActions.Impossible impossible) {
      reason = Optional.ofNullable(impossible.getMessage());
    }
    for (String name : running.texts("story.noted.splice(0, story.noted.length)")) {
      running.names().find(name).ifPresent(block -> trips.planBranches(soFar(), name, block));
    }
    return reason;
  }

  /** Unless docking would itself decide something, or cost too much. */
  private boolean saveAndLoad() {
    boolean isDocked = world().player.travel.isDocked();
    boolean mayDock =
        running.story().all(Form.PLAYER_DOCKS).findAny().isEmpty()
            && !running.progress().has("needsOnlyOne")
            && !running.progress().has("screen")
            && running.openObjectives().stream()
                .noneMatch(
                    goal -> goal.get("kind").getAsString().equals("dock") && !goal.has("system"))
            && deeds.timeLeft().filter(left -> left < TIME_TO_SAVE).isEmpty();
    if (!running.isActive()
        || !(isDocked || mayDock)
        || world().player.screens.current().isPresent()) {
      return false;
    }
    if (make(new Move("dock to save", false, () -> deeds.dockAt(Optional.empty()))).isPresent()
        || world().player.screens.current().isPresent()
        || !running.isActive()) {
      return hasEnded();
    }
    SavedGame game = player.save();
    suppositions = suppositions.stream().map(each -> new Supposition(0, each.premise())).toList();
    load(
        new Checkpoint(
            game, Stream.concat(steps().stream(), Stream.of("load the saved game")).toList()));
    return true;
  }

  /** Those of other scripts and stories, by their first choice. */
  private void answerOtherScreens() {
    for (int i = 0; i < MOST_OTHER_SCREENS; i++) {
      Optional<Screen> screen = world().player.screens.current();
      if (screen.isEmpty() || running.json("!!story.isShowing").toString().equals("true")) {
        return;
      }
      player.answer(screen.get().choices.stream().findFirst().map(Screen.Choice::key));
    }
  }

  private void noteEnd(boolean wasAskedFor, Phrase place) {
    String ending = running.variable("ending");
    if (!ending.isEmpty()) {
      endings.merge(ending, steps(), (old, found) -> found.size() < old.size() ? found : old);
    } else if (wasAskedFor
        && made.stream().noneMatch(move -> move.contains("when"))
        && running.variable("status").equals("failed")) {
      stick(
          "fails here with no ending, although the player did what it asked by the quickest route",
          place);
    }
  }

  private String sticking(String reason) {
    String stage = running.variable("stage");
    List<String> awaited = running.texts("story.isActive() ? story.instructions() : []");
    return "sticks"
        + (stage.isEmpty() ? "" : " in the stage " + Wording.code(stage))
        + (running.openObjectives().isEmpty()
            ? ", from which nothing leads on"
            : ", waiting for " + Wording.series(awaited, "and"))
        + (reason.isEmpty() ? "" : ". " + reason);
  }

  private void stick(String how) {
    stick(how, running.place());
  }

  private void stick(String how, Phrase place) {
    ScriptLine line =
        new ScriptLine(running.file(), running.file().source().line(place.span().start()));
    obstacles.putIfAbsent(
        line,
        new Obstacle(
            "The story " + Wording.code(running.story().name()) + " " + how + ".", line, steps()));
  }
}
