package dev.oxp.simulation.host;

import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.StringLiteral;

/**
 * Where a run has departed from the game, each with a reason that can be given for an exception.
 */
final class Gaps {
  private record Reading(ScriptLine line, String member) {}

  private final Map<Reading, String> answers = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<ScriptLine, String> cuts = new LinkedHashMap<>();
  private final Map<PackFile, String> files = new HashMap<>();

  /** A line was given an answer that the game might not give, most likely by this member. */
  void answered(ScriptLine line, String member, String reason) {
    answers.putIfAbsent(new Reading(line, member), reason);
  }

  /** A role, key or other name stands for nothing here, wherever a script spells it. */
  void lacks(String name, String reason) {
    names.putIfAbsent(name, reason);
  }

  /** The rest of this line's function did not run. */
  void cutShort(ScriptLine line, String reason) {
    cuts.putIfAbsent(line, reason);
  }

  /** None of this file ran. */
  void leftOut(PackFile file, String reason) {
    files.putIfAbsent(file, reason);
  }

  /** The reason of a gap from which the value can have come. */
  Optional<String> behind(ValueSources sources) {
    return Stream.of(
            answers.entrySet().stream()
                .filter(gap -> readers(gap.getKey()).anyMatch(sources.reads()::contains))
                .map(Map.Entry::getValue),
            sources.reads().stream()
                .filter(place -> place.node() instanceof StringLiteral)
                .map(place -> names.get(place.label())),
            cuts.entrySet().stream()
                .filter(gap -> skips(gap.getKey(), sources))
                .map(Map.Entry::getValue),
            sources.writes().stream().map(place -> files.get(place.script().file())))
        .flatMap(reasons -> reasons)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Where the line does not spell the member, anything on it may hold the answer. */
  private static Stream<CodePlace> readers(Reading reading) {
    List<CodePlace> all = CodePlace.on(reading.line);
    List<CodePlace> named =
        all.stream().filter(place -> place.label().equals(reading.member)).toList();
    return (named.isEmpty() ? all : named).stream();
  }

  private static boolean skips(ScriptLine cut, ValueSources sources) {
    return CodePlace.on(cut).stream()
        .anyMatch(
            last ->
                sources.writes().stream()
                    .anyMatch(
                        write ->
                            Ast.owner(write.node()).equals(Ast.owner(last.node()))
                                && Ast.span(write.node()).end() >= cut.span().start()));
  }
}
