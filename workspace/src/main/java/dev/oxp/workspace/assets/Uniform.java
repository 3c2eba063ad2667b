package dev.oxp.workspace.assets;

import com.google.common.collect.ImmutableMap;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * An entry of a material's {@code uniforms}, as the game's OOShaderMaterial reads it.
 *
 * @param type as written, or as the game infers it
 * @param value its constant, or for a binding the property's name
 * @param asMatrix whether a quaternion is sent as a matrix
 */
public record Uniform(Entry entry, String type, Optional<Value> value, boolean asMatrix) {
  public static final String BINDING = "binding";

  /** What the game sends for each type of constant. */
  public static final Map<String, String> CONSTANTS =
      ImmutableMap.<String, String>builder()
          .put("float", "float")
          .put("real", "float")
          .put("randomFloat", "float")
          .put("int", "int")
          .put("integer", "int")
          .put("texture", "int")
          .put("vector", "vec4")
          .put("randomUnitVector", "vec4")
          .put("randomVectorSpatial", "vec4")
          .put("randomVectorRadial", "vec4")
          .put("quaternion", "quaternion")
          .put("randomQuaternion", "quaternion")
          .buildOrThrow();

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The game goes by name, and a constant quaternion keeps the asMatrix of the one before. */
  public static List<Uniform> in(Dictionary uniforms) {
    List<Uniform> all = new ArrayList<>();
    boolean asMatrix = true;
    for (Entry entry : new TreeMap<>(uniforms.byName()).values()) {
      Uniform uniform = of(entry, asMatrix);
      if ("quaternion".equals(CONSTANTS.get(uniform.type))) {
        asMatrix = uniform.asMatrix;
      }
      all.add(uniform);
    }
    return all;
  }

  private static Uniform of(Entry entry, boolean asMatrixBefore) {
    Value definition = entry.getValue();
    if (definition instanceof Dictionary fields) {
      boolean looksBound = fields.value("value").isEmpty() && fields.string(BINDING).isPresent();
      String type = fields.string("type").orElse(looksBound ? BINDING : "float");
      boolean isBound = type.equals(BINDING);
      return new Uniform(
          entry,
          type,
          fields.value(isBound ? BINDING : "value"),
          fields.value("asMatrix").flatMap(Values::bool).orElse(isBound || asMatrixBefore));
    }
    if (definition instanceof Array) {
      return new Uniform(entry, "vector", Optional.empty(), true);
    }
    boolean isBound = definition instanceof Text text && !NUMBER.matcher(text.getValue()).matches();
    return new Uniform(entry, isBound ? BINDING : "float", Optional.of(definition), true);
  }

  /** The variable in the shader: {@code lights} for {@code lights[1]} or {@code lights.first}. */
  public String variable() {
    return entry.name().replaceFirst("[\\[.].*", "");
  }

  /** Where a field of its dictionary is written, or else its whole definition. */
  public Value field(String name) {
    return Values.dictionary(entry.getValue()).flatMap(d -> d.value(name)).orElse(entry.getValue());
  }

  /** The property that it follows. */
  public Optional<String> property() {
    return value.filter(unused -> type.equals(BINDING)).flatMap(Values::string);
  }

  public Optional<Double> number() {
    return value
        .filter(unused -> !type.equals(BINDING) && !type.startsWith("random"))
        .flatMap(Values::number);
  }

  /** The GLSL type that the game sends; nothing where it sends no value. */
  public Optional<String> sent() {
    return Optional.ofNullable(CONSTANTS.get(type))
        .filter(unused -> value.isPresent() || type.startsWith("random"))
        .or(() -> property().flatMap(UniformBinding::named).map(UniformBinding::type))
        .map(sent -> !sent.equals("quaternion") ? sent : asMatrix ? "mat4" : "vec4");
  }
}
