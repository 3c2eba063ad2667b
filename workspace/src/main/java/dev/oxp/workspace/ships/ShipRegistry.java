package dev.oxp.workspace.ships;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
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

  private static final ResolvedShip NO_PARENT =
      new ResolvedShip(List.of(), Ending.COMPLETE, Map.of());

  private final Version release;
  private final Map<String, Dictionary> entries = new LinkedHashMap<>();
  private final Map<String, Map<String, Value>> overrides = new LinkedHashMap<>();
  private final Map<String, ResolvedShip> resolved = new ConcurrentHashMap<>();
  private final Supplier<List<ResolvedShip>> all = Suppliers.memoize(this::resolveAll);
  private final Supplier<Map<String, Set<String>>> children = Suppliers.memoize(this::findChildren);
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
    ResolvedShip known = resolved.get(key);
    return known != null ? Optional.of(known) : own(key).map(values -> inherit(key, values, true));
  }

  /** What an entry of shipdata.plist makes, even if a later pack replaces it. */
  public ResolvedShip resolve(String key, Dictionary body) {
    return body.equals(entries.get(key))
        ? ship(key).orElseThrow()
        : inherit(key, overridden(key, values(body)), false);
  }

  /** Those that shipdata or its overrides name. */
  public List<ResolvedShip> all() {
    return all.get();
  }

  /** Whether any ship is like this one. */
  public boolean hasHeirs(String key) {
    return children.get().containsKey(key);
  }

  /**
   * The ships that inherit from one, directly or not, and pass a test. Those of a ship that fails
   * it are not looked at.
   */
  public List<ResolvedShip> heirs(String key, Predicate<ResolvedShip> test) {
    List<ResolvedShip> found = new ArrayList<>();
    Set<String> seen = new HashSet<>(Set.of(key));
    for (int i = -1; i < found.size(); i++) {
      for (String child : children.get().getOrDefault(i < 0 ? key : found.get(i).key(), Set.of())) {
        ship(child).filter(heir -> seen.add(child) && test.test(heir)).ifPresent(found::add);
      }
    }
    found.removeIf(ship -> !entries.containsKey(ship.key()) && !overrides.containsKey(ship.key()));
    return found;
  }

  /** Of the game's own ships, it has those that lie between two of the packs'. */
  private Map<String, Set<String>> findChildren() {
    Map<String, Set<String>> found = new HashMap<>();
    for (ResolvedShip ship : all.get()) {
      String child = null;
      for (String key : ship.lineage()) {
        if (child != null
            && !found.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(child)) {
          break;
        }
        child = key;
      }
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

  /**
   * Follows like_ship up to a ship that is resolved already, and resolves those on the way.
   *
   * @param isRegistered false for an entry that a later pack replaces, which is not the ship that
   *     its key names to the others
   */
  private ResolvedShip inherit(String key, Map<String, Value> own, boolean isRegistered) {
    Map<String, Map<String, Value>> chain = new LinkedHashMap<>();
    chain.put(key, own);

    ResolvedShip base = NO_PARENT;
    for (Optional<String> next = parent(own); next.isPresent(); ) {
      String parent = next.get();
      ResolvedShip known = resolved.get(parent);
      if (isRegistered && known != null && known.ending() != Ending.CYCLE) {
        base = known;
        break;
      }
      Optional<Map<String, Value>> values = own(parent);
      if (values.isEmpty() || chain.putIfAbsent(parent, values.get()) != null) {
        base =
            new ResolvedShip(
                List.of(), values.isEmpty() ? Ending.MISSING_PARENT : Ending.CYCLE, Map.of());
        break;
      }
      next = parent(values.get());
    }
    for (String each : Lists.reverse(List.copyOf(chain.keySet()))) {
      base = heir(each, requireNonNull(chain.get(each)), base);
      // In a loop, each ship's lineage ends at another place.
      if (isRegistered && (base.ending() != Ending.CYCLE || each.equals(key))) {
        base = requireNonNullElse(resolved.putIfAbsent(each, base), base);
      }
    }
    return base;
  }

  private static ResolvedShip heir(String key, Map<String, Value> own, ResolvedShip parent) {
    Map<String, Property> properties = new HashMap<>(parent.properties());
    NOT_INHERITED.forEach(properties::remove);
    OLD_SPELLINGS.forEach(
        (old, modern) -> {
          if (own.containsKey(old) || own.containsKey(modern)) {
            properties.remove(old);
            properties.remove(modern);
          }
        });
    own.forEach((name, value) -> properties.put(name, new Property(value, key)));
    return new ResolvedShip(
        new Lineage(key, parent.lineage()),
        parent.ending(),
        Collections.unmodifiableMap(properties));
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
