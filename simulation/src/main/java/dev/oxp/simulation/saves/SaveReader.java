package dev.oxp.simulation.saves;

import static dev.oxp.simulation.saves.InvalidSaveException.damaged;
import static dev.oxp.simulation.saves.InvalidSaveException.needing;

import com.google.common.primitives.Ints;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.time.Clock;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.PlayerState;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Restriction;
import dev.oxp.workspace.packs.Scenario;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Makes a {@link SavedGame} of a file, as the game's setCommanderDataFromDictionary does. */
final class SaveReader {
  /** More of one item than any ship could carry. */
  private static final int MOST_OF_AN_ITEM = 1000;

  private static final List<List<String>> OLD_FORMS = SimulationTables.rows("old-saves.tsv");

  private final SaveFile file;
  private final GameData save;
  private final Workspace workspace;
  private final ConfigCatalog catalog;
  private final List<String> leftOut = new ArrayList<>();

  SaveReader(SaveFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    save = file.contents();
    catalog = ConfigCatalog.of(workspace);
  }

  SaveFile.Opened read() throws InvalidSaveException {
    String ship =
        save.string("ship_desc")
            .orElseThrow(() -> damaged("it is not a saved game, as it has no `ship_desc`"));
    PlayerState commander = new CommanderReader(save, workspace, leftOut).read();
    if (ShipDesigns.of(workspace).design(ship).isEmpty()) {
      List<String> absent = absentPacks();
      throw needing(
          absent.isEmpty()
              ? "the ship " + Wording.code(ship) + ", which no loaded pack has"
              : "the ship "
                  + Wording.code(ship)
                  + " and the pack "
                  + Wording.series(absent, "and")
                  + ", which are not loaded");
    }
    absentPacks()
        .forEach(pack -> leftOut.add("the pack " + Wording.code(pack) + ", which is not loaded"));
    double clock = save.number("ship_clock", Clock.START);
    if (!(clock >= 0 && clock < 1e15)) {
      throw damaged("its `ship_clock` is no time");
    }
    SavedGame game =
        new SavedGame(
            commander,
            clock,
            ship,
            save.text("ship_unique_name"),
            save.integer("legal_status"),
            Math.max(0, save.integer("fuel", SavedGame.fresh().fuel())),
            Ints.constrainToRange(save.integer("max_passengers"), 0, MOST_OF_AN_ITEM),
            Ints.constrainToRange(save.integer("ship_trade_in_factor", 95), 75, 100),
            equipment(),
            missiles(),
            weapons(),
            cargo(),
            save.string("special_cargo"),
            market());
    noteWhatIsNotModelled();
    return new SaveFile.Opened(game, leftOut.stream().distinct().toList());
  }

  private List<String> absentPacks() {
    return file.restriction().identifiers().stream()
        .filter(identifier -> workspace.withIdentifier(identifier).isEmpty())
        .toList();
  }

  private List<String> equipment() {
    GameData listed = save.data("extra_equipment");
    Map<String, Integer> counts = new LinkedHashMap<>();
    listed
        .values()
        .keySet()
        .forEach(key -> counts.put(key, listed.integer(key, listed.flag(key) ? 1 : 0)));
    for (List<String> old : OLD_FORMS) {
      if (old.get(0).equals("flag") && save.flag(old.get(1))) {
        counts.put(old.get(2), 1);
      }
    }
    if (save.flag("has_energy_unit")
        && counts.keySet().stream().noneMatch(key -> key.endsWith("ENERGY_UNIT"))) {
      oldForm("energy_unit", save.text("energy_unit")).ifPresent(key -> counts.put(key, 1));
    }
    List<String> all = new ArrayList<>();
    counts.forEach(
        (key, count) -> {
          if (count > 0 && isEquipment(key.replace(Outfitter.DAMAGED, ""))) {
            all.addAll(Collections.nCopies(Math.min(count, MOST_OF_AN_ITEM), key));
          }
        });
    return all;
  }

  private static Optional<String> oldForm(String kind, String written) {
    return OLD_FORMS.stream()
        .filter(row -> row.get(0).equals(kind) && row.get(1).equals(written))
        .map(row -> row.get(2))
        .findFirst();
  }

  private boolean isEquipment(String key) {
    boolean isKnown = catalog.equipment().containsKey(key);
    if (!isKnown) {
      leftOut.add("the equipment " + Wording.code(key) + ", which no loaded pack has");
    }
    return isKnown;
  }

  private List<String> missiles() {
    return save.has("missile_roles")
        ? save.strings("missile_roles").stream()
            .filter(key -> !key.equals("NONE") && isEquipment(key))
            .toList()
        : SavedGame.fresh().missiles();
  }

  private Map<String, String> weapons() {
    Map<String, String> weapons = new LinkedHashMap<>();
    for (String facing : ResolvedShip.FACINGS) {
      save.string(facing + "_weapon")
          .map(written -> oldForm("weapon", written).orElse(written))
          .filter(key -> !key.matches("\\d+|EQ_WEAPON_NONE") && isEquipment(key))
          .ifPresent(key -> weapons.put(facing, key));
    }
    return weapons;
  }

  private Map<String, Integer> cargo() {
    Map<String, Integer> cargo = new LinkedHashMap<>();
    for (List<String> row : rows("shipCommodityData")) {
      int amount = (int) Numerals.integer(row.get(1));
      if (amount > 0) {
        good(row.get(0))
            .ifPresentOrElse(
                key -> cargo.put(key, amount),
                () ->
                    leftOut.add(
                        "the cargo " + Wording.code(row.get(0)) + ", which no loaded pack has"));
      }
    }
    return cargo;
  }

  private Optional<Map<String, GameData>> market() {
    Map<String, GameData> market = new LinkedHashMap<>();
    for (List<String> row : rows("localMarket")) {
      Optional<String> key = good(row.get(0));
      if (key.isEmpty()) {
        leftOut.add(
            "the station's stock of " + Wording.code(row.get(0)) + ", which no loaded pack has");
      } else if (row.size() > 2) {
        market.put(
            key.get(),
            GameData.with("quantity", (int) Numerals.integer(row.get(1)))
                .and("price", (int) Numerals.integer(row.get(2))));
      }
    }
    return Optional.of(market).filter(amounts -> !amounts.isEmpty());
  }

  private List<List<String>> rows(String key) {
    return save.list(key).stream()
        .map(row -> GameData.with("row", row).strings("row"))
        .filter(row -> row.size() > 1)
        .toList();
  }

  /** Before 1.82 a save had the names on the market screen, such as Liquor/Wines. */
  private Optional<String> good(String written) {
    GameData goods = catalog.file("trade-goods.plist");
    return goods.has(written)
        ? Optional.of(written)
        : Optional.of(written.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "_"))
            .filter(goods::has);
  }

  private void noteWhatIsNotModelled() {
    if (!save.list("wormholes").isEmpty()) {
      leftOut.add("the wormholes that were scanned");
    }
    if (!save.list("station_markets").isEmpty()) {
      leftOut.add("the markets of other stations");
    }
    if (!save.data("shipyard_record").values().isEmpty()) {
      leftOut.add("which ships were bought from shipyards");
    }
    if (save.list("trumbles").stream()
        .limit(1)
        .flatMap(it -> GameData.toNumber(it).stream())
        .anyMatch(count -> count > 0)) {
      leftOut.add("trumbles");
    }
    if (save.text("subentities_status").contains("0")) {
      leftOut.add("the loss of the ship's subentities");
    }
    save.string("docked_station_role")
        .filter(role -> !role.matches("coriolis|dodecahedron|icosahedron|dodo|station|"))
        .ifPresent(
            role ->
                leftOut.add(
                    "its place at a station of the role "
                        + Wording.code(role)
                        + ": the player starts at the main station"));
    Restriction inForce = workspace.scenario().map(Scenario::restriction).orElse(Restriction.NONE);
    if (!file.restriction().allowsAll() && !file.restriction().equals(inForce)) {
      leftOut.add(
          "its choice of packs, "
              + Wording.code(file.restriction().text())
              + ": those of this run stay loaded");
    }
    if (!file.restriction().excludedPlists().isEmpty() && !catalog.hasGame()) {
      leftOut.add("its exclusion of the game's own plists (give --game)");
    }
  }
}
