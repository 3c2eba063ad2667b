package dev.oxp.simulation.play;

import static dev.oxp.simulation.play.PlayerActions.require;

import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.Shipyard;
import dev.oxp.simulation.world.World;

/** What a docked player buys and sells. Each is a step, as in {@link PlayerActions}. */
public final class TradeActions {
  private final PlayerActions player;

  public TradeActions(PlayerActions player) {
    this.player = player;
  }

  private World world() {
    return player.world();
  }

  public void buy(Outfitter.Item item) {
    player.openStationScreen("GUI_SCREEN_EQUIP_SHIP");
    player.step("buy " + item.key);
    require(
        world().fleet.outfitter.buy(item),
        item.key + " is not for sale to this player, or costs too much");
    player.settle();
  }

  /** Trades the ship in for the standard model of another, whatever this station has on offer. */
  void buyShip(String key) {
    player.openStationScreen("GUI_SCREEN_SHIPYARD");
    player.step("buy the ship " + key);
    Shipyard shipyard = new Shipyard(world());
    require(shipyard.buy(shipyard.offer(key)), key + " costs too much");
    world().player.screens.switchTo(Screens.STATUS);
    player.settle();
  }

  public void trade(String good, int units) {
    Station station = player.openStationScreen("GUI_SCREEN_MARKET");
    player.step((units > 0 ? "buy " : "sell ") + Math.abs(units) + " of " + good);
    require(
        world().universe.markets.trade(station, good, units),
        "The market, the hold or the balance does not allow that trade");
  }
}
