package dev.oxp.migration.markets;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.WeightedRole;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A station or a system that the old game gave a price list.
 *
 * @param key its {@code market} key; empty for a station that had the list by its role
 * @param ship empty for a system
 */
record MarketUse(
    PackFile file, Dictionary body, Optional<Entry> key, String list, Optional<ResolvedShip> ship) {
  static final String KEY = "market";

  /**
   * Those in a pack.
   *
   * @param lists the names of the pack's own price lists
   */
  static List<MarketUse> in(Workspace workspace, Pack pack, Set<String> lists) {
    List<MarketUse> uses = new ArrayList<>();
    ShipRegistry ships = ShipRegistry.of(workspace);
    for (String plist : List.of("shipdata.plist", "shipdata-overrides.plist", "planetinfo.plist")) {
      for (Pack.Declared declared : pack.entries(plist).toList()) {
        if (declared.entry().getValue() instanceof Dictionary body) {
          String name = declared.entry().name();
          Optional<ResolvedShip> ship =
              plist.equals("planetinfo.plist")
                  ? Optional.empty()
                  : Optional.of(ships.ship(name).orElseGet(() -> ships.resolve(name, body)));
          body.string(KEY)
              .or(() -> ship.flatMap(station -> byRole(body, station, lists)))
              .ifPresent(
                  list ->
                      uses.add(new MarketUse(declared.file(), body, body.entry(KEY), list, ship)));
        }
      }
    }
    return uses;
  }

  private static Optional<String> byRole(Dictionary body, ResolvedShip ship, Set<String> lists) {
    List<String> matching =
        WeightedRole.parse(Values.text(body.string("roles").orElse(""))).stream()
            .map(WeightedRole::name)
            .filter(lists::contains)
            .distinct()
            .toList();
    return matching.size() == 1
            && ship.value(KEY).isEmpty()
            && (ship.isStation() || !ship.isComplete())
        ? Optional.of(matching.get(0))
        : Optional.empty();
  }

  Span span() {
    return key.or(() -> body.entry("roles")).orElseThrow().getKey().span();
  }

  /** Whether an author has given it a market in today's form. */
  boolean hasMarket() {
    return Stream.of("market_definition", "market_script")
        .anyMatch(
            name ->
                body.entry(name).isPresent()
                    || ship.map(station -> station.properties().get(name))
                        .filter(property -> !isGames(property.ship()))
                        .isPresent());
  }

  /** False for a ship that is surely no station, and that none is like. */
  boolean mayTrade(ShipRegistry ships) {
    return ship.map(
            found ->
                !found.isComplete()
                    || file.is("shipdata-overrides.plist")
                    || found.isTemplate()
                    || found.isStation()
                    || ships.heirs(found.key(), unused -> true).stream()
                        .anyMatch(ResolvedShip::isStation))
        .orElse(true);
  }

  /** Whether it names one of the old game's lists, and has the like of that without its key. */
  boolean isAsMeant(ShipRegistry ships) {
    return switch (list) {
      case "default" -> ship.isEmpty();
      case "rockhermit" -> isLikeARockHermit();
      case "none" ->
          file.is("shipdata.plist")
              && ship.filter(
                      found ->
                          found.isComplete()
                              && found.lineage().stream().noneMatch(MarketUse::isGames))
                  .isPresent()
              && !inheritsAnother(ships);
      default -> false;
    };
  }

  private boolean isLikeARockHermit() {
    return ship.stream()
        .flatMap(station -> station.lineage().stream())
        .anyMatch(key -> isGames(key) && key.contains("rock-hermit"));
  }

  /** Whether it would inherit the market of another list, whose script would hide a definition. */
  boolean inheritsAnother(ShipRegistry ships) {
    return ship.stream()
        .flatMap(station -> station.lineage().stream().skip(1))
        .flatMap(parent -> ships.ship(parent).flatMap(found -> found.string(KEY)).stream())
        .anyMatch(other -> !other.equals(list));
  }

  /** The game's rock hermits hold less than an old market did, and pass that on. */
  boolean inheritsCapacity() {
    return body.entry("market_capacity").isEmpty() && isLikeARockHermit();
  }

  private static boolean isGames(String ship) {
    return Symbols.isGames(Namespace.SHIP, ship);
  }
}
