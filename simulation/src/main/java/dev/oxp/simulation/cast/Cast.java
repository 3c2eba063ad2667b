package dev.oxp.simulation.cast;

import com.google.common.collect.Sets;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ships of an encounter, read and checked before anything flies. */
public final class Cast {
  /** The settings of an encounter that are read here. */
  public static final List<String> SETTINGS =
      List.of("ships", "templates", "tactics", "conditions");

  private static final GameData READY = SimulationTables.json("casts.json");
  private static final String BASE = "bystander";
  private static final int MOST_ALIKE = 50;
  private static final List<String> COMMON =
      List.of(
          "like",
          "ship",
          "count",
          "position",
          "ai",
          "role",
          "faction",
          "leader",
          "target",
          "bounty",
          "cargo",
          "setUp");
  private static final List<String> ALL =
      Stream.concat(COMMON.stream(), OpponentReader.SETTINGS.stream()).toList();

  final List<CastEntry> members = new ArrayList<>();

  private final StrictObject encounter;
  private final StrictObject templates;

  public Cast(StrictObject encounter, ShipDesigns designs) {
    this.encounter = encounter;
    templates = encounter.form("templates");
    StrictObject ships = encounter.form("ships");
    if (ships.names().isEmpty()) {
      throw encounter.refuse("ships", "an object with at least one ship");
    }
    Map<String, StrictObject> entries = new LinkedHashMap<>();
    ships
        .names()
        .forEach(
            name ->
                entries.put(
                    name,
                    new StrictObject(
                        ships.pathOf(name), inherit(ships.form(name), new HashSet<>()))));
    Set<String> sides = new LinkedHashSet<>(ships.names());
    entries
        .values()
        .forEach(
            entry ->
                Stream.of("faction", "role", "ship")
                    .flatMap(key -> entry.text(key).stream())
                    .findFirst()
                    .filter(faction -> !faction.startsWith("["))
                    .ifPresent(sides::add));
    sides.addAll(List.of("offenders", "others"));
    entries.forEach(
        (name, entry) -> members.add(member(name, entry, ships.names(), sides, designs)));
    Set<String> taken = new HashSet<>();
    members.forEach(
        member ->
            IntStream.range(0, member.count())
                .mapToObj(member::nameOf)
                .filter(name -> !taken.add(name))
                .findFirst()
                .ifPresent(
                    name -> {
                      throw new InvalidEncounterException(
                          "Two ships would be called "
                              + Wording.code(name)
                              + ", since those of a `count` are numbered");
                    }));
  }

  /** Relations and states add to the template's; any other setting replaces it. */
  private GameData inherit(StrictObject entry, Set<String> heirs) {
    entry.only(ALL);
    String like =
        entry.oneOf("like", Sets.union(READY.values().keySet(), templates.names())).orElse(null);
    if (like == null) {
      return heirs.isEmpty() || heirs.contains(BASE)
          ? entry.data()
          : merge(READY.data(BASE), entry);
    } else if (!heirs.add(like)) {
      throw entry.refuse("like", "a template that is not itself like this one");
    }
    if (templates.has(like) && READY.has(like)) {
      throw templates.refuse(like, "called something else, since that is a ready cast");
    }
    return merge(
        inherit(
            templates.has(like) ? templates.form(like) : new StrictObject(like, READY.data(like)),
            heirs),
        entry);
  }

  private static GameData merge(GameData template, StrictObject entry) {
    return template
        .plus(entry.data())
        .and("relations", template.data("relations").plus(entry.form("relations").data()).values())
        .and("states", template.data("states").plus(entry.form("states").data()).values());
  }

  private CastEntry member(
      String name, StrictObject entry, Set<String> names, Set<String> sides, ShipDesigns designs) {
    boolean isOpponent = entry.has("like");
    if (isOpponent && entry.has("ai")) {
      throw new InvalidEncounterException(
          Wording.code(entry.path()) + " has both `like` and `ai`, and can think in only one way");
    }
    OpponentReader.SETTINGS.stream()
        .filter(key -> !isOpponent && entry.has(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new InvalidEncounterException(
                  Wording.code(entry.pathOf(key))
                      + " is for a ship that has `like`; without that, it flies by its AI file");
            });
    String ship =
        entry
            .text("ship")
            .orElseThrow(
                () -> entry.refuse("ship", "a role, or a key of shipdata in square brackets"));
    if (designs.withRole(ship).isEmpty()) {
      throw new InvalidEncounterException(
          Wording.code(entry.pathOf("ship"))
              + ": no ship has the role "
              + Wording.code(ship)
              + Optional.of("[" + ship + "]")
                  .filter(designs.roles()::contains)
                  .or(() -> Spelling.nearest(ship, designs.roles().stream()))
                  .map(meant -> ". Did you mean " + Wording.code(meant) + "?")
                  .orElse(""));
    }
    // A faction is a ship's role unless the cast says otherwise, so any role is one.
    Set<String> known = new LinkedHashSet<>(sides);
    entry.form("relations").names().stream().filter(designs.roles()::contains).forEach(known::add);
    return new CastEntry(
        name,
        ship,
        (int) entry.number("count", 1, 1, MOST_ALIKE),
        position(entry),
        entry.text("ai"),
        entry.text("role"),
        entry.text("faction"),
        entry.oneOf("leader", names),
        entry.oneOf("target", names),
        (int) entry.number("bounty", -1, 0, 1e6),
        (int) entry.number("cargo", -1, 0, 2000),
        entry.function("setUp"),
        isOpponent
            ? Optional.of(new OpponentReader(encounter, entry).settings(known))
            : Optional.empty());
  }

  private static Optional<Vec> position(StrictObject entry) {
    return entry.has("position") ? Optional.of(entry.vector("position")) : Optional.empty();
  }
}
