package dev.oxp.simulation.world;

/** The systems: what each is like, what it sells, and what it is filled with. */
public final class Universe {
  public final SystemProperties systems;
  public final StationMarkets markets;
  public final Population population;

  Universe(World world) {
    systems = new SystemProperties(world);
    markets = new StationMarkets(world);
    population = new Population(world);
  }
}
