package dev.oxp.simulation.saves;

import static dev.oxp.simulation.saves.InvalidSaveException.damaged;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.simulation.text.Formats;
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
    commander.credits = Math.max(0, Math.round(save.number("credits")));
    commander.score = save.integer("ship_kills");
    if (save.has("galaxy_id")) {
      readPlace();
    } else {
      readOldPlace();
    }
    readVariables();
    readSystemChanges();
    GameData markers = save.data("mission_destinations");
    markers.values().keySet().forEach(name -> commander.markers.put(name, markers.data(name)));
    if (!save.list("missionDestinations").isEmpty()) {
      leftOut.add("the marks on the chart, which are in an old form");
    }
    if (!save.list("role_weights").isEmpty()) {
      commander.roles.clear();
      commander.roles.addAll(save.strings("role_weights"));
    }
    readContracts("cargo", "contracts", "contracts");
    readContracts("parcel", "parcels", "parcels");
    readContracts("passenger", "passengers", "passage");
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
              List<String> parts = Splitter.on("~|~").splitToList(key);
              String pack = parts.get(0);
              if (parts.size() != 4) {
                leftOut.add("a change to a system, whose key is damaged");
              } else if (pack.equals(Game.IDENTIFIER)
                  || workspace.withIdentifier(pack).isPresent()) {
                change(parts.get(1), (int) Numerals.integer(parts.get(3)), parts.get(2), value);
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
            .forEach((name, value) -> change(system, SystemProperties.SCRIPT_LAYER, name, value));
      }
    }
  }

  private void change(String system, int layer, String property, Object value) {
    commander.systemChanges.put(new PlanetInfo.Slot(system, layer, property), Optional.of(value));
  }

  private void readContracts(String kind, String key, String reputation) {
    GameData record = save.data("reputation");
    commander.reputations.put(
        kind, record.integer(reputation + "_fulfilled") - record.integer(reputation + "_expired"));
    for (Object item : save.list(key)) {
      GameData written = GameData.of(item);
      int start = written.integer("start") & 255;
      int destination = written.integer("destination") & 255;
      GameData terms =
          GameData.with("start", start)
              .and("startName", galaxy().system(start).name())
              .and("destination", destination)
              .and("destinationName", galaxy().system(destination).name())
              .and("eta", written.number("arrival_time"))
              .and("etaDescription", Formats.clock(written.number("arrival_time")))
              .and("fee", written.number("fee"))
              .and("premium", written.number("premium"))
              .and("risk", written.number("risk"));
      commander.contracts.add(
          new Contracts.Contract(
              kind,
              kind.equals("cargo")
                  ? terms
                      .and("quantity", written.integer("co_amount"))
                      .and("commodity", written.text("co_type"))
                      .and("description", written.text("cargo_description"))
                  : terms.and("name", written.text("name"))));
    }
  }
}
