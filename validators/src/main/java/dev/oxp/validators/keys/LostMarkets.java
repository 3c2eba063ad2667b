package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the stations whose old {@code market} key has nothing in its place. */
final class LostMarkets {
  private LostMarkets() {}

  /** The first entry for each price list that a station was meant to have, and does not. */
  static Collection<Entry> in(FileCheck file) {
    Map<String, Entry> lost = new LinkedHashMap<>();
    for (WrittenShip ship : WrittenShip.in(file)) {
      for (Entry market : ship.firstOf("market").stream().toList()) {
        String name = Values.string(market.getValue()).orElse("");
        if (!name.isEmpty()
            && ship.users(file, market).stream().anyMatch(user -> isLost(file, user, name))) {
          lost.putIfAbsent(name, market);
        }
      }
    }
    return lost.values();
  }

  /**
   * Without a market of its own, a station has that of the game's station that it is like, or none.
   */
  private static boolean isLost(FileCheck file, ResolvedShip ship, String name) {
    boolean hasOwnMarket =
        Stream.of("market_definition", "market_script")
            .flatMap(key -> Stream.ofNullable(ship.properties().get(key)))
            .anyMatch(
                property ->
                    property.ship().equals(ship.key())
                        || !Symbols.isGames(Namespace.SHIP, property.ship()));
    List<String> gamesStations =
        ship.lineage().stream()
            .skip(1)
            .filter(key -> Symbols.isGames(Namespace.SHIP, key))
            .filter(
                key ->
                    ShipRegistry.of(file.workspace())
                        .ship(key)
                        .filter(ResolvedShip::isStation)
                        .isPresent())
            .toList();
    boolean isAsMeant =
        name.equals("none")
            ? gamesStations.isEmpty()
            : name.equals("rockhermit")
                && gamesStations.stream().anyMatch(key -> key.contains("rock-hermit"));
    return ship.isStation() && !hasOwnMarket && !isAsMeant;
  }
}
