package dev.oxp.validators.shaders;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.validators.Fixture;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaderRulesTest {
  private static final String PLAIN_VERTEX = "void main() { gl_Position = ftransform(); }";

  private static List<String> findings(String material, String vertex, String fragment) {
    return Fixture.findings(
            """
            //- Config/shipdata.plist
            { lamp = { like_ship = "adder"; materials = { Hull = {
              vertex_shader = lamp; fragment_shader = lamp; textures = ("a.png", "a.png"); %s
            }; }; }; }
            //- Textures/a.png
            //- Shaders/lamp.vertex
            %s
            //- Shaders/lamp.fragment
            %s
            """
                .formatted(material, vertex, fragment))
        .stream()
        .map(d -> d.severity().label() + " " + d.rule())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          float u       | u = 1.5                                          |
          bool u        | u = isCloaked                                    |
          vec4 u        | u = laserColor                                   |
          mat4 u        | u = orientation                                  |
          vec4 u        | u = { binding = orientation; asMatrix = no; }    |
          vec4 u        | u = { type = randomUnitVector; }                 |
          float u = 1.0 | u = 2; spare = 1                                 | info unknown-uniform
          int u         | u = 0                                            |
          int u         | u = 1                                            | warning wrong-uniform-type
          float u       | u = fuel                                         | warning wrong-uniform-type
          vec3 u        | u = velocity                                     | warning wrong-uniform-type
          vec4 u        | u = orientation                                  | warning wrong-uniform-type
          float u       | u = shaderFloat1                                 | warning unknown-binding
          vec4 u        | u = "1 0 0"                                      | warning unknown-binding
          vec4 u        | u = (1, 0, 0)                                    | warning invalid-uniform
          float u       | u = { type = float; binding = energy; }          | warning invalid-uniform
          """)
  void holdsAUniformToItsDeclaration(String declared, String given, @Nullable String found) {
    assertEquals(
        Stream.ofNullable(found).toList(),
        findings(
            "uniforms = { " + given + "; };",
            PLAIN_VERTEX,
            "uniform " + declared + "; void main() { gl_FragColor = vec4(u == u); }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b = { type = texture; value = 1; }; |
          b = { type = texture; value = 2; }; | warning texture-index
          b = 1;                              | warning wrong-uniform-type
          a = { type = texture; value = 0; }; | warning unset-uniform
          """)
  void followsSamplersToTheirTextures(String given, @Nullable String found) {
    assertEquals(
        Stream.ofNullable(found).toList(),
        findings(
            "uniforms = { " + given + " };",
            PLAIN_VERTEX,
            "uniform sampler2D a, b; uniform float uGloss, idle; void main() {"
                + " gl_FragColor = texture2D(a, vec2(uGloss)) + texture2D(b, vec2(0.0)); }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          varying vec4 v; | v = gl_Color;     |
          varying vec4 v; | v.x = 1.0;        |
          varying vec4 v; | ;                 | warning missing-varying
          varying vec3 v; | v = gl_Color.rgb; | warning missing-varying
          vec4 v;         | v = gl_Color;     | warning missing-varying
          """)
  void followsAVaryingBetweenTheShaders(String declared, String set, @Nullable String found) {
    assertEquals(
        Stream.ofNullable(found).toList(),
        findings(
            "",
            declared + " void main() { " + set + " gl_Position = ftransform(); }",
            "varying vec4 v, idle; void main() { gl_FragColor = v; }"));
  }

  @Test
  void anEffectHasItsOwnBindingsAndTheGamesShaderMayUseAnyUniform() {
    assertFindings(
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = {
          vertex_shader = "oolite-tangent-space-vertex.vertex";
          fragment_shader = "glow.fragment";
          uniforms = { a = shaderFloat1; elsewhere = 1;
            b = flightSpeed; };
                ^^^^^^^^^^^ warning unknown-binding: for ships, not effects
        }; }; }; }
        //- Shaders/glow.fragment
        uniform float a, b;
        varying vec2 vTexCoord;
        void main() {
          a = 1.0;
          ^ warning write-to-shader-input: a uniform
          gl_FragColor = vec4(vTexCoord, a, b);
        }
        """);
  }

  @Test
  void addsTheReferenceCompilersFirstError() {
    assumeTrue(Glslang.PROGRAM.isPresent());
    assertFindings(
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = { vertex_shader = "a.vs"; fragment_shader = "a.fs"; }; }; }; }
        //- Shaders/a.vs
        #include "a.fs"
        ^^^^^^^^^^^^^^^ warning shader-compile-error: invalid directive
        //- Shaders/a.fs
        void main() {
        gl_FragColor = tint * float(IS_OOLITE);
        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ warning shader-compile-error: 'tint' : undeclared
        }
        //- Shaders/spare.fs
        nonsense
        ^file info unused-file
        """);
  }
}
