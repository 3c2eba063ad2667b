package dev.oxp.ide.completion;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Shape;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.stories.Stories;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Completes what only a mission file has: galaxies, systems by name, callbacks and missions. */
record MissionValues(Cursor cursor, NameProposals names) {
  Stream<Candidate> of(Optional<Shape> shape, Key key) {
    OpenContainer mission = cursor.containers().get(Math.min(1, cursor.containers().size() - 1));
    if (shape.filter(own -> CallbackLink.namesScript(own, key.name())).isPresent()) {
      return names.worldScripts();
    } else if (shape.filter(own -> CallbackLink.namesFunction(own, key.name())).isPresent()) {
      return cursor
          .container()
          .entry("worldScript")
          .or(() -> mission.entry("worldScript"))
          .flatMap(Scripts.of(names.workspace())::worldScript)
          .stream()
          .flatMap(NameProposals::functions);
    } else if (key.isSystem()) {
      int galaxy =
          Math.max(
              0,
              MissionFields.GALAXIES.indexOf(
                  mission.entry("galaxy").orElse("").toLowerCase(Locale.ROOT)));

      return Stream.concat(
          names.systemsByName(galaxy),
          Candidate.words(
              key.name().equals("destination") ? List.of("interstellar", "anywhere") : List.of()));
    }
    return switch (key.name()) {
      case "galaxy" ->
          MissionFields.GALAXIES.stream()
              .map(
                  word ->
                      Candidate.of(
                          word, Proposal.Kind.VALUE, "", "", MissionFields.GALAXIES.indexOf(word)));
      case "expiry" -> Candidate.words(List.of("never"));
      case "after" ->
          Candidate.words(
              Stories.names(names.workspace()).filter(name -> !name.equals(mission.name)).toList());
      default -> Stream.empty();
    };
  }
}
