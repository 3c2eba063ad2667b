package dev.oxp.validators.shaders;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Uniform;
import dev.oxp.workspace.symbols.Spelling;
import java.util.stream.Stream;

@RulePage(
    summary = "The game cannot make a value from a uniform's definition.",
    why =
        """
        A definition is a number, the name of a property, or a dictionary with a `type` and its `value`
        or `binding`. The game skips one that it does not understand. It takes a bare list for a vector
        but drops its numbers, so write `{ type = vector; value = (1, 0, 0, 1); }`.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            uniforms = { uTime = { type = flaot; value = 2; }; };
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
public final class InvalidUniform implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      for (Uniform uniform : material.uniforms()) {
        if (material.isWhole() && material.mayUse(uniform.variable())) {
          check(file, uniform);
        }
      }
    }
  }

  private static void check(FileCheck file, Uniform uniform) {
    String type = uniform.type();
    Value written = uniform.field("type");
    boolean isBound = type.equals(Uniform.BINDING);
    if (written instanceof Array) {
      file.warning(
          written.span(),
          "The game drops the numbers of a bare list. Make it the `value` of a dictionary whose"
              + " `type` is `vector`.");
    } else if (!isBound && !Uniform.CONSTANTS.containsKey(type)) {
      Stream<String> types =
          Stream.concat(Uniform.CONSTANTS.keySet().stream(), Stream.of(Uniform.BINDING));
      file.warning(
              written.span(),
              Wording.code(type) + " is not a type of uniform, so the game skips this one.")
          .suggest(written, Spelling.nearest(type, types));
    } else if (uniform.value().isEmpty() && !type.startsWith("random")) {
      file.warning(
          uniform.entry().getKey().span(),
          "A uniform of type `%s` needs a `%s`, or the shader gets nothing from it."
              .formatted(type, isBound ? Uniform.BINDING : "value"));
    }
  }
}
