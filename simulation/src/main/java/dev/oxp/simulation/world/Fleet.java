package dev.oxp.simulation.world;

/** What makes, equips and crews ships, and what they do to one another. */
public final class Fleet {
  public final ShipFactory ships;
  public final EscortBuilder escorts;
  public final Outfitter outfitter;
  public final People people;
  public final Combat combat;
  public final Salvage salvage;

  Fleet(World world) {
    ships = new ShipFactory(world);
    escorts = new EscortBuilder(world);
    outfitter = new Outfitter(world);
    people = new People(world);
    combat = new Combat(world);
    salvage = new Salvage(world);
  }
}
