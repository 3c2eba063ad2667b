package dev.oxp.simulation.play;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.simulation.play.StoryMoves.Move;
import dev.oxp.simulation.world.SavedGame;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The paths through a story that {@link StoryBranches} has still to play. */
final class StoryTrips {
  /** A saved game, and the steps that led to it. */
  record Checkpoint(SavedGame game, List<String> steps) {}

  /** A premise that is seen to once so many moves have been made since the checkpoint. */
  record Supposition(int after, StoryPremise premise) {}

  /** The moves to make from a checkpoint, before playing on as comes first. */
  record Trip(Checkpoint from, List<String> moves, List<Supposition> suppositions) {}

  /** Trips for a move that was never made come first, and then those for one in a new state. */
  private final Deque<Trip> urgent = new ArrayDeque<>();

  private final Deque<Trip> later = new ArrayDeque<>();
  private final Set<String> known = new HashSet<>();

  void add(Trip trip) {
    urgent.add(trip);
  }

  int left() {
    return urgent.size() + later.size();
  }

  Trip next() {
    return (urgent.isEmpty() ? later : urgent).remove();
  }

  /**
   * Adds a trip for each move other than the chosen one, unless it has come up before.
   *
   * @param memory what the story can tell of the way by which it has come here
   */
  void planMoves(Trip soFar, List<Move> moves, Optional<Move> chosen, String memory) {
    for (Move move : moves) {
      boolean isNew = known.add(move.name());
      if (known.add(move.name() + memory) && !chosen.equals(Optional.of(move))) {
        List<String> path = Stream.concat(soFar.moves.stream(), Stream.of(move.name())).toList();
        (isNew ? urgent : later).add(new Trip(soFar.from, path, soFar.suppositions));
      }
    }
  }

  /** Adds a trip for each branch of a block, when the story first comes to it. */
  void planBranches(Trip soFar, String name, Phrase block) {
    if (known.add("block " + name)) {
      for (List<StoryPremise> way : ways(block).toList()) {
        List<Supposition> all = new ArrayList<>(soFar.suppositions);
        way.forEach(premise -> all.add(new Supposition(soFar.moves.size() - 1, premise)));
        add(new Trip(soFar.from, soFar.moves, all));
      }
    }
  }

  private static Stream<List<StoryPremise>> ways(Phrase block) {
    List<Form> noted = List.of(Form.STAGE, Form.ENDING, Form.WHEN, Form.CHOICE, Form.SAY);
    return block
        .all()
        .filter(line -> line.part("condition").isPresent() && !line.is(Form.WAIT_UNTIL))
        .filter(
            line ->
                line.ancestors()
                    .filter(outer -> noted.contains(outer.form()))
                    .findFirst()
                    .equals(Optional.of(block)))
        .flatMap(
            line ->
                Stream.of(
                    StoryPremise.toReach(line, block),
                    Stream.concat(
                            StoryPremise.toReach(line.parent().orElseThrow(), block).stream(),
                            StoryPremise.toPass(line).stream())
                        .toList()));
  }
}
