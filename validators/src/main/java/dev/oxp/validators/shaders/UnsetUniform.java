package dev.oxp.validators.shaders;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.glsl.Shader.Port;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

@RulePage(
    summary = "A shader uses a uniform that its material does not set.",
    why =
        """
        Such a uniform is 0, and a sampler reads the first texture. Set it under `uniforms`, or give it
        a value where the shader declares it. It is a warning where a texture of the material goes
        unread as a result, and otherwise advice, since 0 may be what is wanted.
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
public final class UnsetUniform implements Rule {

  @Override
  public void checkFile(FileCheck file) {
    Set<List<Object>> said = new HashSet<>();
    for (ShaderMaterial material : ShaderMaterial.in(file)) {
      List<Port> unset = unset(material);
      List<String> names = unset.stream().map(Port::name).distinct().toList();
      boolean losesTexture = unset.stream().anyMatch(Port::isSampler) && hasUnreadTexture(material);
      if (material.isWhole()
          && !names.isEmpty()
          && said.add(List.of(names, losesTexture, material.shaders().toList()))) {
        file.report(
            losesTexture ? Severity.WARNING : Severity.INFO,
            material
                .body()
                .entry("uniforms")
                .map(e -> e.getKey().span())
                .orElse(material.span(ShaderMaterial.VERTEX)),
            "The shaders use %s, which this material does not set and so leaves at 0."
                    .formatted(Wording.series(names, "and"))
                + (losesTexture
                    ? " A sampler at 0 reads the first texture, and a later one goes unread."
                    : ""));
      }
    }
  }

  /** Leaves out those that a misspelt entry is meant for, and a sampler for which 0 is right. */
  private static List<Port> unset(ShaderMaterial material) {
    Set<String> misspelt =
        material.unknownUniforms().stream()
            .flatMap(s -> material.meantBy(s).stream())
            .collect(toSet());
    List<Port> unset =
        material.unset().stream()
            .filter(port -> !port.hasDefault() && !misspelt.contains(port.name()))
            .distinct()
            .toList();
    boolean isFirstTexture =
        unset.stream().filter(Port::isSampler).count() == 1
            && material.textureCount() > 0
            && !indices(material).contains(0);
    return unset.stream().filter(port -> !(isFirstTexture && port.isSampler())).toList();
  }

  private static boolean hasUnreadTexture(ShaderMaterial material) {
    Set<Integer> read = indices(material);
    return IntStream.range(1, material.textureCount()).anyMatch(index -> !read.contains(index));
  }

  private static Set<Integer> indices(ShaderMaterial material) {
    return material.uniforms().stream()
        .filter(uniform -> material.used(uniform.variable()).filter(Port::isSampler).isPresent())
        .flatMap(uniform -> uniform.number().stream())
        .map(Double::intValue)
        .collect(toSet());
  }
}
