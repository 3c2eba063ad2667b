package dev.oxp.simulation.cast;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.oxp.dsl.text.Wording;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Reads a ship's settings and tactics, with the names that its encounter defines. */
final class OpponentReader {
  static final List<String> SETTINGS =
      List.of(
          "relations",
          "view",
          "aggro",
          "distance",
          "leash",
          "leashDistance",
          "holdFireChance",
          "fleeChance",
          "injured",
          "calm",
          "main",
          "occasional",
          "occasionalChance",
          "tactics",
          "views",
          "states");

  private static final List<String> TACTIC =
      List.of("target", "when", "is", "value", "do", "goTo", "chance");
  private static final List<String> COMPARISONS = List.of("<", "<=", "=", "!=", ">=", ">");
  private static final double FAR = 1e9;

  private final StrictObject settings;
  private final StrictObject namedTactics;
  private final StrictObject namedConditions;
  private final Set<String> states;
  private final Map<String, Tactic.Action> read = new HashMap<>();
  private final Set<String> reading = new HashSet<>();

  OpponentReader(StrictObject encounter, StrictObject settings) {
    this.settings = settings;
    namedTactics = encounter.form("tactics");
    namedConditions = encounter.form("conditions");
    states = settings.form("states").names();
  }

  /** Reads a ship's settings. The sides are the names that its relations may use. */
  OpponentSettings settings(Collection<String> sides) {
    StrictObject relations = settings.form("relations");
    Map<String, Relation> feelings = new HashMap<>();
    relations
        .names()
        .forEach(
            side ->
                feelings.put(
                    StrictObject.among(relations.path(), side, sides),
                    Relation.named(relations.oneOf(side, Relation.NAMES).orElseThrow())));
    Map<String, OpponentSettings.State> machine = new HashMap<>();
    states.forEach(name -> machine.put(name, state(settings.form("states").form(name))));
    return new OpponentSettings(
        feelings,
        settings.number("view", 0, 0, FAR),
        settings.number("aggro", 0, 1, FAR),
        settings.number("distance", 0, 0, FAR),
        settings.optional("leash", Boolean.class, "true or false").orElse(false),
        settings.number("leashDistance", 0, 0, FAR),
        settings.number("holdFireChance", 0, 0, 1),
        settings.number("fleeChance", 0, 0, 1),
        settings.number("injured", 0, 0, 1),
        plain(settings.pathOf("calm"), settings.data().value("calm").orElseThrow()),
        deeds("main"),
        deeds("occasional"),
        settings.number("occasionalChance", 0, 0, 1),
        tactics(settings, "tactics"),
        settings.forms("views").stream().map(this::view).toList(),
        machine);
  }

  private OpponentSettings.State state(StrictObject state) {
    state.only(List.of("every", "enter", "pulse", "exit"));
    return new OpponentSettings.State(
        state.number("every", 1, 0, FAR),
        tactics(state, "enter"),
        tactics(state, "pulse"),
        tactics(state, "exit"));
  }

  private OpponentSettings.View view(StrictObject view) {
    view.only(List.of("range", "do", "goTo"));
    if (!view.has("range")) {
      throw view.refuse("range", "given");
    }
    return new OpponentSettings.View(
        view.number("range", 0, 0, FAR), deed(view), view.oneOf("goTo", states));
  }

  private List<Tactic.Action> deeds(String name) {
    return settings.list(name).stream().map(item -> plain(settings.pathOf(name), item)).toList();
  }

  /** Reads a tactic that `calm` or `fight` will run, and that therefore must not use them. */
  private Tactic.Action plain(String path, Object action) {
    reading.addAll(List.of("calm", "fight"));
    read.clear();
    Tactic.Action deed = deed(path, action);
    reading.clear();
    return deed;
  }

  private List<Tactic> tactics(StrictObject owner, String name) {
    return owner.forms(name).stream().map(this::tactic).toList();
  }

  private Tactic tactic(StrictObject tactic) {
    tactic.only(TACTIC);
    if (tactic.has("is") != tactic.has("value") || (tactic.has("is") && !tactic.has("when"))) {
      throw new InvalidEncounterException(
          Wording.code(tactic.path()) + " needs all of `when`, `is` and `value` to compare");
    }
    double value = tactic.number("value", 0, -FAR, FAR);
    DoublePredicate comparison =
        switch (tactic.oneOf("is", COMPARISONS).orElse("!=")) {
          case "<" -> number -> number < value;
          case "<=" -> number -> number <= value;
          case "=" -> number -> number == value;
          case ">=" -> number -> number >= value;
          case ">" -> number -> number > value;
          default -> number -> number != value;
        };
    return new Tactic(
        requireNonNull(
            TacticVocabulary.TARGETS.get(
                tactic.oneOf("target", TacticVocabulary.TARGETS.keySet()).orElse("self"))),
        condition(tactic),
        comparison,
        tactic.number("chance", 1, 0, 1),
        deed(tactic),
        tactic.oneOf("goTo", states));
  }

  private Tactic.Measure condition(StrictObject tactic) {
    if (tactic.data().value("when").orElse(null) instanceof AuthorFunction function) {
      return measure(function);
    }
    return tactic
        .oneOf("when", Sets.union(TacticVocabulary.CONDITIONS.keySet(), namedConditions.names()))
        .map(
            name ->
                namedConditions
                    .function(name)
                    .map(OpponentReader::measure)
                    .orElseGet(() -> requireNonNull(TacticVocabulary.CONDITIONS.get(name))))
        .orElse((opponent, subject) -> 1);
  }

  private static Tactic.Measure measure(AuthorFunction function) {
    return (opponent, subject) -> function.call(opponent.craft.ship, subject.ship);
  }

  private Tactic.Action deed(StrictObject owner) {
    if (!owner.has("do") && !owner.has("goTo")) {
      throw new InvalidEncounterException(Wording.code(owner.path()) + " needs `do` or `goTo`");
    }
    return owner
        .data()
        .value("do")
        .map(action -> deed(owner.pathOf("do"), action))
        .orElse((opponent, subject) -> true);
  }

  private Tactic.Action deed(String path, Object action) {
    if (action instanceof AuthorFunction function) {
      return (opponent, subject) -> {
        function.call(opponent.craft.ship, subject.ship);
        return true;
      };
    } else if (action instanceof List<?> list) {
      List<Tactic> nested =
          IntStream.range(0, list.size())
              .mapToObj(index -> tactic(StrictObject.of(path + "[" + index + "]", list.get(index))))
              .toList();
      return (opponent, subject) -> Tactic.first(nested, opponent);
    } else if (action instanceof String name) {
      return named(
          path,
          StrictObject.among(
              path, name, Sets.union(TacticVocabulary.ACTIONS.keySet(), namedTactics.names())));
    }
    throw new InvalidEncounterException(
        Wording.code(path) + " must be the name of an action, an array of tactics or a function");
  }

  private Tactic.Action named(String path, String name) {
    if (!reading.add(name)) {
      throw new InvalidEncounterException(
          Wording.code(path)
              + " cannot be "
              + Wording.code(name)
              + ", which would lead back to itself");
    }
    Tactic.Action deed = read.get(name);
    if (deed == null) {
      deed =
          namedTactics.has(name)
              ? deed(namedTactics.pathOf(name), namedTactics.list(name))
              : requireNonNull(TacticVocabulary.ACTIONS.get(name));
      read.put(name, deed);
    }
    reading.remove(name);
    return deed;
  }
}
