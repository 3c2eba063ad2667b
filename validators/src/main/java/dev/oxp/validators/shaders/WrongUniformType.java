package dev.oxp.validators.shaders;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Uniform;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

@RulePage(
    summary = "A material gives a uniform a value of another type than the shader declares.",
    why =
        """
        OpenGL refuses such a value, and the uniform stays 0. The game sends every vector and colour
        as a `vec4`, a quaternion as a `mat4` unless `asMatrix` is off, and a bare number as a `float`.
        A sampler needs `{ type = texture; value = 1; }`, and a property that counts something or is
        true or false needs an `int` or a `bool`.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            uniforms = { uTime = { type = int; value = 2; }; };
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        uniform float uTime;
        void main() { gl_FragColor = vec4(sin(uTime)); }
        """,
    right =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            uniforms = { uTime = { type = float; value = 2; }; };
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        uniform float uTime;
        void main() { gl_FragColor = vec4(sin(uTime)); }
        """)
public final class WrongUniformType implements Rule {

  /** For each type that the game sends, the GLSL types that can receive it. */
  private static final Map<String, Pattern> TAKERS =
      Map.of(
          "float", Pattern.compile("float|bool"),
          "int", Pattern.compile("int|bool|[iu]?sampler.*"),
          "vec4", Pattern.compile("b?vec4"),
          "mat4", Pattern.compile("mat4(x4)?"));

  @Override
  public void checkFile(FileCheck file) {
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      for (Uniform uniform : material.uniforms()) {
        material
            .used(uniform.entry().name())
            .ifPresent(port -> uniform.sent().ifPresent(sent -> check(file, uniform, sent, port)));
      }
    }
  }

  private static void check(FileCheck file, Uniform uniform, String sent, Port port) {
    boolean isZeroAnyway =
        Set.of("float", "int").contains(sent)
            && uniform.number().equals(Optional.of(0.0))
            && !port.hasDefault();
    if (!isZeroAnyway
        && !requireNonNull(TAKERS.get(sent)).matcher(port.type().replace("[]", "")).matches()) {
      file.warning(
          uniform.entry().getKey().span(),
          "The shader declares %s as %s, but the game sends this as `%s`, so the value never arrives."
              .formatted(Wording.code(port.name()), Wording.code(port.type()), sent));
    }
  }
}
