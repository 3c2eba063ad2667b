package dev.oxp.simulation.data;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.WeightedRole;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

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
  private final Map<String, ModelShape> shapes = new ConcurrentHashMap<>();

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

  /** The model of an entry of shipdata or effectdata, without subentities. */
  public ModelShape shape(GameData entry, boolean isStation) {
    String model = entry.text("model");
    double scale = entry.number("model_scale_factor", 1);
    return shapes.computeIfAbsent(
        model + " " + scale + " " + isStation,
        unused ->
            Symbols.of(workspace)
                .file(Namespace.MODEL, model)
                .flatMap(file -> ModelShape.of(file, scale))
                .orElseGet(() -> withoutFile(model, scale, isStation)));
  }

  /** From the figures of one of the game's models, or else of a usual size. */
  private static ModelShape withoutFile(String model, double scale, boolean isStation) {
    GameData known = ConfigCatalog.modelFigures(model);
    if (known.has("size")) {
      return ModelShape.ofBox(
          Vec.of(known, "size").times(scale),
          known.number("radius") * scale,
          known.number("volume") * scale * scale * scale);
    }
    Vec size = isStation ? USUAL_STATION : USUAL_SHIP;
    return ModelShape.ofBox(size, size.length() / 2, size.x() * size.y() * size.z() / 24);
  }

  /** In kilograms, without subentities. */
  public double mass(Design design) {
    return (float) design.data().number("density")
        * 20f
        * (float) shape(design.data(), design.isStation()).volume();
  }
}
