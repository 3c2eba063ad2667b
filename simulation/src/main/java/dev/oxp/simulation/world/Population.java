package dev.oxp.simulation.world;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.schema.GameData;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;

/** Fills a system by its populators, on arrival and every twenty seconds after. */
public final class Population {
  private static final double INTERVAL = 20;

  /** What {@code system.setPopulator} was given. */
  public record Populator(GameData settings, Consumer<Vec> callback) {
    public Populator {
      settings = settings.as("PopulatorSettings");
    }
  }

  private final World world;
  public final Map<String, Populator> populators = new LinkedHashMap<>();

  /** Set for an encounter, to which no traffic comes. */
  public boolean isPaused;

  private String repopulator = "";
  private double untilNext;

  Population(World world) {
    this.world = world;
  }

  void populate() {
    GameData info = world.universe.systems.present();
    String kind =
        world.universe.systems.here() == SystemProperties.INTERSTELLAR
            ? "interstellarSpace"
            : info.flag("sun_gone_nova") ? "novaSystem" : "system";
    if (kind.equals("novaSystem")) {
      world.space.planet().ifPresent(world.space::remove);
      world.space.mainStation().ifPresent(world.space::remove);
    }
    populators.clear();
    String event = info.text("populator", kind + "WillPopulate");
    repopulator = info.text("repopulator", kind + "WillRepopulate");
    if (!world.content.catalog.hasGame()) {
      addUsualTraffic(event);
    }
    world.events.toWorld(event);
    populators.values().stream()
        .sorted(Comparator.comparingDouble(populator -> populator.settings.number("priority")))
        .toList()
        .forEach(this::run);
    info.value("script_actions").ifPresent(world.legacy()::runForSystem);
    world.space.mainStation().ifPresent(world.universe.markets::at);
    untilNext = world.random().nextDouble() * INTERVAL;
  }

  /** A small stand-in for the game's populator script, under the names that it uses. */
  private void addUsualTraffic(String event) {
    for (List<String> row : SimulationTables.rows("traffic.tsv")) {
      if (row.get(0).equals(event)) {
        GameData settings =
            GameData.with("priority", row.get(2))
                .and("location", row.get(3))
                .and("groupCount", row.get(4));
        if (row.get(1).equals("oolite-nav-buoy")) {
          settings =
              settings.and(
                  "coordinates",
                  world
                      .space
                      .mainStation()
                      .map(main -> main.position.plus(main.orientation.forward().times(10_000)))
                      .orElse(Vec.ZERO)
                      .numbers());
        }
        populators.put(
            row.get(1), new Populator(settings, where -> world.fleet.ships.add(row.get(5), where)));
      }
    }
  }

  private void run(Populator populator) {
    GameData settings = populator.settings;
    String location = settings.text("location");
    int seed = settings.integer("locationSeed");
    for (int group = 0; group < Math.min(settings.integer("groupCount"), 2048); group++) {
      Random fixed =
          new Random(
              Objects.hash(
                  world.player.commander.galaxy, world.player.commander.system, seed, group));
      populator.callback.accept(
          location.equals("COORDINATES")
              ? Vec.of(settings, "coordinates")
              : world
                  .space
                  .landmarks()
                  .filter(unused -> seed != 0)
                  .map(marks -> marks.in(location, fixed))
                  .orElseGet(() -> world.space.region(location)));
    }
  }

  void update(double delta) {
    if (isPaused) {
      return;
    }
    untilNext -= delta;
    if (untilNext <= 0) {
      untilNext = INTERVAL;
      world.events.toWorld(repopulator);
    }
  }
}
