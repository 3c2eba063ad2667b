package dev.oxp.simulation.world;

/** The player: the commander's record, journeys, screens and contracts. */
public final class Player {
  public final PlayerState commander;
  public final PlayerTravel travel;
  public final Screens screens;
  public final Contracts contracts;

  Player(World world, PlayerState commander) {
    this.commander = commander;
    travel = new PlayerTravel(world);
    screens = new Screens(world);
    contracts = new Contracts(world);
  }
}
