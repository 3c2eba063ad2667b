package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.preview.ship.ShipScene.Pass;
import dev.oxp.preview.ship.ShipScene.Setting;
import dev.oxp.preview.ship.ShipScene.Texture;
import dev.oxp.preview.ship.webgl.Translator;
import dev.oxp.preview.ship.webgl.Translator.Program;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A material's colours and maps, read as the game reads them for its default shader. */
record PlainMaterial(Optional<Dictionary> body, GameData data, AssetFinder assets) {
  static final String VERTEX = Translator.resource("plain.vertex");
  static final Program PROGRAM =
      Translator.translate(VERTEX, Translator.resource("plain.fragment"), Set.of()).orElseThrow();

  private static final List<Double> BLACK = List.of(0.0, 0.0, 0.0, 1.0);
  private static final String FRONT = "gl_FrontMaterial.";

  static PlainMaterial of(Optional<Dictionary> body, AssetFinder assets) {
    return new PlainMaterial(body, GameData.of(body.orElse(null)).as("material"), assets);
  }

  /** What any shader finds in gl_FrontMaterial. */
  Map<String, Setting> colours() {
    Map<String, Setting> uniforms = new TreeMap<>();
    List<Double> diffuse = colour("diffuse").orElse(Readings.colour(data, "diffuse_color"));
    List<Double> emission = colour("emission").orElse(Readings.colour(data, "emission_color"));
    List<Double> specular = colour("specular").orElse(Readings.colour(data, "specular_color"));
    uniforms.put(FRONT + "diffuse", Setting.of("vec4", diffuse));
    uniforms.put(FRONT + "ambient", Setting.of("vec4", colour("ambient").orElse(diffuse)));
    uniforms.put(FRONT + "emission", Setting.of("vec4", emission));
    uniforms.put(FRONT + "specular", Setting.of("vec4", shininess() == 0 ? BLACK : specular));
    uniforms.put(FRONT + "shininess", Setting.of(shininess()));
    return uniforms;
  }

  double gloss(double otherwise) {
    return Math.max(0, Math.min(1, Readings.finite(data.number("gloss", otherwise))));
  }

  boolean correctsGamma() {
    return data.flag("gamma_correct");
  }

  /** The name is that of the diffuse map, unless the material gives another. */
  Pass pass(int program, String name) {
    Pass pass = new Pass(program, "plain.vertex", "plain.fragment", new ArrayList<>(), colours());
    Map<String, Setting> uniforms = pass.uniforms();
    uniforms.put("gloss", Setting.of(gloss(data.number("gloss"))));
    uniforms.put("gamma", Setting.of(correctsGamma() ? 2.2 : 1));
    uniforms.put("illumination", modulation("illumination"));
    assets
        .texture(written("diffuse_map"), name)
        .ifPresent(map -> add(pass, map.isCube() ? "DiffuseCube" : "DiffuseMap", map));

    Optional<Texture> both =
        data.has("emission_map") || data.has("illumination_map")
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
      uniforms.put("parallaxScale", Setting.of(Readings.finite(data.number("parallax_scale"))));
      uniforms.put("parallaxBias", Setting.of(Readings.finite(data.number("parallax_bias"))));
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

  /** A missing texture is left out, since a grey placeholder would mislead here. */
  private Optional<Texture> map(String key) {
    return assets.texture(written(key), "").filter(map -> !map.asset().isEmpty());
  }

  private Optional<Value> written(String key) {
    return body.flatMap(keys -> keys.value(key));
  }

  /** Under its key or that key's old spelling, with no default. */
  private Optional<List<Double>> colour(String kind) {
    return Stream.of(kind + "_color", kind)
        .flatMap(key -> data.value(key).flatMap(Colour::of).stream())
        .map(colour -> Readings.finite(colour.channels()))
        .findFirst();
  }

  private Setting modulation(String kind) {
    return Setting.of("vec4", Readings.colour(data, kind + "_modulate_color"));
  }

  private int shininess() {
    int written =
        data.integer(data.has("specular_exponent") ? "specular_exponent" : "shininess", -1);
    int usual = data.has("specular_map") ? 128 : data.defaults().integer("specular_exponent");
    return written >= 0 ? Math.min(128, written) : usual;
  }
}
