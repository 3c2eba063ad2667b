package dev.oxp.dsl.glsl;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderTest {
  private static Shader.Port port(String code) {
    Shader shader = Shader.read("uniform vec4 other, u;\n" + code.replace('~', '\n')).orElseThrow();
    return shader.port(Shader.Qualifier.UNIFORM, "u").orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | void main() { u.xy *= 2.0; }
          2 | void main() { ++u[int(x)]; if (x) y = 1; else u = y; }
          0 | void main() { if (u.x == 1.0 && u.y >= 0.0) s.u = u; /* u = x; */ } // u = x;
          0 | void main() { vec4 a = f(1, 2), u; u = a; }
          0 | void f(in float a, inout vec4 u) { u = x; }
          1 | void f(vec4 u) { u = x; } void main() { { vec4 u; } u = x; }
          1 | void main() { vec4 a = f(x, u); u = a; }
          1 | ~#define SET(v) v = x~void main() { SET(u); }
          0 | ~#define u local~void main() { u = x; }
          0 | void main() {~#ifndef IS_OOLITE~u = x;~#endif~}
          0 | void main() {~#ifdef OO_REDUCED_COMPLEXITY~#if 1~u = x;~#else~u = x;~#endif~#endif~}
          1 | ~#define N 2~void main() {~#if N < 2~#elif defined(N) && !M~u = x;~#else~u = x;~#endif~}
          """)
  void findsTheWritesThatAreCompiled(int writes, String code) {
    assertEquals(writes, port(code).writes().size());
  }

  @Test
  void aUseCountsOnlyWhereMainLeads() {
    assertFalse(port("vec4 f() { return u; } void main() {}").isUsed());
    assertTrue(port("vec4 f() { return u; } void main() { f(); }").isUsed());
    assertTrue(port("void main() { vec4 u = normalize(u); }").isUsed());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#ifdef GL_ARB_shader_texture_lod\n#endif",
        "#if OO_TEXTURE_UNIT_COUNT > 4\n#endif",
        "#if 1",
        "#endif",
        "void main() {",
        "uniform float a uniform float b;",
        "in vec2 place;"
      })
  void doesNotGuess(String source) {
    assertEquals(Optional.empty(), Shader.read(source));
  }

  @Test
  void givesUpOnMacrosThatExplode() {
    String macros =
        IntStream.range(0, 40)
            .mapToObj(i -> "#define M%d M%d M%d\n".formatted(i, i + 1, i + 1))
            .collect(joining());
    assertEquals(Optional.empty(), Shader.read(macros + "M0"));
  }
}
