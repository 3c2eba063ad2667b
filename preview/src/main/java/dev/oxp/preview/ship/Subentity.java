package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Value;
import dev.oxp.preview.ship.ShipScene.Place;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** An item of {@code subentities}, in either notation. */
sealed interface Subentity {
  /** Another entry of shipdata, fixed to this one. */
  record Part(String key, List<Double> position, List<Double> orientation) implements Subentity {}

  record Light(
      List<Double> position,
      List<List<Double>> colours,
      double size,
      double frequency,
      double phase,
      double brightFraction,
      boolean isOn)
      implements Subentity {

    /** The game takes a quarter of the saturation out of each colour. */
    ShipScene.Flasher at(Place place, double scale) {
      List<List<Double>> paler = new ArrayList<>();
      for (List<Double> colour : colours) {
        double brightest = Collections.max(colour.subList(0, 3));
        paler.add(
            colour.stream().limit(3).map(channel -> 0.75 * channel + 0.25 * brightest).toList());
      }
      return new ShipScene.Flasher(place, paler, size * scale, frequency, phase, brightFraction);
    }
  }

  List<Double> position();

  /** Nothing for one that the game cannot read. */
  static Optional<Subentity> of(Value item) {
    GameData body = SubentityLine.read(GameData.plain(item));
    List<Double> position = Readings.finite(body.vector("position"));
    if (!body.text("type").equals("flasher")) {
      return body.string("subentity_key")
          .map(key -> new Part(key, position, Readings.finite(body.quaternion("orientation"))));
    }
    double size = Readings.finite(body.number("size"));
    double bright = Readings.finite(body.number("bright_fraction"));
    return size <= 0 || bright < 0 || bright > 1
        ? Optional.empty()
        : Optional.of(
            new Light(
                position,
                colours(body),
                size,
                Readings.finite(body.number("frequency")),
                Readings.finite(body.number("phase")),
                bright,
                body.flag("initially_on")));
  }

  /** The game takes a list under {@code color} for a list of colours, and not of channels. */
  private static List<List<Double>> colours(GameData body) {
    String key = body.list("colors").isEmpty() ? "color" : "colors";
    List<List<Double>> valid =
        (body.list(key).isEmpty() ? body.value(key).stream() : body.list(key).stream())
            .flatMap(item -> Colour.of(item).stream())
            .map(colour -> Readings.finite(colour.channels()))
            .toList();
    return valid.isEmpty()
        ? List.of(Readings.colour(body.defaults().as("flasher"), "color"))
        : valid;
  }
}
