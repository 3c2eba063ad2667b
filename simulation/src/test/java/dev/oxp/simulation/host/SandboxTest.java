package dev.oxp.simulation.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  @TempDir Path folder;

  @Test
  void hasNoWayOut() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            ["java", "Packages", "JavaAdapter", "JavaImporter", "importClass", "getClass", "load", "readFile", "Continuation"]
              .forEach(function (name) { expect(typeof global[name]).toBe("undefined"); });
            expect(player.getClass).toBe(undefined);
            try { system.addShips(); } catch (e) { expect(e.javaException).toBe(undefined); expect(e.rhinoException).toBe(undefined); }
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) { try { for (;;) { player.credits; } } catch (e) {} finally {} }",
        "(function again() { try { again(); } catch (e) { again(); } })();",
        "(function again() { [1].forEach(again); })();",
        "(function again() { try { again(); } finally { log('left'); } })();",
        "this.consoleMessageReceived = function (text) { player.consoleMessage(+text + 1); };"
            + " player.consoleMessage(0);",
        "(function again() { new Timer({}, again, 0); new Timer({}, again, 0); })();",
        "(function again() { addFrameCallback(again); })();",
        "var s = 'x'; for (var i = 0; i < 40; i++) { s += s; } log(s);",
        "var s = 'x'; for (var i = 0; i < 31; i++) { s += s; } s.indexOf('y');",
        "this.shipSpawned = function () { system.addShips('pirate', 2, [0, 0, 9e6]); };",
        "var all = []; for (;;) { all.push(new Array(2e4).join('0123456789')); }"
      })
  void endsARunawayAtItsLine(String code) throws Exception {
    assertEquals(
        List.of("error runaway-script script.js:2"),
        Stage.ofScript(folder, "this.startUp = function () {\n" + code + "\n};").findings(0));
  }

  @Test
  void aScriptCanCatchEndlessRecursionAndGoOn() throws Exception {
    Stage.ofScript(
            folder,
            """
            function down(n) { return n ? down(n - 1) + 1 : 0; }
            this.startUp = function () { try { down(-1); } catch (e) { log(e.name + down(2500)); } };
            """)
        .passes("expect(game.log).toEqual(['InternalError2500']);");
  }

  @Test
  void endsATestThatWaitsForEver() throws Exception {
    assertTrue(
        Stage.ofScript(folder, "")
            .test("for (;;) game.wait(0);")
            .failure()
            .orElseThrow()
            .message()
            .contains("on and on"));
  }

  @Test
  void scopesAsTheGameDoes() throws Exception {
    Stage.ofScript(
            folder,
            """
            var shared = 1; function helper() { return 2; } const fixed = 3;
            this.$own = 4;
            this.$self = function () { return this; };
            this.$bare = function () { $own++; return [$own, $self() === this]; };
            this.$loop = function () { var all = []; for (var i = 0; i < 2; i++) { const twice = i * 2; all.push(twice); } return all; };
            """)
        .passes(
            """
            var a = worldScripts.a;
            expect([global.shared, global.helper(), global.fixed]).toEqual([1, 2, 3]);
            expect([a.shared, a.helper, global.$own]).toEqual([undefined, undefined, undefined]);
            expect(a.$bare()).toEqual([5, true]);
            expect(a.$loop()).toEqual([0, 2]);
            """);
  }

  @Test
  void strictnessDoesNotPassToWhatAScriptCalls() throws Exception {
    Stage.ofScript(
            folder,
            "this.shipLaunchedFromStation = this.$loose = function () { undeclared = 1; system.ID ="
                + " 3; };")
        .passes(
            "'use strict'; worldScripts.a.$loose(); game.reload(); game.launch();"
                + " expect(undeclared).toBe(1);");
  }

  @Test
  void aPacksAdditionsToTheLanguageLastThroughAReload() throws Exception {
    Stage.ofScript(
            folder,
            "String.prototype.$a = Array.prototype.$a = function () { return this.length; };\n"
                + "this.startUp = function () { log('ab'.$a() + 'a b'.split(' ').$a() +"
                + " system.planets.$a()); };")
        .passes(
            "delete String.prototype.$a; delete Array.prototype.$a; game.reload();"
                + " expect(game.log).toEqual(['5', '5']);");
  }

  @Test
  void hasTheGamesJavaScriptAndNoLaterOne() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            expect([typeof Map, typeof "".includes, typeof [].find, typeof Object.assign, typeof Math.trunc].join())
              .toBe("undefined,undefined,undefined,undefined,undefined");
            var sum = 0; for each (let part in [1, 2]) sum += part;
            var [first] = [x * 2 for each (x in [sum])];
            expect(first).toBe(6);
            expect(Array.slice("ab")).toEqual(["a", "b"]);
            expect(new Date() instanceof Date && Date.now() > 0 && Date.UTC(1970, 0, 1) === 0).toBe(true);
            """);
  }

  @Test
  void refusesAReadOnlyPropertyOnlyInStrictCode() throws Exception {
    assertEquals(
        List.of(),
        Stage.ofScript(folder, "this.startUp = function () { system.ID = 3; };").findings(0));
    assertEquals(
        List.of("error script-exception script.js:2"),
        new Stage(
                folder,
                """
                //- Config/script.js
                'use strict';
                this.startUp = function () { system.ID = 3; };
                """)
            .findings(0));
  }
}
