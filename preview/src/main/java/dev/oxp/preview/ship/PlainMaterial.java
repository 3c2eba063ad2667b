package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.preview.ship.ShipScene.Pass;
import dev.oxp.preview.ship.ShipScene.Setting;
import dev.oxp.preview.ship.ShipScene.Texture;
import dev.oxp.preview.ship.webgl.Translator;
import dev.oxp.preview.ship.webgl.Translator.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A material's colours and maps, read as the game reads them for its default shader. */
record PlainMaterial(Function<String, Optional<Value>> keys, AssetFinder supplies) {
  static final String VERTEX = Translator.resource("plain.vertex");
  static final Program PROGRAM =
      Translator.translate(VERTEX, Translator.resource("plain.fragment"), Set.of()).orElseThrow();

  private static final String FRONT = "gl_FrontMaterial.";

  /** What any shader finds in gl_FrontMaterial. */
  Map<String, Setting> colours() {
    Map<String, Setting> uniforms = new TreeMap<>();
    List<Double> diffuse = colour("diffuse").orElse(Readings.grey(1));
    uniforms.put(FRONT + "diffuse", Setting.of("vec4", diffuse));
    uniforms.put(FRONT + "ambient", Setting.of("vec4", colour("ambient").orElse(diffuse)));
    uniforms.put(
        FRONT + "emission", Setting.of("vec4", colour("emission").orElse(Readings.grey(0))));
    uniforms.put(
        FRONT + "specular",
        Setting.of(
            "vec4",
            shininess() == 0 ? Readings.grey(0) : colour("specular").orElse(Readings.grey(0.2))));
    uniforms.put(FRONT + "shininess", Setting.of(shininess()));
    return uniforms;
  }

  double gloss(double otherwise) {
    return Math.max(0, Math.min(1, Readings.number(keys.apply("gloss"), otherwise)));
  }

  boolean correctsGamma() {
    return keys.apply("gamma_correct").flatMap(Values::bool).orElse(true);
  }

  /** The name is that of the diffuse map, unless the material gives another. */
  Pass pass(int program, String name) {
    Pass pass = new Pass(program, "plain.vertex", "plain.fragment", new ArrayList<>(), colours());
    Map<String, Setting> uniforms = pass.uniforms();
    uniforms.put("gloss", Setting.of(gloss(0.375)));
    uniforms.put("gamma", Setting.of(correctsGamma() ? 2.2 : 1));
    uniforms.put("illumination", modulation("illumination"));
    supplies
        .texture(keys.apply("diffuse_map"), name)
        .ifPresent(map -> add(pass, map.isCube() ? "DiffuseCube" : "DiffuseMap", map));

    Optional<Texture> both =
        keys.apply("emission_map").or(() -> keys.apply("illumination_map")).isPresent()
            ? Optional.empty()
            : map("emission_and_illumination_map");
    uniforms.put("illuminatesByAlpha", Setting.of(both.isPresent() ? 1 : 0));
    both.or(() -> map("emission_map"))
        .ifPresent(
            map -> {
              add(pass, "EmissionMap", map);
              uniforms.put(FRONT + "emission", modulation("emission"));
            });
    map("illumination_map").ifPresent(map -> add(pass, "IlluminationMap", map));

    Optional<Texture> parallax = map("normal_and_parallax_map");
    parallax.or(() -> map("normal_map")).ifPresent(map -> add(pass, "NormalMap", map));
    if (parallax.isPresent()) {
      uniforms.put(
          "parallaxScale", Setting.of(Readings.number(keys.apply("parallax_scale"), 0.01)));
      uniforms.put("parallaxBias", Setting.of(Readings.number(keys.apply("parallax_bias"), 0)));
    }
    if (shininess() != 0) {
      map("specular_map")
          .ifPresent(
              map -> {
                add(pass, "SpecularMap", map);
                uniforms.put(FRONT + "specular", modulation("specular"));
              });
    }
    return pass;
  }

  private static void add(Pass pass, String sampler, Texture map) {
    pass.uniforms().put("has" + sampler, Setting.of(1));
    pass.uniforms()
        .put(
            Character.toLowerCase(sampler.charAt(0)) + sampler.substring(1),
            Setting.of("int", List.of((double) pass.textures().size())));
    pass.textures().add(map);
  }

  /** A missing one is left out, where the grey that stands in for it would mislead. */
  private Optional<Texture> map(String key) {
    return supplies.texture(keys.apply(key), "").filter(map -> !map.asset().isEmpty());
  }

  private Optional<List<Double>> colour(String kind) {
    return Readings.colour(keys.apply(kind + "_color")).or(() -> Readings.colour(keys.apply(kind)));
  }

  private Setting modulation(String kind) {
    return Setting.of(
        "vec4", Readings.colour(keys.apply(kind + "_modulate_color")).orElse(Readings.grey(1)));
  }

  private int shininess() {
    int written =
        (int)
            Readings.number(keys.apply("specular_exponent").or(() -> keys.apply("shininess")), -1);
    return written >= 0
        ? Math.min(128, written)
        : keys.apply("specular_map").isPresent() ? 128 : 10;
  }
}
