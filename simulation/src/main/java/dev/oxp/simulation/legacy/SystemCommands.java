package dev.oxp.simulation.legacy;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.legacy.Invocation.Refusal;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The commands that add to a system, count what is in it, or change it. */
final class SystemCommands {
  /** The script API adds no more at once, and the game holds no more in all. */
  private static final int BATCH = 64;

  private static final int MOST_ENTITIES = 2048;

  private final World world;
  private final LegacyState state;
  private final ScriptApi api;

  SystemCommands(World world, LegacyState state) {
    this.world = world;
    this.state = state;
    api = new ScriptApi(world);
  }

  void define(Map<String, Consumer<Invocation>> commands) {
    commands.put("addShips:", call -> addShips(call, 2));
    commands.put("addSystemShips:", call -> addShips(call, 3));
    commands.put("addShipsAt:", call -> addShips(call, 6));
    commands.put("addShipsAtPrecisely:", call -> addShips(call, 6));
    commands.put("addShipsWithinRadius:", call -> addShips(call, 7));
    commands.put("spawn:", call -> add(call.actor(), "spawn", call.words(2), List.of()));
    commands.put("spawnShip:", call -> api.call(system(), "legacy_spawnShip", call.argument()));
    commands.put("checkForShips:", call -> state.shipsFound = count(call.argument()));
    commands.put("addPlanet:", call -> world.space.addBody(call.argument(), true));
    commands.put("addMoon:", call -> world.space.addBody(call.argument(), false));
    commands.put("setPlanetinfo:", this::setHere);
    commands.put("setSpecificPlanetInfo:", this::setElsewhere);
    commands.put(
        "setSunNovaIn:",
        call -> world.space.sun().ifPresent(sun -> api.call(sun, "goNova", call.real())));
    commands.put(
        "blowUpStation",
        call -> world.space.mainStation().ifPresent(station -> api.call(station, "explode")));
    commands.put("sendAllShipsAway", call -> api.call(system(), "sendAllShipsAway"));
  }

  private Object system() {
    return api.global("system");
  }

  /** After the role and the count come a fraction of the route, or a scheme and its numbers. */
  private void addShips(Invocation call, int wordCount) {
    List<String> words = call.words(wordCount);
    List<Object> where = new ArrayList<>();
    if (wordCount >= 6) {
      where.add(words.get(2));
      where.add(words.subList(3, 6).stream().map(Numerals::real).toList());
    }
    if (wordCount == 3 || wordCount == 7) {
      where.add(Numerals.real(words.get(wordCount - 1)));
    }
    add(system(), "legacy_" + call.method().replace(":", ""), words, where);
  }

  private void add(Object owner, String method, List<String> words, List<Object> where) {
    long count = Numerals.integer(words.get(1));
    if (count < 0) {
      throw new Refusal("the count is negative");
    }
    for (long left = Math.min(count, MOST_ENTITIES); left > 0; left -= BATCH) {
      List<Object> args = new ArrayList<>(List.of(words.get(0), Math.min(left, BATCH)));
      args.addAll(where);
      api.call(owner, method, args.toArray());
    }
  }

  /** The game counts the model on a mission screen too. */
  private int count(String role) {
    return (int)
        Stream.concat(world.space.all(Ship.class), world.player.screens.model().stream())
            .filter(ship -> ship.primaryRole.equals(role))
            .count();
  }

  private void setHere(Invocation call) {
    List<String> parts = parts(call, 2);
    set(world.player.commander.galaxy, world.universe.systems.here(), parts.get(0), parts.get(1));
  }

  private void setElsewhere(Invocation call) {
    List<String> parts = parts(call, 4);
    long galaxy = Numerals.integer(parts.get(0));
    long system = Numerals.integer(parts.get(1));
    if (galaxy < 0 || galaxy >= Galaxy.COUNT || system < 0 || system >= Galaxy.SIZE) {
      throw new Refusal("there is no such system");
    }
    set((int) galaxy, (int) system, parts.get(2), parts.get(3));
  }

  private void set(int galaxy, int system, String property, String value) {
    world.universe.systems.set(
        galaxy, system, SystemProperties.SCRIPT_LAYER, property, Optional.of(value));
    world.player.commander.changeAuthors.put(
        new PlanetInfo.Slot(galaxy + " " + system, SystemProperties.SCRIPT_LAYER, property),
        PlayerState.ANONYMOUS);
  }

  private static List<String> parts(Invocation call, int count) {
    List<String> parts = Splitter.on('=').trimResults().splitToList(call.argument());
    if (parts.size() != count) {
      throw new Refusal("it takes " + count + " parts, with `=` between them");
    }
    return parts;
  }
}
