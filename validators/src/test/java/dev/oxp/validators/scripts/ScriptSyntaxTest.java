package dev.oxp.validators.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.Fixture;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptSyntaxTest {
  private static List<String> errors(String code) {
    return Fixture.findings("//- Config/script.js\nthis.name = 'a'; var a, b, f;\n" + code).stream()
        .filter(found -> found.severity() != Severity.INFO)
        .map(found -> found.rule() + " " + found.start().line() + ": " + found.message())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (let i = 0; i < 2; i++) { let j = i; f(j); }",
        "for each (var item in a) f(item);",
        "f = function (x) x * 2;",
        "f = function () { if (a) { const c = 1; } return c; };",
        "f = function () { let a = 1; let a = 2; return a; };",
        "f = function () { let x = 1; var y; for (let x in a) { const z = x; } var y; };",
        "f([x * 2 for each (x in a) if (x)]);",
        "var [p, q] = a, {r: s, t} = b; [a, b] = [b, a]; f(p, q, s, t);",
        "try { f(); } catch (e if e instanceof TypeError) { f(e); }",
        "a = { get x() { return 1; }, set x(v) { f(v); }, class: 1, default: 2, }; f(a.class,"
            + " a.delete);",
        "f = function () { yield 1; };",
        "f((x for each (x in a)));",
        "for (const n = a.length; b < n; b++) f(b);",
        "try { f(); } catch ({message}) { f(message); }",
        "var c; [b, {x: c}] = a; var {p: {q}} = a; f(c, q);",
        "var r; ({r} = a); for each (r in a) f(r);",
        "let (k = 1) { f(k); }",
        "outer: for (;;) { continue outer; }",
        "a = /[/]\\d+/gy.test('x') ? 0x1F : 1e3;",
        "var of = 1, async = 2, await = 3; f(of, async, await);"
      })
  void theGameTakes(String code) {
    assertEquals(List.of(), errors(code));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(a.b::);", "a.b::;", "a = b::;", "a ? b :: 1;"})
  void aStrayDoubleColonIsAnErrorAndPrintsNothing(String code) {
    PrintStream before = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      theGameRefuses(code, "not valid JavaScript");
    } finally {
      System.setErr(before);
    }
    assertEquals("", printed.toString(UTF_8));
  }

  @Test
  void aScriptThatIsTooDeepToFollowSaysSo() {
    List<String> errors = errors("a = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + ";");
    assertEquals(1, errors.size());
    assertTrue(errors.get(0).startsWith("unreadable-file"), errors.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          f = (x) => x; | arrow function
          class Tug {} | A class
          for (var x of a) f(x); | for...of
          f(`a${b}`); | template string
          f = function (x = 1) {}; | default parameter
          f(...a); | Spread
          f = function (...rest) {}; | rest
          a = { b }; | without a value
          a = { go() {} }; | without `function`
          a = { [b]: 1 }; | invalid property
          a = b ** 2; | `**`
          a = b?.c; | `?.`
          a = b ?? 1; | `??`
          f = async function () {}; | `async`
          try { f(); } catch { } | `catch`
          f(a, b,); | comma
          function () {} | needs a name
          const c = 1; const c = 2; | declared twice
          f = function () { "use strict"; if (a) { function g() {} } }; | inside a block
          this.go = function { }; | not valid JavaScript
          for (const k in a) f(k); | not valid JavaScript
          a = 1_000; | number
          a = /x/s; | flag
          """)
  void theGameRefuses(String code, String reason) {
    List<String> errors = errors(code);
    assertEquals(1, errors.size(), code + errors);
    assertTrue(
        errors.get(0).startsWith("script-syntax 2: ") && errors.get(0).contains(reason),
        code + errors);
  }
}
