package dev.oxp.galaxy;

/**
 * One system of a galaxy.
 *
 * @param id its number in the galaxy, 0 to 255, as in pack files
 * @param techLevel as the games show it, 1 to 15; planetinfo counts from 0
 * @param population in hundreds of millions
 * @param productivity in millions of credits
 * @param radius in kilometres
 * @param inhabitants in the plural
 */
public record StarSystem(
    int id,
    Seed seed,
    String name,
    Position position,
    Government government,
    Economy economy,
    int techLevel,
    int population,
    int productivity,
    int radius,
    String inhabitants,
    String description) {

  /** Starts a changed copy, for {@link Galaxy#with}. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Replaces some fields. As in planetinfo, the others are not worked out again. */
  public static final class Builder {
    private final StarSystem original;
    private String name;
    private Position position;
    private Government government;
    private Economy economy;
    private int techLevel;
    private int population;
    private int productivity;
    private int radius;
    private String inhabitants;
    private String description;

    private Builder(StarSystem original) {
      this.original = original;
      name = original.name;
      position = original.position;
      government = original.government;
      economy = original.economy;
      techLevel = original.techLevel;
      population = original.population;
      productivity = original.productivity;
      radius = original.radius;
      inhabitants = original.inhabitants;
      description = original.description;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder position(Position position) {
      this.position = position;
      return this;
    }

    public Builder government(Government government) {
      this.government = government;
      return this;
    }

    public Builder economy(Economy economy) {
      this.economy = economy;
      return this;
    }

    public Builder techLevel(int techLevel) {
      this.techLevel = techLevel;
      return this;
    }

    public Builder population(int population) {
      this.population = population;
      return this;
    }

    public Builder productivity(int productivity) {
      this.productivity = productivity;
      return this;
    }

    public Builder radius(int radius) {
      this.radius = radius;
      return this;
    }

    public Builder inhabitants(String inhabitants) {
      this.inhabitants = inhabitants;
      return this;
    }

    public Builder description(String description) {
      this.description = description;
      return this;
    }

    public StarSystem build() {
      return new StarSystem(
          original.id,
          original.seed,
          name,
          position,
          government,
          economy,
          techLevel,
          population,
          productivity,
          radius,
          inhabitants,
          description);
    }
  }
}
