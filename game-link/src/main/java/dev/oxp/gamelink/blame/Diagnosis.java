package dev.oxp.gamelink.blame;

import dev.oxp.dsl.text.Span;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A fault of the log, and whose it is.
 *
 * @param count how often it had been logged when it was placed
 * @param pack the name of the pack to blame, which need not be at hand
 * @param place the likeliest candidate; empty unless all of them are in one pack
 * @param candidates every place that could have caused it, the likeliest first
 * @param notes what a reader should know of how it was placed, in whole sentences
 */
public record Diagnosis(
    LogFault fault,
    long count,
    String advice,
    Optional<String> pack,
    Optional<Place> place,
    List<Place> candidates,
    List<String> notes) {

  /** Equal for the faults that one edit mends, such as those of all ships with one parent. */
  Object remedy() {
    return place.flatMap(Place::span).isPresent() ? List.of(candidates, advice, notes) : this;
  }

  Diagnosis and(Diagnosis other) {
    return new Diagnosis(fault, count + other.count, advice, pack, place, candidates, notes);
  }

  /** What the game said, with the notes. */
  public String message() {
    String said = fault.text() + (fault.text().matches("(?s).*[.!?;]") ? "" : ".");
    return Stream.concat(Stream.of(said), notes.stream()).collect(Collectors.joining(" "));
  }

  /** All that there is to say, for where there is room for only one text. */
  public String summary() {
    String times = count > 1 ? " (" + count + " times)" : "";
    return "In the game's log" + times + ": " + message() + " " + advice;
  }

  public Optional<Diagnostic> asFinding() {
    return place.map(
        at ->
            new Diagnostic(
                fault.messageClass(),
                fault.severity(),
                summary(),
                at.pack(),
                at.file(),
                at.span().orElse(Span.START),
                Optional.empty()));
  }
}
