package dev.oxp.validators.shaders;

import static dev.oxp.validators.Fixture.assertFixes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntForFloatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          //                                       | x = 1;                                            | warning
          //                                       | if (x > n) discard;                               | warning
          //                                       | x = pow(x, 2);                                    | warning
          float f() { return 0; }                  | x = f();                                          | warning
          '#define HALF(a) a / 2'                  | x = HALF(x);                                      | warning
          '#version 110'                           | x = 1;                                            | warning
          '#version 120'                           | x = 1;                                            |
          '#extension GL_EXT_gpu_shader4 : enable' | x = 1;                                            |
          //                                       | x = float(n) + vec2(1, 2)[0] + 1e-3;              |
          //                                       | n = max(n, 2) * OO_TEXTURE_UNIT_COUNT + __LINE__; |
          //                                       | if (any(equal(ivec2(n), ivec2(1)))) discard;      |
          int f(int a) { return a; }               | n = f(2);                                         |
          //                                       | x = 1 +;                                          |
          """)
  void findsAnIntOnlyWhereAFloatIsNeeded(String head, String code, @Nullable String severity) {
    String pack =
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = { vertex_shader = "a.vs"; fragment_shader = "a.fs"; }; }; }; }
        //- Shaders/a.vs
        void main() { gl_Position = ftransform(); }
        //- Shaders/a.fs
        %s
        void main() { float x = 0.0; int n = 1; %s gl_FragColor = vec4(x); }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("int-for-float", pack.formatted(head, code)));
  }

  @Test
  void wrapsWhatIsNotALiteral() {
    String pack =
        """
        //- Config/effectdata.plist
        { glow = { shaders = { Hull = { vertex_shader = "a.vs"; fragment_shader = "a.fs"; }; }; }; }
        //- Shaders/a.vs
        void main() { gl_Position = ftransform(); }
        //- Shaders/a.fs
        void main() { int n = 1; gl_FragColor = gl_Color * %s; }
        """;
    assertFixes(pack.formatted("(n + 1)"), pack.formatted("float((n + 1))"));
  }
}
