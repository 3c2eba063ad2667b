package dev.oxp.simulation.data;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Type;
import dev.oxp.workspace.systems.GameSystemEntries;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The config files of the game and the packs, merged as the game merges them. */
public final class ConfigCatalog {
  private static final GameData FIGURES = SimulationTables.json("figures.json");

  /** In these a later entry adds to an earlier one. In the others it replaces it. */
  private static final Set<String> MERGED_DEEPLY =
      Set.of("trade-goods.plist", "role-categories.plist", "equipment-overrides.plist");

  private static final Comparator<GameData> EQUIPMENT_ORDER =
      Comparator.<GameData>comparingInt(item -> item.integer("sort_order", 1000))
          .thenComparingInt(item -> item.integer("techlevel"))
          .thenComparingInt(item -> item.integer("price"));

  /** A plist's top entries, worked out once for the file. */
  private record Contents(GameData data) {}

  private final Workspace workspace;
  private final boolean hasGame;
  private final Map<String, GameData> files = new ConcurrentHashMap<>();
  private final Supplier<Map<String, Set<String>>> categories =
      Suppliers.memoize(this::findCategories);
  private final Supplier<Map<String, GameData>> equipment = Suppliers.memoize(this::findEquipment);
  private final Supplier<PlanetInfo> planetInfo = Suppliers.memoize(this::findPlanetInfo);

  private ConfigCatalog(Workspace workspace) {
    this.workspace = workspace;
    hasGame = workspace.layers().stream().anyMatch(Game::isResources);
  }

  public static ConfigCatalog of(Workspace workspace) {
    return workspace.local(ConfigCatalog.class, ConfigCatalog::new);
  }

  /** Whether the game's own files are at hand, and not only their figures. */
  public boolean hasGame() {
    return hasGame;
  }

  /** What the game's planetinfo.plist gives every system. */
  public static List<String> systemKeys() {
    return FIGURES.data("keys").strings("system");
  }

  /** The size, radius and volume of one of the game's models; empty for any other. */
  static GameData modelFigures(String model) {
    return FIGURES.data("models").data(model);
  }

  /** What stands in for one of the game's plists where there is no install. */
  private GameData figures(String name) {
    return hasGame ? GameData.EMPTY : FIGURES.data(name);
  }

  /** Each version of a dictionary plist, in load order. */
  private Stream<GameData> versions(String name) {
    return Stream.concat(
        Stream.of(figures(name)), workspace.layers().stream().map(pack -> entries(pack, name)));
  }

  /** The merged plist, read by its schema. */
  public GameData file(String name) {
    return files.computeIfAbsent(name, this::merge);
  }

  private GameData merge(String name) {
    Map<String, Object> merged = new LinkedHashMap<>();
    BinaryOperator<Object> rule =
        MERGED_DEEPLY.contains(name) ? ConfigCatalog::combined : (old, fresh) -> fresh;
    versions(name)
        .flatMap(version -> version.values().entrySet().stream())
        .forEach(entry -> merged.merge(entry.getKey(), entry.getValue(), rule));
    return new GameData(merged, Type.parse(Layout.known("Config/" + name).orElseThrow().type()));
  }

  private static Object combined(Object old, Object fresh) {
    if (old instanceof List<?> first && fresh instanceof List<?> second) {
      return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
    return old instanceof Map && fresh instanceof Map
        ? GameData.of(old).plus(GameData.of(fresh)).values()
        : fresh;
  }

  public PlanetInfo planetInfo() {
    return planetInfo.get();
  }

  private PlanetInfo findPlanetInfo() {
    String name = "planetinfo.plist";
    return new PlanetInfo(
        Stream.concat(
            Stream.<PlanetInfo.Entries>of(figures(name)::value),
            workspace.layers().stream()
                .flatMap(
                    pack ->
                        pack.plists(name)
                            .map(
                                Game.isResources(pack)
                                    ? GameSystemEntries::of
                                    : PlanetInfo.Entries::of))));
  }

  /** By role-categories.plist. */
  public boolean isInCategory(String role, String category) {
    return categories.get().getOrDefault(category, Set.of()).contains(role);
  }

  private Map<String, Set<String>> findCategories() {
    GameData all = file("role-categories.plist");
    return Maps.toMap(all.values().keySet(), category -> Set.copyOf(all.strings(category)));
  }

  /**
   * Equipment by key, in the order of the game's lists. An item's five fixed fields are merged with
   * its dictionary.
   */
  public Map<String, GameData> equipment() {
    return equipment.get();
  }

  private Map<String, GameData> findEquipment() {
    Map<String, GameData> all = new LinkedHashMap<>();
    if (!hasGame) {
      FIGURES
          .data("equipment.plist")
          .values()
          .forEach((key, item) -> all.put(key, GameData.of(item)));
    }
    workspace.layers().forEach(pack -> all.putAll(equipmentIn(pack)));
    all.replaceAll(
        (key, item) ->
            item.plus(file("equipment-overrides.plist").data(key)).as("equipment-override"));
    Map<String, GameData> sorted = new LinkedHashMap<>();
    all.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(EQUIPMENT_ORDER))
        .forEachOrdered(item -> sorted.put(item.getKey(), item.getValue()));
    return sorted;
  }

  public static Map<String, GameData> equipmentIn(Pack pack) {
    Map<String, GameData> all = new LinkedHashMap<>();
    pack.plists("equipment.plist")
        .flatMap(file -> file.plist().root().stream())
        .flatMap(root -> Values.items(root).stream())
        .map(GameData::plain)
        .forEach(
            item -> {
              if (item instanceof List<?> fields && fields.size() >= 5) {
                all.put(
                    fields.get(3).toString(),
                    GameData.of(fields.size() > 5 ? fields.get(5) : null)
                        .and("techlevel", fields.get(0))
                        .and("price", fields.get(1))
                        .and("name", fields.get(2))
                        .and("description", fields.get(4)));
              }
            });
    return all;
  }

  public static GameData entries(Pack pack, String name) {
    return pack.plists(name)
        .map(
            file ->
                file.derived(
                        Contents.class,
                        unused -> new Contents(GameData.of(file.plist().root().orElse(null))))
                    .data)
        .reduce(GameData.EMPTY, GameData::plus);
  }
}
