package dev.oxp.validators.shaders;

import dev.oxp.dsl.glsl.Shader;
import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.glsl.Shader.Qualifier;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.packs.PackFile;

@RulePage(
    summary = "A shader assigns to a uniform, an attribute or an incoming varying.",
    why =
        """
        GLSL makes these read-only. Some drivers let it pass, so the pack may work for its author, but
        the others refuse the shader and the game falls back on a plain material. Copy the value to a
        local variable, and change that.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
        }; }; }; }
        //- Shaders/lamp.vertex
        varying vec4 vTint;
        void main() { vTint = gl_Color; gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        varying vec4 vTint;
        void main() { vTint.a = 1.0; gl_FragColor = vTint; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
        }; }; }; }
        //- Shaders/lamp.vertex
        varying vec4 vTint;
        void main() { vTint = gl_Color; gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        varying vec4 vTint;
        void main() { vec4 tint = vTint; tint.a = 1.0; gl_FragColor = tint; }
        """)
public final class WriteToShaderInput implements Rule {

  @Override
  public void checkPack(PackCheck pack) {
    for (PackFile file : pack.pack().files()) {
      if (file.isShader()) {
        Assets.shader(file).ifPresent(shader -> check(pack, file, shader));
      }
    }
  }

  private static void check(PackCheck pack, PackFile file, Shader shader) {
    for (Port port : shader.ports().values()) {
      String what =
          switch (port.qualifier()) {
            case UNIFORM -> "a uniform";
            case ATTRIBUTE -> "an attribute";
            case VARYING -> "a varying from the vertex shader";
          };
      String message =
          "%s is %s and so read-only: many drivers refuse a shader that assigns to it. Change a local copy."
              .formatted(Wording.code(port.name()), what);
      if (port.qualifier() != Qualifier.VARYING || shader.isFragment()) {
        port.writes()
            .forEach(span -> AssetUses.report(pack, file, Severity.WARNING, span, message));
      }
    }
  }
}
