package dev.oxp.simulation.saves;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.board.BulletinBoard;
import dev.oxp.simulation.world.Contracts;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Makes a file of a {@link SavedGame}, with the keys of the game's commanderDataDictionary. */
final class SaveWriter {
  private final World world;
  private final SavedGame game;
  private final PlayerState commander;
  private final Map<String, Object> save = new TreeMap<>();
  private final List<String> leftOut = new ArrayList<>();

  SaveWriter(World world, SavedGame game) {
    this.world = world;
    this.game = game;
    commander = game.commander();
  }

  WrittenSave write(String name) {
    save.put(WrittenSave.MARK, true);
    save.put("player_save_name", name);
    save.put(
        "scenario_restriction",
        world.content.workspace.scenario().map(start -> start.restriction().text()).orElse(""));
    save.put("docking_clearance_protocol", true);
    writePlace();
    writeCommander();
    writeShip();
    writeMissions();
    writeContracts();
    writeSystemChanges();
    return new WrittenSave(name, PlainPlist.toXml(save), leftOut.stream().distinct().toList());
  }

  private void writePlace() {
    save.put("galaxy_id", String.valueOf(commander.galaxy));
    save.put("galaxy_number", commander.galaxy);
    save.put("system_id", String.valueOf(commander.system));
    save.put("target_id", String.valueOf(commander.targetSystem));
    save.put("previous_system_id", String.valueOf(commander.previousSystem));
    save.put(
        "current_system_name", world.universe.systems.name(commander.galaxy, commander.system));
    save.put("ship_clock", game.clock());
    game.market()
        .ifPresent(
            market ->
                save.put(
                    "localMarket",
                    market.entrySet().stream()
                        .map(
                            good ->
                                List.of(
                                    good.getKey(),
                                    good.getValue().integer("quantity"),
                                    good.getValue().integer("price")))
                        .toList()));
  }

  private void writeCommander() {
    save.put("player_name", commander.name);
    // As a real, since the game reads no more than 32 bits of an integer.
    save.put("credits", (double) commander.credits);
    save.put("ship_kills", commander.score);
    save.put("legal_status", game.bounty());
    save.put("role_weights", commander.roles);
    save.put("trumbles", List.of(0, hashOfNoTrumbles()));
  }

  /** Without it, the game logs a cheat and may give the player the trumbles of another game. */
  private int hashOfNoTrumbles() {
    return (short)
        LongStream.concat(
                commander.name.chars().asLongStream(),
                LongStream.of(commander.credits, commander.score, 0))
            .reduce(0, (sum, value) -> (sum + value + 1) * ((value & 15) + 8) & 0xffff);
  }

  private void writeShip() {
    save.put("ship_desc", game.shipKey());
    save.put("ship_name", world.ship().name);
    save.put("ship_unique_name", game.shipName());
    save.put("ship_trade_in_factor", game.serviceLevel());
    save.put("fuel", game.fuel());
    save.put("max_passengers", game.berths());
    Map<String, Integer> equipment = new TreeMap<>();
    game.equipment().forEach(key -> equipment.merge(key, 1, Integer::sum));
    save.put("extra_equipment", equipment);
    save.put("missile_roles", game.missiles());
    save.put("missiles", game.missiles().size());
    for (String facing : ResolvedShip.FACINGS) {
      save.put(facing + "_weapon", game.weapons().getOrDefault(facing, "EQ_WEAPON_NONE"));
    }
    save.put(
        "shipCommodityData",
        new TreeMap<>(game.cargo())
            .entrySet().stream().map(good -> List.of(good.getKey(), good.getValue())).toList());
    game.specialCargo().ifPresent(cargo -> save.put("special_cargo", cargo));
  }

  private void writeMissions() {
    Map<String, Object> variables = new TreeMap<>();
    commander.instructions.forEach(
        (script, lines) -> variables.put(script, lines.size() == 1 ? lines.get(0) : lines));
    commander.variables.forEach((name, value) -> variables.put(LegacyNames.MISSION + name, value));
    save.put("mission_variables", variables);
    save.put("mission_destinations", commander.markers);
    if (commander.variables.containsKey(BulletinBoard.SAVED)) {
      leftOut.add(
          "the missions on the Bulletin Board's stand-in, which the real board cannot read");
    }
  }

  private void writeContracts() {
    Map<String, Integer> reputation = new TreeMap<>();
    for (ContractKeys keys : ContractKeys.ALL) {
      List<GameData> contracts = world.player.contracts.asSaved(keys.kind());
      Map<String, Double> deadlines = new TreeMap<>();
      contracts.forEach(
          each -> deadlines.put(each.text("id", each.text("name")), each.number("arrival_time")));
      save.put(keys.list(), contracts);
      save.put(keys.deadlines(), deadlines);
      int standing = commander.reputations.getOrDefault(keys.kind(), 0);
      reputation.put(keys.reputation() + "_fulfilled", Math.max(0, standing));
      reputation.put(keys.reputation() + "_expired", Math.max(0, -standing));
      reputation.put(
          keys.reputation() + "_unknown", Contracts.BEST_REPUTATION - Math.abs(standing));
    }
    save.put("reputation", reputation);
  }

  /** The game keeps a change under the identifier of the pack that made it, or not at all. */
  private void writeSystemChanges() {
    String underTest =
        world.content.workspace.subjects().stream()
            .flatMap(pack -> Manifest.of(pack).identifier().stream())
            .findFirst()
            .orElse(Game.IDENTIFIER);
    Map<String, Object> changes = new TreeMap<>();
    commander.systemChanges.forEach(
        (slot, change) ->
            change.ifPresent(
                value -> {
                  String author = commander.changeAuthors.getOrDefault(slot, underTest);
                  if (author.equals(PlayerState.ANONYMOUS)) {
                    leftOut.add(
                        "the change to a system's "
                            + Wording.code(slot.property())
                            + ", as the game keeps none by a legacy script or a pack without a"
                            + " manifest");
                  } else {
                    changes.put(
                        String.join(
                            CommanderReader.JOINER,
                            author,
                            slot.key(),
                            slot.property(),
                            String.valueOf(slot.layer())),
                        value);
                  }
                }));
    save.put("scripted_planetinfo_overrides", changes);
  }
}
