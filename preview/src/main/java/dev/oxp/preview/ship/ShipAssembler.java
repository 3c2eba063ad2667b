package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.mesh.Mesh;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.ship.ShipScene.Place;
import dev.oxp.preview.ship.ShipScene.Run;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Adds a ship and its subentities to the scene, and lists them. */
final class ShipAssembler {
  static final int MOST_PARTS = 1000;

  private static final int DEEPEST = 16;

  private final ShipScene scene;
  private final ViewBuilder builder;
  private final AssetFinder assets;
  private final Materials materials;
  private final ValueOrigins origins;
  private final Function<String, Optional<ResolvedShip>> ships;
  private final Deque<String> owners = new ArrayDeque<>();
  private int count;

  ShipAssembler(
      ShipScene scene,
      ViewBuilder builder,
      AssetFinder assets,
      Materials materials,
      ValueOrigins origins,
      Function<String, Optional<ResolvedShip>> ships) {
    this.scene = scene;
    this.builder = builder;
    this.assets = assets;
    this.materials = materials;
    this.origins = origins;
    this.ships = ships;
  }

  /** Returns the list of its parts. */
  Tag build(ResolvedShip ship, Optional<PackFile> model) {
    return add(ship, model, new Place(-1, Readings.ORIGIN), Readings.UNTURNED, scale(ship));
  }

  static double scale(ResolvedShip ship) {
    return Readings.finite(ship.data().number("model_scale_factor"));
  }

  private Tag add(
      ResolvedShip ship,
      Optional<PackFile> model,
      Place place,
      List<Double> orientation,
      double scale) {
    int body = scene.bodies().size();
    List<Run> runs = new ArrayList<>();
    String mesh = model.flatMap(file -> mesh(ship, file, runs)).orElse("");
    scene
        .bodies()
        .add(
            new ShipScene.Body(
                place,
                orientation,
                Readings.finite(ship.data().quaternion("rotational_velocity")),
                scale,
                mesh,
                runs));
    Tag list = tag("ul.parts");
    owners.push(ship.key());
    for (Value item : items(ship, "subentities")) {
      Optional<Subentity> part = Subentity.of(item);
      if (part.isEmpty()) {
        list.add(
            tag(
                "li",
                origins.link(tag("span.warning", "A subentity that the game cannot read"), item)));
      } else {
        list.add(
            subentity(
                part.get(),
                item,
                new Place(body, Readings.times(part.get().position(), scale)),
                scale));
      }
    }
    owners.pop();
    for (Value item : items(ship, "exhaust")) {
      list.add(exhaust(ship, item, body, scale));
    }
    return list;
  }

  private Optional<String> mesh(ResolvedShip ship, PackFile file, List<Run> runs) {
    Optional<Mesh> read = Assets.mesh(file);
    if (read.isEmpty()) {
      builder.note(Wording.code(file.name()) + " is empty, or cannot be read.");
      return Optional.empty();
    }
    Mesh mesh = read.get();
    mesh.fault()
        .ifPresent(
            flaw ->
                builder.note(
                    Wording.code(file.name())
                        + ", line "
                        + new Source(file.text()).line(flaw.span().start())
                        + ": "
                        + flaw.message()));
    Geometry geometry = Geometry.of(file, mesh, ship.data().flag("smooth"));
    int first = 0;
    for (int corners : geometry.counts()) {
      runs.add(
          new Run(
              first,
              corners,
              mesh.skins().isEmpty()
                  ? materials.blank()
                  : materials.of(ship, mesh.materials().get(runs.size()).name())));
      first += corners;
    }
    return first == 0
        ? Optional.empty()
        : Optional.of(builder.asset(geometry.id(), geometry::bytes));
  }

  private Tag subentity(Subentity subentity, Value item, Place place, double scale) {
    if (subentity instanceof Subentity.Light light) {
      if (light.isOn()) {
        scene.flashers().add(light.at(place, scale));
      }
      return row(tag("span", light.isOn() ? "Flasher" : "Flasher, off at first"), item, place);
    }
    Subentity.Part part = (Subentity.Part) subentity;
    Tag row = row(tag("code", part.key()), item, place);
    Optional<ResolvedShip> own = ships.apply(part.key());
    if (own.isEmpty()) {
      builder.note("There is no " + Wording.code(part.key()) + " to be a subentity.");
    } else if (owners.contains(part.key())) {
      builder.note(Wording.code(part.key()) + " is a subentity of itself.");
    } else if (owners.size() >= DEEPEST) {
      builder.note("Subentities are shown to a depth of " + DEEPEST + ".");
    } else {
      Optional<PackFile> model =
          own.get().string("model").flatMap(name -> assets.file(Namespace.MODEL, name));
      // A scaled ship's factor replaces that of its part.
      row.add(
          add(own.get(), model, place, part.orientation(), scale == 1 ? scale(own.get()) : scale));
    }
    return row;
  }

  private Tag exhaust(ResolvedShip ship, Value item, int body, double scale) {
    List<Double> six =
        new ArrayList<>(
            Readings.times(Numerals.reals(Values.string(item).orElse(""), 6).numbers(), 1));
    six.addAll(Collections.nCopies(6 - six.size(), 0.0));
    Place place = new Place(body, Readings.times(six.subList(0, 3), scale));
    double length = six.get(5) < 0.5 || six.get(5) > 2 ? 1 : six.get(5);
    scene
        .exhausts()
        .add(
            new ShipScene.Exhaust(
                place,
                List.of(six.get(3) * scale, six.get(4) * scale, length),
                Readings.colour(ship.data(), "exhaust_emissive_color")));
    return row(tag("span", "Exhaust"), item, place);
  }

  /** A row of the parts list. The page marks the part when its row or its text is pointed at. */
  private Tag row(Tag name, Value item, Place place) {
    String position = place.position().stream().map(Tag::text).collect(joining(", "));
    scene.marks().add(new ShipScene.Mark(place, "part", ""));
    return tag(
        "li",
        origins.link(
            tag("span", name, " ", tag("span.faint", "at " + position))
                .set("data-mark", scene.marks().size() - 1),
            item));
  }

  /** The items of a list, up to the limit on parts: nested subentities multiply quickly. */
  private List<Value> items(ResolvedShip ship, String key) {
    List<Value> all = ship.value(key).map(Values::items).orElse(List.of());
    int room = Math.min(all.size(), MOST_PARTS - count);
    if (room < all.size()) {
      builder.note("Only " + MOST_PARTS + " parts are shown.");
    }
    count += room;
    return all.subList(0, room);
  }
}
