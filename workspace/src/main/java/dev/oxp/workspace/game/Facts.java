package dev.oxp.workspace.game;

import dev.oxp.workspace.tables.TableFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What each release of the game comes with: names and numbers. {@code FactsGenerator} writes the
 * tables; each is read when first needed.
 */
public final class Facts {
  public static final List<Version> RELEASES =
      TableFiles.rows("facts/releases.tsv").stream().map(row -> Version.of(row.get(0))).toList();
  public static final Version OLDEST = RELEASES.get(0);
  public static final Version NEWEST = RELEASES.get(RELEASES.size() - 1);

  private static final Map<Table, Map<String, List<Fact>>> LOADED = new ConcurrentHashMap<>();

  private static final Map<List<Object>, List<String>> NAMES = new ConcurrentHashMap<>();

  /** The tables. A row is a name, any details, and the first and last release that it holds for. */
  public enum Table {
    AI_ALIASES,
    AI_METHODS,
    AI_STATES,
    CHARACTERS,
    COMMODITIES,
    CUSTOM_SOUNDS,
    DESCRIPTIONS,
    EFFECTS,
    EQUIPMENT,
    EXPLOSIONS,
    FILES,
    LEGACY_ALIASES,
    /** What the queries for the status and the screen can answer. */
    LEGACY_ANSWERS,
    /** Those that legacy scripts may call, whether or not AIs may. */
    LEGACY_METHODS,
    /** With their older names. */
    LEGACY_QUERIES,
    MISSIONTEXT,
    ROLES,
    SHIPS,
    SHIP_VALUES,
    SUBENTITIES,
    /** The descriptions that are printf formats. */
    TEXT_FORMATS,
    /** The names under which the game passes values to its texts. */
    TEXT_VALUES;

    public String fileName() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".tsv";
    }
  }

  /** One row. */
  public record Fact(String name, List<String> details, Version since, Version until) {
    public boolean holdsIn(Version release) {
      return !since.isAfter(release) && !release.isAfter(until);
    }
  }

  private Facts() {}

  /** The latest release that is no later than a version. */
  public static Version releaseAt(Version version) {
    for (int i = RELEASES.size() - 1; i > 0; i--) {
      if (!RELEASES.get(i).isAfter(version)) {
        return RELEASES.get(i);
      }
    }
    return OLDEST;
  }

  /** The rows with this name, of any release, oldest first. */
  public static List<Fact> about(Table table, String name) {
    return rows(table).getOrDefault(name, List.of());
  }

  public static Optional<Fact> find(Table table, String name, Version release) {
    for (Fact fact : about(table, name)) {
      if (fact.holdsIn(release)) {
        return Optional.of(fact);
      }
    }
    return Optional.empty();
  }

  /** Those of every release. */
  public static Set<String> names(Table table) {
    return Collections.unmodifiableSet(rows(table).keySet());
  }

  public static Stream<String> names(Table table, Version release) {
    return NAMES
        .computeIfAbsent(
            List.of(table, release),
            unused ->
                rows(table).keySet().stream()
                    .filter(name -> find(table, name, release).isPresent())
                    .toList())
        .stream();
  }

  private static Map<String, List<Fact>> rows(Table table) {
    return LOADED.computeIfAbsent(table, Facts::load);
  }

  private static Map<String, List<Fact>> load(Table table) {
    Map<String, Version> versions = new HashMap<>();
    Map<String, List<Fact>> facts = new LinkedHashMap<>();
    for (List<String> row : TableFiles.rows("facts/" + table.fileName())) {
      int since = row.size() - 2;
      Fact fact =
          new Fact(
              row.get(0),
              row.subList(1, since),
              versions.computeIfAbsent(row.get(since), Version::of),
              versions.computeIfAbsent(row.get(since + 1), Version::of));
      facts.computeIfAbsent(fact.name(), name -> new ArrayList<>()).add(fact);
    }
    return facts;
  }
}
