package dev.oxp.simulation.play;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.inference.Constants;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.systems.SystemKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A state of the game that a branch of a script waits for.
 *
 * @param variables the mission variables, each as the game stores it
 * @param figures where the player is, and with what score
 */
record StoryState(Map<String, String> variables, Map<Figure, Integer> figures) {
  static final StoryState ANY = new StoryState(Map.of(), Map.of());

  /** A number in a saved game, and how a script and a legacy script spell it. */
  enum Figure {
    GALAXY("galaxyNumber", "galaxy_number", Galaxy.COUNT, "system.info.galaxyID"),
    SYSTEM("system.ID", "planet_number", Galaxy.SIZE, "system.info.systemID"),
    SCORE("player.score", "score_number", Integer.MAX_VALUE);

    final String spelling;
    final String query;
    final ImmutableList<String> allSpellings;
    private final int limit;

    Figure(String spelling, String query, int limit, String... synonyms) {
      allSpellings = ImmutableList.<String>builder().add(spelling).add(synonyms).build();
      this.spelling = spelling;
      this.query = query;
      this.limit = limit;
    }

    int of(PlayerState commander) {
      return switch (this) {
        case GALAXY -> commander.galaxy;
        case SYSTEM -> commander.system;
        case SCORE -> commander.score;
      };
    }
  }

  /** Empty unless the figure can have that value. */
  static Optional<StoryState> of(Figure figure, Object value) {
    return value instanceof Double number && number >= 0 && number < figure.limit
        ? Optional.of(new StoryState(Map.of(), Map.of(figure, number.intValue())))
        : Optional.empty();
  }

  static StoryState in(SystemKey place) {
    return new StoryState(
        Map.of(),
        new TreeMap<>(Map.of(Figure.GALAXY, place.galaxy(), Figure.SYSTEM, place.system())));
  }

  /** Empty for a truth value, which a mission variable never gives back. */
  static Optional<StoryState> ofVariable(String name, Object value) {
    return value instanceof Boolean
        ? Optional.empty()
        : Constants.text(value).map(text -> new StoryState(Map.of(name, text), Map.of()));
  }

  /** Those that the pack's scripts and legacy scripts wait for, in the order of their files. */
  static List<StoryState> awaitedIn(Workspace workspace) {
    return workspace.subjects().stream()
        .flatMap(pack -> pack.files().stream())
        .filter(file -> !file.isTest())
        .flatMap(
            file ->
                file.isScript()
                    ? ScriptStoryStates.in(workspace, Script.of(file))
                    : LegacyStoryStates.in(LegacyCode.of(workspace, file)))
        .filter(state -> !state.equals(ANY))
        .distinct()
        .toList();
  }

  /** Both at once. Where they differ, the other one holds. */
  StoryState and(StoryState other) {
    Map<String, String> allVariables = new TreeMap<>(variables);
    allVariables.putAll(other.variables);
    Map<Figure, Integer> allFigures = new TreeMap<>(figures);
    allFigures.putAll(other.figures);
    return new StoryState(allVariables, allFigures);
  }

  /** Each variable or figure, with its value. */
  Stream<Map.Entry<?, ?>> settings() {
    return Stream.concat(variables.entrySet().stream(), figures.entrySet().stream());
  }

  /** The same, in whichever system. */
  StoryState anywhere() {
    return new StoryState(variables, Maps.filterKeys(figures, figure -> figure != Figure.SYSTEM));
  }

  Optional<Integer> figure(Figure figure) {
    return Optional.ofNullable(figures.get(figure));
  }

  boolean holdsFor(PlayerState commander) {
    for (Map.Entry<Figure, Integer> figure : figures.entrySet()) {
      if (figure.getKey().of(commander) != figure.getValue()) {
        return false;
      }
    }
    return commander.variables.entrySet().containsAll(variables.entrySet());
  }

  /** Whether the other is this state, or a part of it. */
  boolean includes(StoryState other) {
    return variables.entrySet().containsAll(other.variables.entrySet())
        && figures.entrySet().containsAll(other.figures.entrySet());
  }

  /** As a step of the run: "set `galaxyNumber` to `2`". */
  String asStep() {
    List<String> parts = new ArrayList<>();
    variables.forEach((name, value) -> parts.add(setting("missionVariables." + name, value)));
    figures.forEach((figure, value) -> parts.add(setting(figure.spelling, value.toString())));
    return "set " + String.join(" and ", parts);
  }

  private static String setting(String name, String value) {
    return Wording.code(name) + " to " + Wording.code(value);
  }
}
