package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.preview.ship.ShipScene.Place;
import dev.oxp.workspace.schema.Colour;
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
    return item instanceof Text text
        ? old(SubentityLine.of(text))
        : Values.dictionary(item).flatMap(Subentity::modern);
  }

  private static Optional<Subentity> old(SubentityLine line) {
    if (!line.isComplete()) {
      return Optional.empty();
    }
    List<Double> position =
        line.words().subList(1, 4).stream()
            .map(word -> Readings.finite(Numerals.real(word.text())))
            .toList();
    List<Double> rest = Readings.times(line.lastFour(), 1);
    return Optional.of(
        line.isFlasher()
            ? new Light(
                position,
                List.of(Readings.channels(Colour.ofHue(rest.get(0), 1, 1, 1))),
                rest.get(3),
                rest.get(1),
                rest.get(2),
                0.5,
                true)
            : new Part(line.words().get(0).text(), position, rest));
  }

  private static Optional<Subentity> modern(Dictionary body) {
    List<Double> position = Readings.vector(body.value("position"));
    if (!body.string("type").equals(Optional.of("flasher"))) {
      return body.string("subentity_key")
          .map(key -> new Part(key, position, Readings.quaternion(body.value("orientation"))));
    }
    double size = Readings.number(body.value("size"), 8);
    double bright = Readings.number(body.value("bright_fraction"), 0.5);
    return size <= 0 || bright < 0 || bright > 1
        ? Optional.empty()
        : Optional.of(
            new Light(
                position,
                colours(body),
                size,
                Readings.number(body.value("frequency"), 2),
                Readings.number(body.value("phase"), 0),
                bright,
                body.value("initially_on").flatMap(Values::bool).orElse(true)));
  }

  /** The game takes a list under {@code color} for a list of colours, and not of channels. */
  private static List<List<Double>> colours(Dictionary body) {
    List<List<Double>> valid =
        body
            .value("colors")
            .map(Values::items)
            .filter(items -> !items.isEmpty())
            .or(
                () ->
                    body.value("color")
                        .map(one -> one instanceof Array list ? list.getItems() : List.of(one)))
            .orElse(List.of())
            .stream()
            .flatMap(item -> Colour.of(item).stream())
            .map(Readings::channels)
            .toList();
    return valid.isEmpty() ? List.of(List.of(1.0, 0.0, 0.0, 1.0)) : valid;
  }
}
