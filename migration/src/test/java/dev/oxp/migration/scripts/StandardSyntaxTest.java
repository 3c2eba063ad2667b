package dev.oxp.migration.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each piece sets {@code r}, which the self-check's run compares before and after. */
class StandardSyntaxTest {
  private static String script(String code) {
    return "this.name = 'a';\nthis.startUp = function () {\n\tvar r = 0;\n\t%s\n\tmissionVariables.r = r;\n};\n"
        .formatted(code);
  }

  private static MigrationFixture migrate(String code) {
    return MigrationFixture.migrate(new StandardSyntax(), "//- Config/script.js\n" + script(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          const a = 1, b = 2; r = a + b; → var a = 1, b = 2; r = a + b;
          for (let i = 0; i < 3; i++) r += i; for (let i = 0; i < 2; i++) r += i; → for (var i = 0; i < 3; i++) r += i; for (var i = 0; i < 2; i++) r += i;
          for (let i = 0; i < 3; i++) for (let i = 0; i < 2; i++) r++; → for (var i2 = 0; i2 < 3; i2++) for (var i3 = 0; i3 < 2; i3++) r++;
          { let r = 5; r++; } → { var r2 = 5; r2++; }
          { let system = 5; } r = system.ID; → { var system2 = 5; } r = system.ID;
          while (r < 3) { let seen; r += seen ? 9 : 1; seen = 1; } → while (r < 3) { var seen = undefined; r += seen ? 9 : 1; seen = 1; }
          while (r < 3) { let n = 2; [1].forEach(function () { r += n; }); } → while (r < 3) { var n = 2; [1].forEach(function () { r += n; }); }
          r = (function (n) 2 * n)(4); → r = (function (n) { return 2 * n; })(4);
          r = ({ get a() this }).a.b; → r = ({ get a() { return this; } }).a.b;
          var o = {a: 1}; for each (let v in o) r += v; → var o = {a: 1}; for (var vKey in o) { var v = o[vKey]; r += v; }
          if (r) for each (r in [4]) r++; else r = 2; → if (r) { var rList = [4]; for (var rKey in rList) { r = rList[rKey]; r++; } } else r = 2;
          var p = [1, [2], 3]; var [a, [b], , d] = p; r = a + b; → var p = [1, [2], 3]; var a = p[0], b = p[1][0], d = p[3]; r = a + b;
          var {ID: n, name} = system; r = n + name; → var n = system.ID, name = system.name; r = n + name;
          var a = 1; if (a) [a, r] = [r, a]; → var a = 1; if (a) { var parts = [r, a]; a = parts[0]; r = parts[1]; }
          r = (function ([a, b]) a - b)([5, 2]); → r = (function (parts) { var a = parts[0], b = parts[1]; return a - b; })([5, 2]);
          var l = [1, 2]; r = [n * n for each (n in l) if (n > 1)]; → var l = [1, 2]; r = l.filter(function (n) { return n > 1; }).map(function (n) { return n * n; });
          r = [k for (k in {a: 1})]; → r = Object.keys({a: 1}).map(function (k) { return k; });
          let (z = 2) { r = z; } → { var z = 2; r = z; }
          var [a, /* rest */ b] = [1, 2 /* two */]; r = b; → var parts = [1, 2 /* two */], a = parts[0], b = parts[1] /* rest */; r = b;
          var o = [1]; for each (r /* item */ in o) {} → var o = [1]; for (var rKey in o /* item */) {r = o[rKey]; }
          var o = {r: 4}; { let {r} = o; o.n = r; } r = o.n; → var o = {r: 4}; { var r2 = o.r; o.n = r2; } r = o.n;
          r = let (z = 3) z * z; → r = (function (z) { return z * z; }).call(this, 3);
          try { throw 2; } catch (e if e == 1) { r = 1; } catch (e) { r = e; } → try { throw 2; } catch (e) { if (e == 1) { r = 1; } else { r = e; } }
          try { throw 1; } catch (e if e == 1) { r = 1; } → try { throw 1; } catch (e) { if (e == 1) { r = 1; } else { throw e; } }
          """)
  void writesEs5(String before, String after) {
    MigrationFixture migrated = migrate(before);
    assertEquals("", migrated.left());
    assertEquals(script(after), migrated.text("Config/script.js"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '#',
      textBlock =
          """
          var f = []; while (r++ < 2) { let n = r; f.push(function () { return n; }); } → each turn of the loop
          const n = 1; n = 2; → assigns to it
          { let n = 1; eval('n'); } → `with` or `eval`
          function g() { yield 1; } for each (r in g()) {} → generator
          try { } catch (a if a) { } catch (b) { } → one name
          var a; r = ([a] = [1]); → Name the whole
          let (r = r + 1) { log(r); } → names of their own
          """)
  void leavesWhatWouldChange(String code, String reason) {
    MigrationFixture migrated = migrate(code);
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains(reason), migrated.left());
  }

  @Test
  void keepsCommentsAndLineEnds() {
    String before = "try {\n\t\tthrow 1;\n\t} catch (e if e == 1) { // One.\n\t\tr = e;\n\t}";
    String after =
        String.join(
            "\n\t",
            "try {",
            "\tthrow 1;",
            "} catch (e) {",
            "\tif (e == 1) { // One.",
            "\t\tr = e;",
            "\t} else {",
            "\t\tthrow e;",
            "\t}",
            "}");
    assertEquals(
        script(after).replace("\n", "\r\n"),
        MigrationFixture.migrate(
                new StandardSyntax(),
                "//- Config/script.js\n" + script(before).replace("\n", "\r\n"))
            .text("Config/script.js"));
  }

  @Test
  void addsNoVariableThatAllPacksWouldShare() {
    MigrationFixture migrated =
        MigrationFixture.migrate(
            new StandardSyntax(), "//- Config/script.js\nvar [a, b] = [1, 2];\n");
    assertEquals("", migrated.changes());
    assertTrue(migrated.left().contains("Name the whole"), migrated.left());
  }
}
