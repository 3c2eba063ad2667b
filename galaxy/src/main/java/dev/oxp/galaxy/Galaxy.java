package dev.oxp.galaxy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The 256 systems that grow from one seed. Immutable. */
public final class Galaxy {
  /** How many galaxies a universe has. */
  public static final int COUNT = 8;

  /** How many systems a galaxy has. */
  public static final int SIZE = 256;

  private final Seed seed;
  private final RuleSet rules;
  private final List<StarSystem> systems;

  private Galaxy(Seed seed, RuleSet rules, List<StarSystem> systems) {
    this.seed = seed;
    this.rules = rules;
    this.systems = List.copyOf(systems);
  }

  /** A standard galaxy by its index, 0 to 7, as in pack files. Players call index 0 "galaxy 1". */
  public static Galaxy standard(int index, RuleSet rules) {
    return of(Seed.STANDARD.galaxyAfter(Objects.checkIndex(index, COUNT)), rules);
  }

  public static Galaxy of(Seed seed, RuleSet rules) {
    List<StarSystem> systems = new ArrayList<>(SIZE);
    Seed next = seed;
    for (int id = 0; id < SIZE; id++) {
      systems.add(Generator.system(id, next, rules));
      next = next.nextSystem();
    }
    return new Galaxy(seed, rules, systems);
  }

  /** A galaxy in which each of these systems takes the place of the one with its id. */
  public Galaxy with(Collection<StarSystem> replacements) {
    List<StarSystem> changed = new ArrayList<>(systems);
    replacements.forEach(system -> changed.set(system.id(), system));
    return new Galaxy(seed, rules, changed);
  }

  public Seed seed() {
    return seed;
  }

  public RuleSet rules() {
    return rules;
  }

  /** Its index in pack files, 0 to 7, if it is a standard galaxy. */
  public OptionalInt index() {
    return IntStream.range(0, COUNT)
        .filter(index -> Seed.STANDARD.galaxyAfter(index).equals(seed))
        .findFirst();
  }

  /** Every system, in order of id. */
  public List<StarSystem> systems() {
    return systems;
  }

  /** The system with this id, 0 to 255. */
  public StarSystem system(int id) {
    return systems.get(id);
  }

  /** The systems of this name, in any case. A name can occur more than once in a galaxy. */
  public List<StarSystem> named(String name) {
    return systems.stream().filter(system -> system.name().equalsIgnoreCase(name)).toList();
  }

  /**
   * The system nearest to a point, given in tenths of a light year from the top left. Of two that
   * are equally near, it is the one with the lower id.
   */
  public StarSystem nearest(int xTenths, int yTenths) {
    return Collections.min(
        systems,
        Comparator.comparingDouble(
            system ->
                Math.hypot(
                    (double) system.position().xTenths() - xTenths,
                    (double) system.position().yTenths() - yTenths)));
  }
}
