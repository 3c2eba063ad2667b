package dev.oxp.validators.shaders;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.glsl.Shader;
import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.glsl.Shader.Qualifier;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.assets.Uniform;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A material that names its own shaders, with those of them that were found and could be read.
 *
 * @param owner {@code ship} or {@code effect}
 * @param isWhole false in an override, which the game merges into another material
 */
record ShaderMaterial(
    Dictionary body,
    String owner,
    boolean isWhole,
    Optional<Shader> vertex,
    Optional<Shader> fragment) {
  static final String VERTEX = "vertex_shader";
  static final String FRAGMENT = "fragment_shader";

  /** The uniforms that the game sets for every material. */
  private static final Pattern AUTOMATIC =
      Pattern.compile(
          "uGloss|uGammaCorrect|ooliteNormalMatrix"
              + "|oolite(ModelView|Projection|ModelViewProjection)(Inverse)?(Transpose)?");

  static List<ShaderMaterial> in(FileCheck file) {
    return Stream.of("shipdata.plist", "shipdata-overrides.plist", "effectdata.plist")
        .flatMap(name -> file.as(name).stream())
        .flatMap(top -> top.byName().values().stream())
        .flatMap(entry -> Values.dictionary(entry.getValue()).stream())
        .flatMap(ShaderMaterial::bodies)
        .filter(body -> !body.isGuessed() && body.string(VERTEX).isPresent())
        .map(
            body ->
                new ShaderMaterial(
                    body,
                    file.file().is("effectdata.plist") ? "effect" : "ship",
                    !file.file().is("shipdata-overrides.plist"),
                    source(file, body, VERTEX).flatMap(Assets::shader),
                    source(file, body, FRAGMENT).flatMap(Assets::shader)))
        .toList();
  }

  /** With shaders on, an entry of {@code shaders} hides the same one in {@code materials}. */
  private static Stream<Dictionary> bodies(Dictionary shipOrEffect) {
    Map<String, Entry> byName = new LinkedHashMap<>();
    for (String table : List.of("materials", "shaders")) {
      shipOrEffect
          .value(table)
          .flatMap(Values::dictionary)
          .ifPresent(d -> byName.putAll(d.byName()));
    }
    return byName.values().stream().flatMap(entry -> Values.dictionary(entry.getValue()).stream());
  }

  private static Optional<PackFile> source(FileCheck file, Dictionary body, String key) {
    String stage = key.substring(0, key.indexOf('_'));
    return body.string(key).flatMap(name -> Assets.shaderFile(file.symbols(), name, stage));
  }

  /** Whether every shader that it names was found and could be read. */
  boolean isUnderstood() {
    return vertex.isPresent()
        && (fragment.isPresent() || (isWhole && body.value(FRAGMENT).isEmpty()));
  }

  Stream<Shader> shaders() {
    return Stream.concat(vertex.stream(), fragment.stream());
  }

  List<Uniform> uniforms() {
    return body.value("uniforms").flatMap(Values::dictionary).map(Uniform::in).orElse(List.of());
  }

  /** The uniform of this name, if a shader uses it. */
  Optional<Port> used(String name) {
    return used().filter(port -> port.name().equals(name)).findFirst();
  }

  private Stream<Port> used() {
    return shaders().flatMap(shader -> shader.ports(Qualifier.UNIFORM)).filter(Port::isUsed);
  }

  /** Whether a value given under this name may reach a shader. */
  boolean mayUse(String name) {
    return !isUnderstood() || used(name).isPresent();
  }

  /** The uniforms that the shaders use and that nothing gives a value. */
  List<Port> unset() {
    Set<String> given = uniforms().stream().map(Uniform::variable).collect(toSet());
    return used()
        .filter(port -> !given.contains(port.name()) && !AUTOMATIC.matcher(port.name()).matches())
        .toList();
  }

  /** The entries of {@code uniforms} whose names are in none of its shaders. */
  List<Uniform> unknownUniforms() {
    return uniforms().stream()
        .filter(
            uniform -> shaders().noneMatch(shader -> shader.words().contains(uniform.variable())))
        .toList();
  }

  /** The unset uniform that such an entry was probably meant for. */
  Optional<String> meantBy(Uniform unknown) {
    return Spelling.nearest(unknown.variable(), unset().stream().map(Port::name));
  }

  int textureCount() {
    return body.value("textures").map(Values::items).orElse(List.of()).size();
  }

  Span span(String key) {
    return body.value(key).orElse(body).span();
  }
}
