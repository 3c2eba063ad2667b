package dev.oxp.gamelink.blame;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What one search for a fault's cause came to.
 *
 * @param advice replaces the table's, where the search knows better
 */
record Trace(List<Place> places, List<String> notes, Optional<String> advice) {
  static final Trace NONE = of(List.of());

  static Trace of(List<Place> places) {
    return new Trace(places.stream().distinct().toList(), List.of(), Optional.empty());
  }

  Trace or(Supplier<Trace> other) {
    return places.isEmpty() ? other.get() : this;
  }

  /** With a note, if anything was found. */
  Trace noting(String note) {
    return places.isEmpty()
        ? this
        : new Trace(places, Stream.concat(notes.stream(), Stream.of(note)).toList(), advice);
  }

  Trace advising(String text) {
    return places.isEmpty() ? this : new Trace(places, notes, Optional.of(text));
  }
}
