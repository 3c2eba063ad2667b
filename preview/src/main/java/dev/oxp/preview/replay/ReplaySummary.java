package dev.oxp.preview.replay;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.EncounterOutcome.Participant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How an encounter ended, in sentences whose backquotes mark code.
 *
 * @param verdict who won
 * @param fates what became of each party of the cast
 * @param hits all that any ship made
 */
record ReplaySummary(String verdict, String fates, int hits) {
  private static final Set<String> LOST = Set.of("destroyed", "abandoned");

  static ReplaySummary of(EncounterOutcome outcome) {
    Map<String, List<Participant>> parties =
        outcome.participants().stream()
            .filter(ship -> !ship.party().isEmpty())
            .collect(groupingBy(Participant::party, LinkedHashMap::new, toList()));
    int hits =
        outcome.participants().stream()
            .flatMap(ship -> ship.hitsOn().values().stream())
            .mapToInt(Integer::intValue)
            .sum();
    String wins =
        parties.entrySet().stream()
            .filter(party -> fates(party.getValue()).allMatch(LOST::contains))
            .flatMap(
                lost ->
                    victor(outcome, lost.getKey(), lost.getValue()).stream()
                        .map(
                            victor ->
                                Wording.code(victor)
                                    + " won against "
                                    + Wording.code(lost.getKey())
                                    + "."))
            .collect(joining(" "));
    return new ReplaySummary(
        !wins.isEmpty() ? wins : hits == 0 ? "No ship was hit." : "Nobody won outright.",
        parties.entrySet().stream()
            .map(party -> Wording.code(party.getKey()) + tally(party.getValue()))
            .collect(joining("; ", "At the end: ", ".")),
        hits);
  }

  /** The party, or the ship outside the cast, that hit a beaten party most often. */
  private static Optional<String> victor(
      EncounterOutcome outcome, String party, List<Participant> beaten) {
    Map<String, Integer> hits = new LinkedHashMap<>();
    for (Participant ship : outcome.participants()) {
      int made = beaten.stream().mapToInt(one -> ship.hitsOn().getOrDefault(one.name(), 0)).sum();
      if (made > 0 && !ship.party().equals(party)) {
        hits.merge(ship.party().isEmpty() ? ship.name() : ship.party(), made, Integer::sum);
      }
    }
    return hits.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  private static String tally(List<Participant> party) {
    if (party.size() == 1) {
      return " " + party.get(0).fate();
    }
    return fates(party)
        .collect(groupingBy(fate -> fate, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .map(fate -> fate.getValue() + " " + fate.getKey())
        .collect(joining(", ", " (", ")"));
  }

  private static Stream<String> fates(List<Participant> party) {
    return party.stream().map(Participant::fate);
  }
}
