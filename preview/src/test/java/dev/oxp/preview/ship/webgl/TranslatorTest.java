package dev.oxp.preview.ship.webgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          float a = 1 / 2;                            → float a = float(1 / 2);
          float a = 2 * 1.0e-3;                       → float a = float(2) * 1.0e-3;
          ivec2 i; vec2 v = vec2(1) * i.yx + i.x;     → ivec2 i; vec2 v = vec2(1) * vec2(i.yx) + float(i.x);
          float a = pow(2., -3);                      → float a = pow(2., float(-3));
          bool b = 1. > 0 ^^ 1 > 0;                   → bool b = 1. > float(0) ^^ 1 > 0;
          float a = true ? 1 : .5;                    → float a = true ? float(1) : .5;
          float a[2] = float[2](1, 2.); a[0] += 1;    → float a[2] = float[2](float(1), 2.); a[0] += float(1);
          struct S { int n; float f; } s = S(1, 2); s.n = 3; → struct S { int n; float f; } s = S(1, float(2)); s.n = 3;
          float i; { int i; i = 1; } i = 1;           → float i; { int i; i = 1; } i = float(1);
          for (int i = 0; i < 2; i++) if (true) ; else i += 1; → for (int i = 0; i < 2; i++) if (true) ; else i += 1;
          float x; const float y = x;                 → float x; float y = x;
          float a = (int) -1.5 * 2.;                  → float a = float(int(-1.5)) * 2.;
          float flat = round(1.);                     → float oxp_flat = round(1.);
          """)
  void statements(String written, String expected) {
    assertTranslates("void f() {" + written + "}", "void f() {" + expected + "}");
  }

  @Test
  void callsChooseAmongOverloads() {
    assertTranslates(
        "float f(int a) { return a; } int f(float a, int b); void g() { f(1); f(1, 2); }",
        "float f(int a) { return float(a); } int f(float a, int b); void g() { f(1); f(float(1),"
            + " 2); }");
  }

  @Test
  void globalsGetTheirValuesBeforeMain() {
    String out =
        fragment(
            "uniform float given = 1., other = 2.; uniform float unset = 3.; float a = unset, b ="
                + " 1.;",
            Set.of("given", "other"));
    assertEquals(
        tight(
            "uniform float given, other; float unset = 3.; float a, b = 1.; void oxp_start0() { a ="
                + " unset; }void main() { oxp_begin(); oxp_start0(); oxp_main(); oxp_end(); }"),
        tight(out));
  }

  @Test
  void directivesAreThoseOfTheGameAndLinesStay() {
    String out =
        fragment(
            """
            #version 120
            #if IS_OOLITE && OO_TEXTURE_UNIT_COUNT > 4 && __VERSION__ >= 120 && !defined(GL_EXT_x)
            varying vec2 kept;
            #else
            varying vec2 dropped;
            #endif
            """,
            Set.of());
    assertEquals(List.of("", "", "in vec2 kept ;"), out.lines().limit(3).toList());
    assertTrue(Translator.translate("", "#if 1", Set.of()).isEmpty());
  }

  @Test
  void whatItCannotReadIsLeftToTheCompiler() {
    assertTranslates("void f() { float a = ; }", "void f() { float a = ; }");
    String deep = "float a = " + "(".repeat(50_000) + "1";
    assertTranslates(deep, deep);
  }

  private static void assertTranslates(String written, String expected) {
    String out = fragment(written, Set.of());
    assertEquals(tight(expected), tight(out.substring(0, out.lastIndexOf("void main"))));
  }

  private static String fragment(String text, Set<String> given) {
    String all = Translator.translate("", text, given).orElseThrow().fragment();
    return all.substring(all.indexOf("#line 1\n") + "#line 1\n".length());
  }

  private static String tight(String code) {
    return code.replaceAll("\\s+", "");
  }
}
