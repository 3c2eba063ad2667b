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
import dev.oxp.workspace.ships.SubentityLine;
import java.util.List;
import java.util.Optional;

/** Gives ships and visual effects their subentities, flashers and exhausts. */
public final class SubentityBuilder {
  /** A ship may name itself as a part. */
  private static final int DEEPEST = 6;

  private final World world;

  public SubentityBuilder(World world) {
    this.world = world;
  }

  /** An entry of effectdata, not yet in space. */
  public Optional<Entity> effect(String key) {
    return effect(key, 0);
  }

  private Optional<Entity> effect(String key, int depth) {
    GameData all = world.catalog.file("effectdata.plist");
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
    for (String exhaust : whole.data().strings("exhaust")) {
      List<Double> numbers = Numerals.reals(exhaust, 6).numbers();
      attach(
          whole,
          new Entity(
              "ExhaustPlume",
              GameData.with("size", numbers.subList(Math.min(3, numbers.size()), numbers.size()))),
          GameData.with("position", exhaust));
    }
    for (Object item : depth < DEEPEST ? whole.data().list("subentities") : List.of()) {
      GameData entry = SubentityLine.read(item);
      part(whole, entry, depth + 1).ifPresent(part -> attach(whole, part, entry));
    }
    whole.partCapacity = (int) whole.parts.stream().filter(Ship.class::isInstance).count();
  }

  /** Makes all its parts anew, and says whether any had been lost. */
  public boolean restore(Ship ship) {
    boolean anyLost =
        ship.parts.stream().filter(Ship.class::isInstance).count() < ship.partCapacity;
    List.copyOf(ship.parts).forEach(world.space::remove);
    addParts(ship, 0);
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
      return Optional.of(new Entity("Flasher", entry));
    } else if (!(whole instanceof Ship)) {
      return entry.string("subentity_key").flatMap(key -> effect(key, depth));
    }
    return entry
        .string("subentity_key")
        .flatMap(world.ships.designs()::design)
        .map(
            design -> {
              GameData info =
                  GameData.with(
                          "script_info",
                          design
                              .data()
                              .data("script_info")
                              .plus(entry.data("script_info"))
                              .values())
                      .and("is_turret", entry.text("type").equals("ball_turret"));
              return world.ships.build(
                  whole instanceof Station && entry.flag("is_dock") ? "Dock" : "Ship",
                  new ShipDesigns.Design(
                      design.key(),
                      design.data().plus(info),
                      design.roles(),
                      false,
                      design.isWhole()),
                  depth);
            });
  }

  private static void attach(Entity whole, Entity part, GameData entry) {
    part.isPart = true;
    part.status = "STATUS_INACTIVE";
    part.owner = Optional.of(whole);
    part.position = Vec.of(entry, "position");
    part.orientation = Quat.of(entry.quaternion("orientation")).orElseThrow();
    whole.parts.add(part);
  }
}
