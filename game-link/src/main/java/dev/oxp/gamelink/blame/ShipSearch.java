package dev.oxp.gamelink.blame;

import com.google.common.base.Suppliers;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.PlistSearch.Part;
import dev.oxp.gamelink.log.SearchStep;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the entry, among a ship's own and those that it inherits from, that a message is about. */
final class ShipSearch {
  private static final Pattern DESCRIPTION = Pattern.compile("[{ ]\"([^\"]*)\"");
  private static final Pattern WEIGHT = Pattern.compile("\\([^)]{0,20}\\)");
  private static final int NAMES_SHOWN = 5;
  private static final SearchStep ROLES = new SearchStep("roles", "", "");

  private final Suspects suspects;
  private final Supplier<Map<String, List<String>>> lostRoles =
      Suppliers.memoize(this::listLostRoles);

  private final Supplier<SetMultimap<String, String>> keysByName =
      Suppliers.memoize(this::listKeysByName);

  ShipSearch(Suspects suspects) {
    this.suspects = suspects;
  }

  Trace byKey(String key, List<SearchStep> steps) {
    List<Part> own = entries(key);
    List<Part> found = inherited(key, steps);
    if (!found.isEmpty()) {
      return Trace.of(found.stream().map(Part::place).toList());
    }
    return Trace.of(own.stream().limit(1).map(ShipSearch::atKey).toList());
  }

  /** For a ship in flight, which the log knows only by the name that many ships may share. */
  Trace byName(String description, List<SearchStep> steps) {
    Matcher quoted = DESCRIPTION.matcher(description);
    String name = quoted.find() ? quoted.group(1) : description;
    List<String> keys = List.copyOf(keysByName.get().get(name));
    List<Part> found = keys.stream().flatMap(key -> inherited(key, steps).stream()).toList();
    return Trace.of(found.stream().map(Part::place).toList())
        .or(() -> Trace.of(suspects.search(steps)))
        .or(
            () ->
                Trace.of(
                    keys.stream()
                        .filter(key -> steps.isEmpty() || !isNameInTheGame(name))
                        .flatMap(key -> entries(key).stream().limit(1))
                        .map(ShipSearch::atKey)
                        .toList()));
  }

  /** One trace for each ship that is missing, however many others are lost with it. */
  List<Trace> withoutParents(List<String> keys) {
    Set<String> dropped = Set.copyOf(keys);
    Map<String, List<String>> byParent = new LinkedHashMap<>();
    Map<String, List<Place>> places = new LinkedHashMap<>();
    for (String key : keys) {
      String last = lineage(key).stream().takeWhile(dropped::contains).reduce(key, (a, b) -> b);
      List<Part> link = PlistSearch.find(entries(last), new SearchStep("like_ship", "", ""));
      if (!link.isEmpty()) {
        Part part = link.get(0);
        String parent =
            part.file().source().text(part.place().span().orElseThrow()).replace("\"", "");
        String group = part.pack().location() + "\n" + parent;
        byParent.computeIfAbsent(group, unused -> new ArrayList<>()).add(key);
        places.computeIfAbsent(group, unused -> new ArrayList<>()).add(part.place());
      }
    }
    List<Trace> traces = new ArrayList<>();
    byParent.forEach(
        (group, lost) ->
            traces.add(
                Trace.of(places.getOrDefault(group, List.of()).subList(0, 1))
                    .noting(
                        "For want of %s, the game dropped %s."
                            .formatted(
                                Wording.code(group.substring(group.lastIndexOf('\n') + 1)),
                                some(lost)))));
    return traces;
  }

  /** The entries that took a role from the last of the game's ships to have it. */
  Trace takersOf(String role) {
    List<String> ships = lostRoles.get().getOrDefault(role, List.of());
    return Trace.of(
            ships.stream().flatMap(ship -> byKey(ship, List.of(ROLES)).places().stream()).toList())
        .noting(
            "In the game alone, %s the role %s."
                .formatted(
                    some(ships) + (ships.size() == 1 ? " has" : " have"), Wording.code(role)));
  }

  /** The game's roles that no ship has any more. */
  Set<String> lostRoles() {
    return lostRoles.get().keySet();
  }

  private SetMultimap<String, String> listKeysByName() {
    SetMultimap<String, String> keys = LinkedHashMultimap.create();
    suspects.workspace().packs().stream()
        .flatMap(pack -> pack.entries("shipdata.plist"))
        .map(declared -> declared.entry().name())
        .forEach(
            key -> {
              keys.put(value(key, "name").orElse(key), key);
              value(key, "display_name").ifPresent(name -> keys.put(name, key));
            });
    return keys;
  }

  private Map<String, List<String>> listLostRoles() {
    Workspace with = suspects.workspace();
    Workspace without = Workspace.empty(with.target(), with.game(), List.of());
    Map<String, List<String>> lost = holdersOfRoles(without);
    lost.keySet().removeAll(holdersOfRoles(with).keySet());
    return lost;
  }

  private static Map<String, List<String>> holdersOfRoles(Workspace workspace) {
    ShipRegistry ships = ShipRegistry.of(workspace);
    Map<String, List<String>> holders = new TreeMap<>();
    Stream.concat(
            Facts.names(Facts.Table.SHIPS, workspace.game().release())
                .flatMap(key -> ships.ship(key).stream()),
            ships.all().stream())
        .filter(ship -> ship.isComplete() && !ship.isTemplate())
        .collect(Collectors.toMap(ResolvedShip::key, ship -> ship, (a, b) -> a, TreeMap::new))
        .forEach(
            (key, ship) -> {
              String roles = WEIGHT.matcher(ship.string("roles").orElse("")).replaceAll("");
              for (String role : roles.strip().split("\\s+")) {
                holders.computeIfAbsent(role, unused -> new ArrayList<>()).add(key);
              }
            });
    holders.remove("");
    return holders;
  }

  /** The nearest entry in which the first step finds something, narrowed by the others. */
  private List<Part> inherited(String key, List<SearchStep> steps) {
    if (steps.isEmpty()) {
      return List.of();
    }
    return lineage(key).stream()
        .flatMap(ancestor -> entries(ancestor).stream())
        .map(entry -> PlistSearch.find(List.of(entry), steps.get(0)))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .map(found -> PlistSearch.narrow(found, steps.subList(1, steps.size())))
        .orElse(List.of());
  }

  /** The entries that count for a ship: overrides, then the last pack's shipdata and shipyard. */
  private List<Part> entries(String key) {
    List<Part> found = new ArrayList<>(suspects.entries("shipdata-overrides.plist", key));
    Collections.reverse(found);
    for (String plist : List.of("shipdata.plist", "shipyard-overrides.plist", "shipyard.plist")) {
      suspects.entries(plist, key).stream().reduce((a, b) -> b).ifPresent(found::add);
    }
    return found;
  }

  private List<String> lineage(String key) {
    return ship(key).map(ResolvedShip::lineage).orElse(List.of(key));
  }

  private Optional<String> value(String key, String name) {
    return ship(key).flatMap(ship -> ship.string(name));
  }

  private Optional<ResolvedShip> ship(String key) {
    return ShipRegistry.of(suspects.workspace()).ship(key);
  }

  private boolean isNameInTheGame(String name) {
    return Facts.names(Facts.Table.SHIPS, suspects.workspace().game().release())
        .anyMatch(key -> entries(key).isEmpty() && value(key, "name").equals(Optional.of(name)));
  }

  private static Place atKey(Part part) {
    return part.node() instanceof Entry entry
        ? part.place().at(entry.getKey().span())
        : part.place();
  }

  private static String some(List<String> keys) {
    return keys.size() <= NAMES_SHOWN
        ? Wording.series(keys, "and")
        : keys.stream().limit(NAMES_SHOWN - 1).map(Wording::code).collect(Collectors.joining(", "))
            + " and "
            + (keys.size() - NAMES_SHOWN + 1)
            + " more";
  }
}
