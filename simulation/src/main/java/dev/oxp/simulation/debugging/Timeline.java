package dev.oxp.simulation.debugging;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.journal.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run that can be put at any moment, by playing again to there with the user's changes. A playing
 * that looking may have disturbed is never continued: a fresh one takes its place.
 */
final class Timeline {
  private final DebugTarget target;
  private final List<Replay.Change> changes = new ArrayList<>();
  private volatile @Nullable Replay replay;

  /** The fresh one, which is played while the user reads. */
  private volatile @Nullable Replay spare;

  private @Nullable Moment moment;
  private boolean isHung;

  Timeline(DebugTarget target) {
    this.target = target;
  }

  /** Where the run waits. Empty before the first moment, and after the end. */
  Optional<Moment> moment() {
    return Optional.ofNullable(moment);
  }

  long position() {
    return moment == null ? 0 : moment.position();
  }

  /** The playing that is in use. */
  Replay replay() {
    return requireNonNull(replay);
  }

  List<Replay.Change> changes() {
    return List.copyOf(changes);
  }

  /** Goes on from the present moment. */
  Replay.Arrival advance(Replay.Goal goal) throws InterruptedException {
    if (moment == null) {
      replay = Replay.start(target, changes, goal);
    } else {
      refreshAfter(Inspector.Disturbance.UNSEEN);
      replay().resume(goal);
    }
    return arrive();
  }

  /** Goes to before the first moment. */
  void rewind() {
    close();
    moment = null;
  }

  void goTo(long position) throws InterruptedException {
    rewind();
    use(playTo(position));
  }

  private Replay playTo(long position) {
    return Replay.start(target, changes, Replay.Goal.silently(at -> at.position() == position));
  }

  private void use(Replay fresh) throws InterruptedException {
    replay = fresh;
    spare = null;
    isHung = false;
    if (!(arrive() instanceof Replay.At)) {
      throw new IllegalStateException("playing again did not lead to the same place");
    }
  }

  private Replay.Arrival arrive() throws InterruptedException {
    moment = null;
    Replay.Arrival arrival = replay().await();
    if (arrival instanceof Replay.At at) {
      moment = at.moment();
    }
    return arrival;
  }

  private void refreshAfter(Inspector.Disturbance least) throws InterruptedException {
    if (isHung || replay().disturbance().compareTo(least) >= 0) {
      replay().abandon();
      use(spare != null ? spare : playTo(position()));
    }
  }

  /** Reads the run, which afterwards is as if that had not happened. */
  <T> T look(Function<Inspector, T> work) throws InterruptedException {
    requireStop();
    refreshAfter(Inspector.Disturbance.VISIBLE);
    try {
      return inspect(work, line -> {});
    } finally {
      if (spare == null && replay().disturbance() != Inspector.Disturbance.NONE) {
        spare = playTo(position());
      }
    }
  }

  /**
   * Changes the run, here and in every later playing, or else leaves it as it was. The changes that
   * were made further on are dropped, since the run may never come to those moments now.
   */
  ShownVariable change(Function<Inspector, ShownVariable> make, Consumer<Journal.Line> output)
      throws InterruptedException {
    requireStop();
    refreshAfter(Inspector.Disturbance.UNSEEN);
    long here = position();
    ShownVariable result = inspect(make, output);
    if (changes.removeIf(change -> change.position() > here)) {
      replay().dropChanges();
    }
    changes.add(new Replay.Change(here, make));
    return result;
  }

  private void requireStop() {
    if (moment == null) {
      throw new DebuggerException("The run is not stopped.");
    }
  }

  private <T> T inspect(Function<Inspector, T> work, Consumer<Journal.Line> output)
      throws InterruptedException {
    try {
      return replay().inspect(work, output);
    } catch (TimeoutException endless) {
      isHung = true;
      throw new DebuggerException("That takes too long, and has been given up.");
    }
  }

  /** Ends every playing. It may be called from any thread. */
  void close() {
    Stream.of(replay, spare).filter(Objects::nonNull).forEach(Replay::abandon);
    spare = null;
  }
}
