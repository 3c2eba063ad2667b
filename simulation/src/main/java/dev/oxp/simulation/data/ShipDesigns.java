package dev.oxp.simulation.data;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.WeightedRole;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** The ships that the game could make, and their roles. */
public final class ShipDesigns {
  /** For a model that is not at hand, in metres. */
  private static final Vec USUAL_SHIP = new Vec(80, 25, 60);

  private static final Vec USUAL_STATION = new Vec(1000, 1000, 1000);

  /**
   * One entry of shipdata, after inheritance.
   *
   * @param isWhole false if it inherits from a ship of the game's, of which only figures are known
   */
  public record Design(
      String key, GameData data, Map<String, Double> roles, boolean isStation, boolean isWhole) {}

  private final Workspace workspace;
  private final Map<String, Design> designs = new TreeMap<>();
  private final Map<String, Map<String, Double>> byRole = new TreeMap<>();
  private final Map<String, Vec> sizes = new ConcurrentHashMap<>();

  private ShipDesigns(Workspace workspace) {
    this.workspace = workspace;
    ConfigCatalog catalog = ConfigCatalog.of(workspace);
    Symbols.of(workspace)
        .names(Namespace.SHIP)
        .distinct()
        .flatMap(key -> ShipRegistry.of(workspace).ship(key).stream())
        .filter(ship -> ship.isComplete() && !ship.isTemplate())
        .forEach(
            ship ->
                add(
                    ship,
                    catalog.hasGame()
                        || ship.lineage().stream().allMatch(catalog.file("shipdata.plist")::has)));
  }

  public static ShipDesigns of(Workspace workspace) {
    return workspace.local(ShipDesigns.class, ShipDesigns::new);
  }

  private void add(ResolvedShip ship, boolean isWhole) {
    GameData data = new GameData(new TreeMap<>(ship.data().values()), ship.data().type());
    Map<String, Double> roles = new TreeMap<>();
    for (WeightedRole role : WeightedRole.parse(Values.text(ship.string("roles").orElse("")))) {
      role.names().forEach(name -> roles.put(name, role.weight().map(Numerals::real).orElse(1.0)));
    }
    roles.put("[" + ship.key() + "]", 1.0);
    roles.forEach(
        (role, weight) ->
            byRole.computeIfAbsent(role, unused -> new TreeMap<>()).put(ship.key(), weight));
    designs.put(ship.key(), new Design(ship.key(), data, roles, ship.isStation(), isWhole));
  }

  public Optional<Design> design(String key) {
    return Optional.ofNullable(designs.get(key));
  }

  public Set<String> keys() {
    return designs.keySet();
  }

  public Set<String> roles() {
    return byRole.keySet();
  }

  /** The weight of each ship that has a role, by key. */
  public Map<String, Double> withRole(String role) {
    return byRole.getOrDefault(role, Map.of());
  }

  /** The box around a model, without subentities. */
  public Vec size(Design design) {
    return sizes.computeIfAbsent(
        design.key(),
        unused ->
            design
                .data()
                .string("model")
                .flatMap(model -> Symbols.of(workspace).file(Namespace.MODEL, model))
                .flatMap(Assets::mesh)
                .map(Mesh::vertices)
                .filter(points -> !points.isEmpty())
                .map(
                    points ->
                        new Vec(
                                extent(points, Mesh.Vector::x),
                                extent(points, Mesh.Vector::y),
                                extent(points, Mesh.Vector::z))
                            .times(design.data().number("model_scale_factor")))
                .orElse(design.isStation() ? USUAL_STATION : USUAL_SHIP));
  }

  /**
   * The game weighs an eighth of the model's volume, which is taken here for a third of its box.
   */
  public double mass(Design design) {
    Vec size = size(design);
    return Math.max(
        1, design.data().number("density") * 20 * size.x() * size.y() * size.z() / 3 / 8);
  }

  private static double extent(List<Mesh.Vector> points, ToDoubleFunction<Mesh.Vector> axis) {
    var range = points.stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
