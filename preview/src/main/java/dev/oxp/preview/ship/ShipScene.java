package dev.oxp.preview.ship;

import dev.oxp.preview.ship.webgl.Translator.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the page draws, as browser/ship/types.d.ts has it. Lengths are in metres; x is to starboard,
 * y up and z forward. A quaternion is w, x, y, z.
 */
record ShipScene(
    List<Body> bodies,
    List<Flasher> flashers,
    List<Exhaust> exhausts,
    List<Mark> marks,
    List<Material> materials,
    List<Program> programs) {

  ShipScene() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** A point in a body's own frame. The ship itself is in body -1. */
  record Place(int body, List<Double> position) {}

  /**
   * The ship or a subentity.
   *
   * @param mesh the asset that {@link Geometry} made; empty if it has no model
   */
  record Body(
      Place place,
      List<Double> orientation,
      List<Double> spin,
      double scale,
      String mesh,
      List<Run> runs) {}

  /** The corners of a mesh that have one material. */
  record Run(int first, int count, int material) {}

  record Flasher(
      Place place,
      List<List<Double>> colours,
      double size,
      double frequency,
      double phase,
      double brightFraction) {}

  record Exhaust(Place place, List<Double> size, List<Double> colour) {}

  /** A labelled point, shown with the others of its group. */
  record Mark(Place place, String group, String label) {}

  /** The first of its passes that compiles is drawn. The last is the plain one. */
  record Material(List<Pass> passes) {}

  /** A program, with the names of its two files and what the material gives it. */
  record Pass(
      int program,
      String vertex,
      String fragment,
      List<Texture> textures,
      Map<String, Setting> uniforms) {}

  /**
   * A picture, and how it is read.
   *
   * @param asset empty if it is missing
   * @param channel the one to make grey from, or -1
   */
  record Texture(
      String name,
      String asset,
      int channel,
      boolean repeatsS,
      boolean repeatsT,
      boolean isCube,
      String minFilter,
      String magFilter) {}

  /**
   * A uniform's value.
   *
   * @param type {@code float}, {@code int}, {@code vec4}, or {@code mat4} for a quaternion
   * @param binding the slider that it follows, or {@code clock}, or nothing
   */
  record Setting(String type, List<Double> value, String binding, boolean isClamped) {
    static Setting of(String type, List<Double> value) {
      return new Setting(type, value, "", false);
    }

    static Setting of(double number) {
      return of("float", List.of(number));
    }
  }
}
