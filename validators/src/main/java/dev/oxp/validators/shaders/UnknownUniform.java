package dev.oxp.validators.shaders;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Uniform;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A material sets a uniform that its shaders do not have.",
    why =
        """
        The game passes over such an entry in silence. That is harmless if it is a leftover, so it is a
        warning only where a shader uses a uniform of nearly the same name, which then gets no value.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            uniforms = { UTime = "universalTime"; };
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
public final class UnknownUniform implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    Set<List<Object>> said = new HashSet<>();
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      for (Uniform unknown : material.unknownUniforms()) {
        Value key = unknown.entry().getKey();
        String what = "The shaders have no uniform " + Wording.code(unknown.variable());
        Optional<String> meant = material.meantBy(unknown);
        if (meant.isPresent()) {
          file.warning(key.span(), what + ", so they never get this value.").suggest(key, meant);
        } else if (material.isUnderstood()
            && said.add(List.of(unknown.variable(), material.shaders().toList()))) {
          file.info(key.span(), what + ", so this does nothing.");
        }
      }
    }
  }
}
