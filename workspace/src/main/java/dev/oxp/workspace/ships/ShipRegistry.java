package dev.oxp.workspace.ships;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.ships.ResolvedShip.Ending;
import dev.oxp.workspace.ships.ResolvedShip.Property;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * All ships, put together in the order of the game's OOShipRegistry: a later shipdata entry
 * replaces an earlier one whole, then the overrides apply, then like_ship.
 */
public final class ShipRegistry {
  private static final List<String> NOT_INHERITED =
      List.of("like_ship", "display_name", "is_template");
  private static final Map<String, String> OLD_SPELLINGS =
      Map.of(
          "scanClass",
          "scan_class",
          "escort-role",
          "escort_role",
          "escort-ship",
          "escort_ship",
          "isCarrier",
          "is_carrier",
          "hasShipyard",
          "has_shipyard");

  private final Version release;
  private final Map<String, Dictionary> entries = new LinkedHashMap<>();
  private final Map<String, Map<String, Value>> overrides = new LinkedHashMap<>();
  private final Map<String, Optional<ResolvedShip>> resolved = new ConcurrentHashMap<>();
  private final Supplier<List<ResolvedShip>> all = Suppliers.memoize(this::resolveAll);
  private final Supplier<Map<String, List<ResolvedShip>>> heirs =
      Suppliers.memoize(this::findHeirs);
  private final Supplier<Set<String>> parts =
      Suppliers.memoize(
          () -> all.get().stream().flatMap(ResolvedShip::subentityKeys).collect(toSet()));

  private ShipRegistry(Workspace workspace) {
    release = workspace.game().release();
    for (Pack pack : workspace.layers()) {
      eachShip(pack, "shipdata.plist", entries::put);
      eachShip(
          pack,
          "shipdata-overrides.plist",
          (key, body) -> {
            Map<String, Value> merged = overrides.computeIfAbsent(key, unused -> new HashMap<>());
            values(body).forEach((name, value) -> merged.merge(name, value, OverrideMerge::smart));
          });
    }
  }

  public static ShipRegistry of(Workspace workspace) {
    return workspace.derived(ShipRegistry.class, ShipRegistry::new);
  }

  public Optional<ResolvedShip> ship(String key) {
    return resolved.computeIfAbsent(key, unused -> own(key).map(values -> inherit(key, values)));
  }

  /** What an entry of shipdata.plist makes, even if a later pack replaces it. */
  public ResolvedShip resolve(String key, Dictionary body) {
    return body.equals(entries.get(key))
        ? ship(key).orElseThrow()
        : inherit(key, overridden(key, values(body)));
  }

  /** Those that shipdata or its overrides name. */
  public List<ResolvedShip> all() {
    return all.get();
  }

  /** The ships that inherit from one, directly or not. */
  public List<ResolvedShip> heirs(String key) {
    return heirs.get().getOrDefault(key, List.of());
  }

  private Map<String, List<ResolvedShip>> findHeirs() {
    Map<String, List<ResolvedShip>> found = new HashMap<>();
    for (ResolvedShip ship : all.get()) {
      ship.lineage().stream()
          .skip(1)
          .forEach(key -> found.computeIfAbsent(key, unused -> new ArrayList<>()).add(ship));
    }
    return found;
  }

  public static boolean isInherited(String key) {
    return !NOT_INHERITED.contains(key);
  }

  /** Whether any ship has this one as a subentity. */
  public boolean isSubentity(String key) {
    return parts.get().contains(key) || Facts.find(Table.SUBENTITIES, key, release).isPresent();
  }

  private List<ResolvedShip> resolveAll() {
    return Stream.concat(entries.keySet().stream(), overrides.keySet().stream())
        .distinct()
        .flatMap(key -> ship(key).stream())
        .toList();
  }

  private ResolvedShip inherit(String key, Map<String, Value> own) {
    Set<String> lineage = new LinkedHashSet<>(Set.of(key));
    Map<String, Property> properties = new HashMap<>();
    own.forEach((name, value) -> properties.put(name, new Property(value, key)));
    Ending ending = Ending.COMPLETE;
    Optional<String> next = parent(own);
    while (next.isPresent() && ending == Ending.COMPLETE) {
      String parent = next.get();
      Optional<Map<String, Value>> inherited = own(parent);
      if (inherited.isEmpty() || !lineage.add(parent)) {
        ending = lineage.contains(parent) ? Ending.CYCLE : Ending.MISSING_PARENT;
        break;
      }
      Set<String> set = properties.keySet().stream().map(ShipRegistry::modern).collect(toSet());
      inherited
          .get()
          .forEach(
              (name, value) -> {
                if (isInherited(name) && !set.contains(modern(name))) {
                  properties.put(name, new Property(value, parent));
                }
              });
      next = parent(inherited.get());
    }
    return new ResolvedShip(List.copyOf(lineage), ending, Collections.unmodifiableMap(properties));
  }

  private static String modern(String key) {
    return OLD_SPELLINGS.getOrDefault(key, key);
  }

  private static Optional<String> parent(Map<String, Value> values) {
    return Optional.ofNullable(values.get("like_ship")).flatMap(Values::string);
  }

  private Optional<Map<String, Value>> own(String key) {
    return Optional.ofNullable(entries.get(key))
        .map(ShipRegistry::values)
        .or(() -> builtIn(key))
        .map(values -> overridden(key, values));
  }

  private Optional<Map<String, Value>> builtIn(String key) {
    Map<String, Value> values = new HashMap<>();
    Facts.about(Table.SHIP_VALUES, key).stream()
        .filter(fact -> fact.holdsIn(release))
        .forEach(fact -> values.put(fact.details().get(0), Values.text(fact.details().get(1))));
    return Facts.find(Table.SHIPS, key, release).map(unused -> values);
  }

  private Map<String, Value> overridden(String key, Map<String, Value> values) {
    values.putAll(overrides.getOrDefault(key, Map.of()));
    return values;
  }

  private static Map<String, Value> values(Dictionary body) {
    Map<String, Value> values = new HashMap<>();
    body.getEntries().forEach(entry -> values.put(entry.name(), entry.getValue()));
    return values;
  }

  private static void eachShip(Pack pack, String plist, BiConsumer<String, Dictionary> take) {
    pack.entries(plist)
        .map(Pack.Declared::entry)
        .forEach(
            ship ->
                Values.dictionary(ship.getValue())
                    .ifPresent(body -> take.accept(ship.name(), body)));
  }
}
