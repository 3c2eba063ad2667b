package dev.oxp.validators.shaders;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Uniform;
import dev.oxp.workspace.assets.UniformBinding;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;

@RulePage(
    summary = "A uniform is bound to a property that the game does not permit.",
    why =
        """
        Shaders can follow only a fixed list of properties, whose names are not those that scripts use.
        Some belong to ships alone, and some to visual effects. For any other, the game logs a
        message and leaves the uniform at 0.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            uniforms = { uTime = "universalTim"; };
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
            uniforms = { uTime = "universalTime"; };
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        uniform float uTime;
        void main() { gl_FragColor = vec4(sin(uTime)); }
        """)
public final class UnknownBinding implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      for (Uniform uniform : material.uniforms()) {
        if (material.mayUse(uniform.variable())) {
          uniform.property().ifPresent(name -> check(file, material.owner(), uniform, name));
        }
      }
    }
  }

  private static void check(FileCheck file, String owner, Uniform uniform, String name) {
    Value written = uniform.field(Uniform.BINDING);
    UniformBinding binding = UniformBinding.named(name).orElse(null);
    String effect = ", so " + Wording.code(uniform.variable()) + " gets no value.";
    if (binding == null) {
      List<String> permitted =
          UniformBinding.ALL.stream()
              .filter(b -> b.owners().contains(owner))
              .map(UniformBinding::name)
              .toList();
      String advice =
          Values.number(written).isPresent()
              ? " A constant like this needs a dictionary with a `type` and a `value`."
              : "";
      file.warning(
              written.span(), "A shader cannot be bound to " + Wording.code(name) + effect + advice)
          .suggest(written, Spelling.nearestOrLonger(name, permitted));
    } else if (!binding.owners().contains(owner)) {
      file.warning(
          written.span(),
          "%s is a binding for %ss, not %ss%s"
              .formatted(Wording.code(name), binding.owners().get(0), owner, effect));
    } else if (binding.since().isAfter(file.workspace().game().release())) {
      file.warning(
          written.span(), Wording.code(name) + " needs Oolite " + binding.since() + effect);
    }
  }
}
