package dev.oxp.validators.shaders;

import dev.oxp.dsl.glsl.Shader;
import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.glsl.Shader.Qualifier;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A fragment shader reads a varying that its vertex shader does not supply.",
    why =
        """
        The vertex shader has to declare it with the same name and type, and assign to it. Otherwise
        most drivers refuse to link the two, and the game falls back on a plain material; the rest
        supply an arbitrary value. Each pair of shaders is reported once in a file.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
        }; }; }; }
        //- Shaders/lamp.vertex
        void main() { gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        varying vec2 vPlace;
        void main() { gl_FragColor = vec4(vPlace, 0.0, 1.0); }
        """,
    right =
        """
        //- Config/shipdata.plist
        { lamp = { like_ship = "adder"; shaders = { Hull = {
            vertex_shader = "lamp.vertex";
            fragment_shader = "lamp.fragment";
        }; }; }; }
        //- Shaders/lamp.vertex
        varying vec2 vPlace;
        void main() { vPlace = gl_MultiTexCoord0.st; gl_Position = ftransform(); }
        //- Shaders/lamp.fragment
        varying vec2 vPlace;
        void main() { gl_FragColor = vec4(vPlace, 0.0, 1.0); }
        """)
public final class MissingVarying implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    Set<List<Shader>> seen = new HashSet<>();
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      List<Shader> pair = material.shaders().toList();
      if (pair.size() < 2 || !seen.add(pair)) {
        continue;
      }
      Map<String, List<String>> byFault = new LinkedHashMap<>();
      pair.get(1)
          .ports(Qualifier.VARYING)
          // A varying that the shader assigns to is reported by another rule.
          .filter(port -> port.isUsed() && port.writes().isEmpty())
          .forEach(
              port ->
                  fault(pair.get(0), port)
                      .ifPresent(
                          f ->
                              byFault
                                  .computeIfAbsent(f, unused -> new ArrayList<>())
                                  .add(port.name())));
      byFault.forEach(
          (fault, names) ->
              file.warning(
                  material.span(ShaderMaterial.VERTEX),
                  "The fragment shader reads %s, which this vertex shader %s."
                      .formatted(Wording.series(names, "and"), fault)));
    }
  }

  private static Optional<String> fault(Shader vertex, Port read) {
    Port given = vertex.port(Qualifier.VARYING, read.name()).orElse(null);
    if (given == null) {
      return Optional.of("does not declare, so most drivers refuse the pair");
    }
    if (!given.type().equals(read.type())) {
      return Optional.of(
          "declares as %s and not %s, so drivers refuse the pair"
              .formatted(Wording.code(given.type()), Wording.code(read.type())));
    }
    // Any use may be a write, through a function's out parameter.
    return given.isUsed() ? Optional.empty() : Optional.of("never sets, so the value is arbitrary");
  }
}
