package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.ship.ShipScene.Material;
import dev.oxp.preview.ship.ShipScene.Pass;
import dev.oxp.preview.ship.ShipScene.Setting;
import dev.oxp.preview.ship.ShipScene.Texture;
import dev.oxp.preview.ship.webgl.Translator;
import dev.oxp.preview.ship.webgl.Translator.Program;
import dev.oxp.workspace.assets.Uniform;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.symbols.Symbols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a name in a model stands for: in shaders, in materials, or else as a texture. */
final class Materials {
  private static final String TANGENT_SPACE = "oolite-tangent-space-vertex";
  private static final int TEXTURE_UNITS = 16;

  private record Code(String name, String text) {
    static Code of(PackFile file) {
      return new Code(file.name(), file.text());
    }
  }

  private record Sources(String vertex, String fragment, Set<String> given) {}

  private final ShipScene scene;
  private final ViewBuilder builder;
  private final AssetFinder assets;
  private final UniformValues bindings;
  private final Map<Sources, Optional<Program>> translated = new HashMap<>();

  Materials(ShipScene scene, ViewBuilder builder, AssetFinder assets, UniformValues bindings) {
    this.scene = scene;
    this.builder = builder;
    this.assets = assets;
    this.bindings = bindings;
  }

  /** Adds the material to the scene, and returns its index there. */
  int of(ResolvedShip ship, String name) {
    Optional<Dictionary> body =
        Stream.of("shaders", "materials")
            .flatMap(table -> ship.value(table).flatMap(Values::dictionary).stream())
            .flatMap(table -> table.value(name).flatMap(Values::dictionary).stream())
            .findFirst();
    if (body.isEmpty() && !assets.knows(Namespace.TEXTURE, name)) {
      return undefined(ship, name);
    }
    PlainMaterial plain = PlainMaterial.of(body, assets);
    Optional<Pass> own = body.flatMap(keys -> own(keys, plain));
    // A shader's fallback is seldom drawn, so do not report its name as a missing texture.
    boolean namesTexture = own.isEmpty() || assets.knows(Namespace.TEXTURE, name);
    Pass last =
        plain.pass(number(scene.programs(), PlainMaterial.PROGRAM), namesTexture ? name : "");
    return number(
        scene.materials(), new Material(Stream.concat(own.stream(), Stream.of(last)).toList()));
  }

  /** For faces that have no material. */
  int blank() {
    GameData grey = GameData.with("diffuse_color", "0.25 0.25 0.25").as("material");
    PlainMaterial plain = new PlainMaterial(Optional.empty(), grey, assets);
    return number(
        scene.materials(),
        new Material(List.of(plain.pass(number(scene.programs(), PlainMaterial.PROGRAM), ""))));
  }

  private int undefined(ResolvedShip ship, String name) {
    if (name.contains(".")) {
      assets.file(Namespace.TEXTURE, name);
    } else if (!assets.hasGame()
        && ship.value("materials").isEmpty()
        && ship.lineage().stream().anyMatch(key -> Symbols.isGames(Namespace.SHIP, key))) {
      builder.note(
          "The material "
              + Wording.code(name)
              + " may be inherited from the game. "
              + AssetFinder.HINT);
    } else if (!ship.key().isEmpty()) {
      builder.note(
          Wording.code(ship.key())
              + " has no material "
              + Wording.code(name)
              + ", which its model names.");
    }
    return blank();
  }

  /** The game passes over a fragment shader that has no vertex shader beside it. */
  private Optional<Pass> own(Dictionary body, PlainMaterial plain) {
    String vertexName = body.string("vertex_shader").orElse("");
    String fragmentName = body.string("fragment_shader").orElse("");
    if (vertexName.isEmpty() != fragmentName.isEmpty()) {
      builder.note(
          Wording.code(vertexName + fragmentName)
              + " has no "
              + (vertexName.isEmpty() ? "vertex" : "fragment")
              + " shader beside it, so the plain material is shown.");
    }
    if (vertexName.isEmpty() || fragmentName.isEmpty()) {
      return Optional.empty();
    }
    Optional<Code> vertex =
        !assets.hasGame() && Set.of(TANGENT_SPACE, TANGENT_SPACE + ".vertex").contains(vertexName)
            ? Optional.of(new Code(vertexName, PlainMaterial.VERTEX))
            : assets.shader(vertexName, "vertex").map(Code::of);
    Optional<Code> fragment = assets.shader(fragmentName, "fragment").map(Code::of);
    if (vertex.isEmpty() || fragment.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Setting> uniforms = uniforms(body, plain);
    Optional<Program> program =
        translated.computeIfAbsent(
            new Sources(vertex.get().text, fragment.get().text, uniforms.keySet()),
            sources -> Translator.translate(sources.vertex, sources.fragment, sources.given));
    if (program.isEmpty()) {
      builder.note(
          "The preview cannot follow the `#` lines of "
              + Wording.series(List.of(vertex.get().name, fragment.get().name), "or")
              + ", so the plain material is shown.");
    }
    return program.map(
        code ->
            new Pass(
                number(scene.programs(), code),
                vertex.get().name,
                fragment.get().name,
                textures(body),
                uniforms));
  }

  private Map<String, Setting> uniforms(Dictionary body, PlainMaterial plain) {
    Map<String, Setting> uniforms = plain.colours();
    uniforms.put("uGloss", Setting.of(plain.gloss(0.5)));
    uniforms.put("uGammaCorrect", Setting.of(plain.correctsGamma() ? 1 : 0));
    for (Uniform uniform :
        body.value("uniforms").flatMap(Values::dictionary).map(Uniform::in).orElse(List.of())) {
      bindings.setting(uniform).ifPresent(setting -> uniforms.put(uniform.entry().name(), setting));
    }
    return uniforms;
  }

  private List<Texture> textures(Dictionary body) {
    return body.value("textures").map(Values::items).orElse(List.of()).stream()
        .limit(TEXTURE_UNITS)
        .map(
            item ->
                assets
                    .texture(Optional.of(item), "")
                    .orElse(new Texture("", "", -1, false, false, false, "", "")))
        .toList();
  }

  private static <T> int number(List<T> all, T one) {
    if (!all.contains(one)) {
      all.add(one);
    }
    return all.indexOf(one);
  }
}
