package dev.oxp.simulation.world;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.simulation.text.Formats;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.PlanetInfo;
import dev.oxp.workspace.systems.PlanetInfo.Slot;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The systems' properties: generated, then planetinfo's four layers, then what scripts set. */
public final class SystemProperties {
  public static final int INTERSTELLAR = -1;
  public static final int SCRIPT_LAYER = 2;

  private static final int WHOLLY_CONCEALED = 300;

  private final World world;
  private final Map<Integer, ChartRoutes> charts = new HashMap<>();
  private final Map<String, GameData> generated = new HashMap<>();
  private boolean isAnnouncing;

  /** What a script has set, which lasts until the player leaves. */
  public Optional<Double> ambientLevel = Optional.empty();

  SystemProperties(World world) {
    this.world = world;
  }

  public Galaxy galaxy(int index) {
    return Galaxies.of(world.content.workspace).galaxy(index);
  }

  public StarSystem system(int id) {
    return galaxy(world.player.commander.galaxy).system(id);
  }

  /** The present system's ID, or {@link #INTERSTELLAR}. */
  public int here() {
    return world.player.travel.strandedAt().isPresent()
        ? INTERSTELLAR
        : world.player.commander.system;
  }

  public Position position(int id) {
    return id == INTERSTELLAR
        ? world.player.travel.strandedAt().orElse(system(world.player.commander.system).position())
        : system(id).position();
  }

  public JumpGraph jumps() {
    return Galaxies.of(world.content.workspace).jumps(world.player.commander.galaxy);
  }

  public Optional<Route> route(int from, int to, Weight weight) {
    return from == INTERSTELLAR || to == INTERSTELLAR
        ? Optional.empty()
        : jumps().route(system(from), system(to), weight);
  }

  /** The route that the game would give a script or the player. It avoids concealed systems. */
  public Optional<Route> chartedRoute(int from, int to, Weight weight) {
    return from == INTERSTELLAR || to == INTERSTELLAR
        ? Optional.empty()
        : charts
            .computeIfAbsent(world.player.commander.galaxy, index -> new ChartRoutes(jumps()))
            .plan(system(from), system(to), weight, this::isCharted);
  }

  private boolean isCharted(StarSystem system) {
    return files()
            .property(
                world.player.commander.galaxy + " " + system.id(),
                "concealment",
                world.player.commander.systemChanges)
            .flatMap(GameData::toNumber)
            .orElse(0.0)
        < WHOLLY_CONCEALED;
  }

  public String name(int galaxy, int id) {
    return id == INTERSTELLAR
        ? world.content.texts.descriptions().text("interstellar-space")
        : property(galaxy, id, "name").flatMap(GameData::toText).orElse("");
  }

  /** In the present galaxy. */
  public Optional<Integer> find(String name) {
    return IntStream.range(0, Galaxy.SIZE)
        .boxed()
        .filter(id -> name(world.player.commander.galaxy, id).equalsIgnoreCase(name))
        .findFirst();
  }

  public Optional<Object> property(int galaxy, int id, String name) {
    if (name.equals("layer")) {
      // It says where an entry goes, and is not kept with it.
      return Optional.empty();
    }
    var changes = world.player.commander.systemChanges;
    if (id == INTERSTELLAR) {
      String key =
          "interstellar: "
              + galaxy
              + " "
              + world.player.commander.system
              + " "
              + world.player.commander.targetSystem;
      return files()
          .property(key, name, changes)
          .or(() -> files().property("interstellar space", name, changes))
          .or(() -> interstellar().value(name));
    }
    String key = galaxy + " " + id;
    return files()
        .property(key, name, changes)
        .or(
            () ->
                generated
                    .computeIfAbsent(key, unused -> generate(galaxy(galaxy).system(id)))
                    .value(name));
  }

  private PlanetInfo files() {
    return world.content.catalog.planetInfo();
  }

  public GameData properties(int galaxy, int id) {
    String key = galaxy + " " + id;
    Map<String, Object> values = new TreeMap<>();
    Stream.of(
            ConfigCatalog.systemKeys().stream(),
            Stream.of(key, "universal", "interstellar space")
                .flatMap(each -> files().entry(each).values().keySet().stream()),
            world.player.commander.systemChanges.keySet().stream()
                .filter(slot -> slot.key().equals(key))
                .map(Slot::property))
        .flatMap(names -> names)
        .forEach(name -> property(galaxy, id, name).ifPresent(value -> values.put(name, value)));
    return GameData.of(values).as("planetinfo-entry");
  }

  public GameData present() {
    return properties(world.player.commander.galaxy, here());
  }

  /** Of a system in the present galaxy; empty if it has none. */
  public String text(int id, String name) {
    return property(world.player.commander.galaxy, id, name).flatMap(GameData::toText).orElse("");
  }

  public int number(String name) {
    return (int) Numerals.integer(text(here(), name));
  }

  /** The main station's is always the system's. */
  public int techLevel(Station station) {
    int usual = number("techlevel");
    return world.space.isMainStation(station)
        ? usual
        : station.data().integer("equivalent_tech_level", usual);
  }

  /** An entry that is not a system's, such as a planet for scripts to add. */
  GameData entry(String key) {
    Map<String, Object> values = new LinkedHashMap<>(files().entry(key).values());
    world.player.commander.systemChanges.forEach(
        (slot, value) ->
            value
                .filter(unused -> slot.key().equals(key))
                .ifPresent(set -> values.put(slot.property(), set)));
    return GameData.of(values).as("planetinfo-entry");
  }

  public void set(int galaxy, int id, int layer, String name, Optional<Object> value) {
    if (isAnnouncing
        || name.equals("coordinates")
        || (name.equals("radius") && galaxy == world.player.commander.galaxy && id == here())) {
      world.host.warn("the system property `" + name + "` cannot be set now.");
      return;
    }
    Optional<Object> stored = value.map(given -> corrected(name, given));
    world.player.commander.systemChanges.put(new Slot(galaxy + " " + id, layer, name), stored);
    noteAuthor(new Slot(galaxy + " " + id, layer, name));
    isAnnouncing = true;
    world.events.toPlayer(
        "systemInformationChanged",
        Stream.concat(Stream.of(galaxy, id, name), stored.stream()).toArray());
    isAnnouncing = false;
  }

  private static Object corrected(String name, Object given) {
    double number = GameData.toNumber(given).orElse(0.0);
    if (name.equals("name")) {
      return Expansion.capitalized(given.toString());
    } else if (name.startsWith("corona_")) {
      return Formats.fixed(Math.max(0, Math.min(1, number)), 6);
    } else if (name.equals("sun_radius") && (number < 1000 || number > 10_000_000)) {
      return number < 1000 ? "1000.0" : "10000000.0";
    }
    return given;
  }

  private void noteAuthor(Slot slot) {
    world
        .host
        .running()
        .flatMap(ScriptObject::file)
        .map(
            file ->
                Manifest.of(world.content.workspace.layerOf(file))
                    .identifier()
                    .orElse(PlayerState.ANONYMOUS))
        .ifPresentOrElse(
            author -> world.player.commander.changeAuthors.put(slot, author),
            () -> world.player.commander.changeAuthors.remove(slot));
  }

  /** Dice that always roll the same in this system. */
  public IntSupplier dice() {
    return GameData.toSeed(text(world.player.commander.system, "random_seed")).dice();
  }

  private GameData interstellar() {
    return GameData.with("government", -1)
        .and("economy", -1)
        .and("techlevel", -1)
        .and("population", 0)
        .and("productivity", 0)
        .and("radius", 0)
        .and("name", name(0, INTERSTELLAR))
        .and("inhabitants", world.content.texts.listed("", -1))
        .and("description", "");
  }

  /** The galaxy library's figures, and made-up distances that are in the game's range. */
  private static GameData generate(StarSystem system) {
    Random random = new Random(system.seed().bits());
    double radius = system.radius() * 10.0;
    return GameData.with("name", system.name())
        .and("description", system.description())
        .and("government", system.government().number())
        .and("economy", system.economy().number())
        .and("techlevel", system.techLevel() - 1)
        .and("population", system.population())
        .and("productivity", system.productivity())
        .and("radius", system.radius())
        .and("inhabitants", system.inhabitants())
        .and("inhabitant", system.inhabitants().replaceFirst("s$", ""))
        .and("coordinates", system.position().x() + " " + system.position().y())
        .and(
            "random_seed",
            IntStream.range(0, 6)
                .mapToObj(index -> String.valueOf(system.seed().byteAt(index)))
                .collect(joining(" ")))
        .and("station", "coriolis")
        .and("planet_distance", radius * (9 + random.nextInt(7)))
        .and("sun_distance", radius * (16 + random.nextInt(9)))
        .and("sun_radius", radius * (2 + random.nextDouble()))
        .and("sun_vector", sideways(random))
        .and("station_vector", sideways(random));
  }

  private static String sideways(Random random) {
    double angle = random.nextDouble() * 2 * Math.PI;
    return String.format(
        Locale.ROOT, "%.3f %.3f 0.300", 0.954 * Math.cos(angle), 0.954 * Math.sin(angle));
  }
}
