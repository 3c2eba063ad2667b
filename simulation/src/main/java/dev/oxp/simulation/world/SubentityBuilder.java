package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.List;
import java.util.Optional;

/** Gives ships and visual effects their subentities, flashers and exhausts. */
public final class SubentityBuilder {
  /** A ship may name itself as a part. */
  private static final int DEEPEST = 6;

  /** What the game gives a station that has no dock. */
  public static final String VIRTUAL_DOCK = "oolite-dock-virtual";

  private final World world;

  public SubentityBuilder(World world) {
    this.world = world;
  }

  /** An entry of effectdata, not yet in space. */
  public Optional<Entity> effect(String key) {
    return effect(key, 0);
  }

  private Optional<Entity> effect(String key, int depth) {
    GameData all = world.content.catalog.file("effectdata.plist");
    if (!all.has(key)) {
      world.faults().missing("the visual effect " + Wording.code(key));
      return Optional.empty();
    }
    Entity effect = new Entity("VisualEffect", all.data(key));
    effect.key = key;
    effect.scanClass = "CLASS_VISUAL_EFFECT";
    effect.status = "STATUS_EFFECT";
    addParts(effect, depth);
    effect.script =
        effect
            .data()
            .string("script")
            .flatMap(
                name ->
                    world.events.load(
                        name, ScriptKind.EFFECT, GameData.with("visualEffect", effect)))
            .or(() -> Optional.of(world.host.standIn("oolite-default-effect-script")));
    return Optional.of(effect);
  }

  void addParts(Entity whole, int depth) {
    double scale = scale(whole);
    for (String exhaust : whole.data().strings("exhaust")) {
      List<Double> numbers = Numerals.reals(exhaust, 6).numbers();
      Vec size =
          Vec.of(numbers.subList(Math.min(3, numbers.size()), numbers.size())).orElse(Vec.ZERO);
      Entity plume =
          new Entity(
              "ExhaustPlume",
              GameData.with(
                  "size",
                  plumeSize(new Vec(size.x() * scale, size.y() * scale, size.z())).numbers()));
      plume.status = "STATUS_COCKPIT_DISPLAY";
      plume.scanClass = "CLASS_NOT_SET";
      attach(whole, plume, GameData.with("position", exhaust));
    }
    for (Object item : depth < DEEPEST ? whole.data().list("subentities") : List.of()) {
      addPart(whole, SubentityLine.read(item, ShipRegistry.of(world.content.workspace)), depth);
    }
    if (whole instanceof Station station
        && station.design.isWhole()
        && station.parts.stream().noneMatch(part -> part.is("Dock"))) {
      addPart(
          whole,
          GameData.with("subentity_key", VIRTUAL_DOCK)
              .and("is_dock", true)
              .and("position", List.of(0.0, 0.0, whole.data().number("port_radius"))),
          depth);
    }
    whole.partCapacity = solidParts(whole);
    whole.radius = new ShipBodies(world).radius(whole);
  }

  private void addPart(Entity whole, GameData entry, int depth) {
    part(whole, entry, depth + 1).ifPresent(part -> attach(whole, part, entry));
  }

  private static double scale(Entity whole) {
    return whole.data().number("model_scale_factor", 1);
  }

  /** A plume's length is a factor, and the game takes 1 for one that is out of its range. */
  public static Vec plumeSize(Vec given) {
    return given.z() < 0.5 || given.z() > 2 ? new Vec(given.x(), given.y(), 1) : given;
  }

  private static int solidParts(Entity whole) {
    return (int)
        whole.parts.stream()
            .filter(part -> part instanceof Ship || part.is("VisualEffect"))
            .count();
  }

  /** Makes all its parts anew, and says whether any had been lost. */
  public boolean restore(Entity whole) {
    boolean anyLost = solidParts(whole) < whole.partCapacity;
    List.copyOf(whole.parts).forEach(world.space::remove);
    addParts(whole, 0);
    return anyLost;
  }

  /** The game rewrites each subentity as a dictionary when it loads shipdata. */
  public static GameData asRegistered(GameData ship) {
    return ship.has("subentities")
        ? ship.and(
            "subentities",
            ship.list("subentities").stream()
                .map(item -> GameData.with("type", "standard").plus(SubentityLine.read(item)))
                .toList())
        : ship;
  }

  private Optional<Entity> part(Entity whole, GameData entry, int depth) {
    if (entry.text("type").equals("flasher")) {
      Entity flasher =
          new Entity(
              "Flasher",
              entry
                  .and("size", entry.number("size") * scale(whole))
                  .and("frequency", entry.number("frequency") * 2)
                  .plus(firstColour(entry)));
      flasher.status = "STATUS_EFFECT";
      return Optional.of(flasher);
    } else if (!(whole instanceof Ship)) {
      return entry.string("subentity_key").flatMap(key -> effect(key, depth));
    }
    return entry
        .string("subentity_key")
        .flatMap(world.fleet.ships::design)
        .map(design -> shipPart((Ship) whole, design, entry, depth));
  }

  /** A flasher's colour is paler than its hue and saturation say. */
  private static GameData firstColour(GameData flasher) {
    return flasher.list("colors").stream()
        .findFirst()
        .map(Object.class::cast)
        .or(() -> flasher.value("color"))
        .map(
            colour -> {
              GameData parts = GameData.of(colour);
              return GameData.with(
                  "color",
                  parts.has("hue")
                      ? parts.and("saturation", 0.75 * parts.number("saturation", 1)).values()
                      : colour);
            })
        .orElse(GameData.EMPTY);
  }

  private Ship shipPart(Ship whole, ShipDesigns.Design design, GameData entry, int depth) {
    boolean isTurret = entry.text("type").equals("ball_turret");
    boolean isDock = whole instanceof Station && entry.flag("is_dock");
    GameData data =
        design
            .data()
            .and(
                "script_info",
                design.data().data("script_info").plus(entry.data("script_info")).values())
            .and("model_scale_factor", scale(whole))
            .and("is_turret", isTurret);
    if (isDock) {
      data =
          data.and("display_name", entry.text("dock_label", "the docking bay"))
              .and("allow_docking", entry.flag("allow_docking", true))
              .and("allow_launching", entry.flag("allow_launching", true))
              .and("disallowed_docking_collides", entry.flag("disallowed_docking_collides", false));
    }
    Ship part =
        world.fleet.ships.build(
            isDock ? "Dock" : "Ship",
            new ShipDesigns.Design(design.key(), data, design.roles(), false, design.isWhole()),
            depth);
    part.status = isTurret ? "STATUS_ACTIVE" : "STATUS_INACTIVE";
    part.personality = whole.personality;
    part.scanClass = data.text("scan_class", data.text("scanClass", "CLASS_NOT_SET"));
    return part;
  }

  private static void attach(Entity whole, Entity part, GameData entry) {
    part.isPart = true;
    part.owner = Optional.of(whole);
    part.position = Vec.of(entry, "position").times(scale(whole));
    part.orientation = Quat.of(entry.quaternion("orientation")).orElseThrow().normalized();
    whole.parts.add(part);
  }
}
