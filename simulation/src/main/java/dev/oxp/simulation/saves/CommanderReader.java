package dev.oxp.simulation.saves;

import static dev.oxp.simulation.saves.InvalidSaveException.damaged;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.world.Contracts;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.SystemProperties;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.List;
import java.util.Optional;

/** Reads the part of a saved game that is not the ship: place, money, missions and contracts. */
final class CommanderReader {
  /** Between the parts of the key of a change to a system. */
  static final String JOINER = "~|~";

  /** In tenths. Past this, a real does not hold every whole number. */
  private static final double MOST_CREDITS = 0x1p53;

  private final GameData save;
  private final Workspace workspace;
  private final List<String> leftOut;
  private final PlayerState commander = new PlayerState();

  CommanderReader(GameData save, Workspace workspace, List<String> leftOut) {
    this.save = save;
    this.workspace = workspace;
    this.leftOut = leftOut;
  }

  PlayerState read() throws InvalidSaveException {
    commander.name = save.text("player_name", commander.name);
    commander.credits = Math.max(0, Math.round(Math.min(MOST_CREDITS, save.number("credits"))));
    commander.score = save.integer("ship_kills");
    if (save.has("galaxy_id")) {
      readPlace();
    } else {
      readOldPlace();
    }
    readVariables();
    readSystemChanges();
    GameData markers = save.data("mission_destinations");
    for (String name : markers.values().keySet()) {
      int system = markers.data(name).integer("system", -1);
      if (system >= 0 && system < Galaxy.SIZE) {
        commander.markers.put(name, markers.data(name));
      }
    }
    if (!save.list("missionDestinations").isEmpty()) {
      leftOut.add("the marks on the chart, which are in an old form");
    }
    if (!save.list("role_weights").isEmpty()) {
      commander.roles.clear();
      commander.roles.addAll(save.strings("role_weights"));
    }
    ContractKeys.ALL.forEach(this::readContracts);
    return commander;
  }

  private int index(String key, int count) throws InvalidSaveException {
    int index = save.integer(key, -1);
    if (index < 0 || index >= count) {
      throw damaged("its " + Wording.code(key) + " is not a number from 0 to " + (count - 1));
    }
    return index;
  }

  private int systemOr(String key, int fallback) {
    int id = save.integer(key, fallback);
    return id >= 0 && id < Galaxy.SIZE ? id : fallback;
  }

  private void readPlace() throws InvalidSaveException {
    commander.galaxy = index("galaxy_id", Galaxy.COUNT);
    commander.system = index("system_id", Galaxy.SIZE);
    commander.targetSystem = systemOr("target_id", commander.system);
    commander.previousSystem = systemOr("previous_system_id", commander.system);
  }

  /** Before 1.82, and in the game's own starting positions, a place is a name and coordinates. */
  private void readOldPlace() throws InvalidSaveException {
    commander.galaxy = save.has("galaxy_number") ? index("galaxy_number", Galaxy.COUNT) : 0;
    commander.system =
        find("current_system_name", "galaxy_coordinates")
            .orElseThrow(() -> damaged("it does not say where the player is"));
    commander.targetSystem =
        find("target_system_name", "target_coordinates").orElse(commander.system);
    commander.previousSystem = commander.system;
  }

  private Galaxy galaxy() {
    return Galaxies.of(workspace).galaxy(commander.galaxy);
  }

  private Optional<Integer> find(String nameKey, String placeKey) {
    return save.string(nameKey)
        .flatMap(name -> galaxy().named(name).stream().findFirst())
        .or(
            () ->
                Optional.of(Numerals.integers(save.text(placeKey), 2).numbers())
                    .filter(pair -> pair.size() == 2)
                    .map(it -> new Position(it.get(0).intValue() & 255, it.get(1).intValue() & 255))
                    .map(place -> galaxy().nearest(place.xTenths(), place.yTenths())))
        .map(StarSystem::id);
  }

  /** The lines of the manifest screen stand among them, under the names of their scripts. */
  private void readVariables() {
    GameData variables = save.data("mission_variables");
    for (String name : variables.values().keySet()) {
      if (name.startsWith(LegacyNames.MISSION)) {
        variables
            .string(name)
            .ifPresent(
                value ->
                    commander.variables.put(name.substring(LegacyNames.MISSION.length()), value));
      } else {
        commander.instructions.put(name, variables.strings(name));
      }
    }
  }

  /** A key is the pack, the system, the property and the layer. */
  private void readSystemChanges() {
    save.data("scripted_planetinfo_overrides")
        .values()
        .forEach(
            (key, value) -> {
              List<String> parts = Splitter.on(JOINER).splitToList(key);
              String pack = parts.get(0);
              if (parts.size() != 4 || !parts.get(3).matches("[0-3]")) {
                leftOut.add("a change to a system, whose key is damaged");
              } else if (pack.equals(Game.IDENTIFIER)
                  || workspace.withIdentifier(pack).isPresent()) {
                change(
                    pack,
                    new PlanetInfo.Slot(parts.get(1), Integer.parseInt(parts.get(3)), parts.get(2)),
                    value);
              } else {
                leftOut.add(
                    "the changes to systems by " + Wording.code(pack) + ", which is not loaded");
              }
            });
    // Of an older game's changes, the game keeps only those to a system that has gone nova.
    GameData old = save.data("local_planetinfo_overrides");
    for (String system : old.values().keySet()) {
      if (old.data(system).has("sun_gone_nova")) {
        old.data(system)
            .values()
            .forEach(
                (name, value) ->
                    change(
                        Game.IDENTIFIER,
                        new PlanetInfo.Slot(system, SystemProperties.SCRIPT_LAYER, name),
                        value));
      }
    }
  }

  private void change(String author, PlanetInfo.Slot slot, Object value) {
    commander.systemChanges.put(slot, Optional.of(value));
    commander.changeAuthors.put(slot, author);
  }

  private void readContracts(ContractKeys keys) {
    GameData record = save.data("reputation");
    long standing =
        (long) record.integer(keys.reputation() + "_fulfilled")
            - record.integer(keys.reputation() + "_expired");
    commander.reputations.put(
        keys.kind(),
        (int)
            Longs.constrainToRange(
                standing, -Contracts.BEST_REPUTATION, Contracts.BEST_REPUTATION));
    for (Object item : save.list(keys.list())) {
      GameData written = GameData.of(item);
      GameData terms =
          GameData.with("start", written.integer("start") & 255)
              .and("destination", written.integer("destination") & 255)
              .and("departure", written.number("departure_time"))
              .and("eta", written.number("arrival_time"))
              .and("fee", written.number("fee"))
              .and("premium", written.number("premium"));
      String good = written.text("co_type");
      if (!keys.kind().equals("cargo")) {
        terms = terms.and("name", written.text("name")).and("risk", written.integer("risk"));
      } else if (ConfigCatalog.of(workspace).file("trade-goods.plist").has(good)) {
        terms =
            terms
                .and("quantity", written.integer("co_amount"))
                .and("commodity", good)
                .and("id", written.text("id"));
      } else {
        leftOut.add("a contract for " + Wording.code(good) + ", which no loaded pack has");
        continue;
      }
      commander.contracts.add(new Contracts.Contract(keys.kind(), terms));
    }
  }
}
