package dev.oxp.simulation.world;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.workspace.api.ScriptKind;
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
    Data all = world.catalog.file("effectdata.plist");
    if (!all.has(key)) {
      world.blame().missing("the visual effect " + Wording.code(key));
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
                    world.events.load(name, ScriptKind.EFFECT, Data.with("visualEffect", effect)))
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
              Data.with("size", numbers.subList(Math.min(3, numbers.size()), numbers.size()))),
          Data.with("position", numbers));
    }
    for (Object item : depth < DEEPEST ? whole.data().list("subentities") : List.of()) {
      Data entry = entry(item);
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
  public static Data asRegistered(Data ship) {
    return ship.has("subentities")
        ? ship.plus(
            Data.with(
                "subentities",
                ship.list("subentities").stream()
                    .map(item -> Data.with("type", "standard").plus(entry(item)))
                    .toList()))
        : ship;
  }

  private static Data entry(Object item) {
    return item instanceof String line ? fromLine(line) : Data.of(item);
  }

  private static Data fromLine(String text) {
    SubentityLine line = SubentityLine.of(Values.text(text));
    if (!line.isComplete()) {
      return Data.EMPTY;
    }
    String key = line.words().get(0).text();
    Data place =
        Data.with(
            "position", line.words().subList(1, 4).stream().map(word -> word.text()).toList());
    return place.plus(
        line.isFlasher()
            ? Data.with(
                "type",
                "flasher",
                "frequency",
                line.lastFour().get(1),
                "phase",
                line.lastFour().get(2),
                "size",
                line.lastFour().get(3))
            : Data.with(
                "subentity_key",
                key,
                "orientation",
                line.lastFour(),
                "is_dock",
                key.contains("dock")));
  }

  private Optional<Entity> part(Entity whole, Data entry, int depth) {
    if (entry.string("type", "").equals("flasher")) {
      return Optional.of(new Entity("Flasher", entry));
    } else if (!(whole instanceof Ship)) {
      return entry.string("subentity_key").flatMap(key -> effect(key, depth));
    }
    return entry
        .string("subentity_key")
        .flatMap(world.shipyard.designs()::design)
        .map(
            design -> {
              Data info =
                  Data.with(
                      "script_info",
                      design.data().data("script_info").plus(entry.data("script_info")).values(),
                      "is_turret",
                      entry.string("type", "").equals("ball_turret"));
              return world.shipyard.build(
                  whole instanceof Station && entry.flag("is_dock", false) ? "Dock" : "Ship",
                  new ShipDesigns.Design(
                      design.key(),
                      design.data().plus(info),
                      design.roles(),
                      false,
                      design.isWhole()),
                  depth);
            });
  }

  private static void attach(Entity whole, Entity part, Data entry) {
    part.isPart = true;
    part.status = "STATUS_INACTIVE";
    part.owner = Optional.of(whole);
    part.position = Vec.of(entry.numbers("position")).orElse(Vec.ZERO);
    part.orientation = Quat.of(entry.numbers("orientation")).orElse(Quat.IDENTITY);
    whole.parts.add(part);
  }
}
