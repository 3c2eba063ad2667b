package dev.oxp.validators.shaders;

import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Uniform;
import java.util.Optional;

@RulePage(
    summary = "A sampler's number is not that of any of the material's textures.",
    why =
        """
        The `textures` of a material are numbered from 0. With any other number, the shader reads
        nothing, or whichever texture another material left there.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            textures = ("lamp.png");
            uniforms = { uSkin = { type = texture; value = 1; }; };
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        uniform sampler2D uSkin;
        void main() { gl_FragColor = texture2D(uSkin, vec2(0.5)); }
        //- Textures/lamp.png
        """,
    right =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
            textures = ("lamp.png");
            uniforms = { uSkin = { type = texture; value = 0; }; };
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        uniform sampler2D uSkin;
        void main() { gl_FragColor = texture2D(uSkin, vec2(0.5)); }
        //- Textures/lamp.png
        """)
public final class TextureIndex implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      // A value that is no list has its own message.
      if (material.isWhole()
          && material.body().value("textures").map(Array.class::isInstance).orElse(true)) {
        check(file, material);
      }
    }
  }

  private static void check(FileCheck file, ShaderMaterial material) {
    int count = material.textureCount();
    for (Uniform uniform : material.uniforms()) {
      int index = uniform.number().orElse(0.0).intValue();
      if (uniform.number().isEmpty()
          || !uniform.sent().equals(Optional.of("int"))
          || material.used(uniform.variable()).filter(Port::isSampler).isEmpty()
          || (index >= 0 && index < count)) {
        continue;
      }
      file.warning(
          uniform.field("value").span(),
          "There is no texture %d for %s to read: this material lists %s."
              .formatted(
                  index,
                  Wording.code(uniform.variable()),
                  count == 0
                      ? "no `textures`"
                      : Wording.count(count, "texture") + ", numbered from 0"));
      if (count == 0) {
        return;
      }
    }
  }
}
