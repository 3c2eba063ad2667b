package dev.oxp.validators.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.Fixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways of writing that work in the game, and that look like mistakes. */
class ScriptIdiomsTest {
  private static List<String> findings(String code) {
    return Fixture.findings(
            "//- Config/script.js\nthis.name = 'Tug';\nthis.startUp = function () { "
                + code
                + " };")
        .stream()
        .filter(found -> found.severity() != Severity.INFO)
        .map(found -> found.severity().label() + " " + found.rule())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var more = { clamp: log }; for (var k in more) Math[k] = more[k]; Math.clamp(1);",
        "var more = { warp: log }; for (var k in more) player.ship[k] = more[k];"
            + " player.ship.warp();",
        "['warp'].forEach(function (k) { Ship.prototype[k] = log; }); player.ship.warp();",
        "this.$tick = function () { if (this !== worldScripts.Tug) return; log(this.name); };"
            + " addFrameCallback(this.$tick);",
        "this.$tick = function () { log(this.name); }; ['$tick'].forEach(function (k) { this[k] ="
            + " this[k].bind(this); }, this); addFrameCallback(this.$tick);",
        "Object.defineProperty(Math, 'sign', { value: log }); Math.sign(1);",
        "Ship.prototype.__defineGetter__('load', log); log(player.ship.load.x);",
        "(function () { this.Shared = {}; })(); Shared.go();",
        "var g = (function () { return this; })(); g.Shared = {}; Shared.go();",
        "eval('var made = 1'); [1].forEach(function () { log(made); });",
        "if (this.$given) { log($given); }",
        "this.mission = { begin: log }; mission.begin();",
        "Ship.prototype.hasEquipment = Ship.prototype.equipmentStatus;"
            + " player.ship.hasEquipment('EQ_ECM');",
        "var all = system.planets; Array.prototype.push.apply(all, system.stations);"
            + " all[0].launchPolice();",
        "this.$all = system.planets; this.$all.push(system.mainStation);"
            + " this.$all[0].launchPolice();",
        "var count = 0; if (count > 0) { system.addShips('trader', count); }",
        "system.mainStation.setInterface('tug', { __proto__: player.ship.script.$base, title: 'a'"
            + " });",
        "var f = function (a, b) { if (a) { return 0; } return b.x; }; f(1);",
        "var f = function (a, b) { try { return b.x; } catch (e) { return a; } }; f(1);",
        "var f = function (a, b) { for (var k in a) { log(b[k]); } }; f({});",
        "this.$t = new Timer(this, log, 1, 1); this.$halt = function () { this.$t.stop(); };"
            + " this.$drop = function () { delete this.$t; };"
      })
  void nothingIsWrongWith(String code) {
    assertEquals(List.of(), findings(code));
  }

  @Test
  void aReturnThatTheCallerCannotChooseExcusesNoArgument() {
    assertEquals(
        List.of("warning wrong-argument-count"),
        findings(
            "var f = function (a, b) { if (!player.ship.docked) { return a; } return b.x; };"
                + " f(1);"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '"',
      textBlock =
          """
          warning | if (!worldScripts.Other) { return; } Other.go();
          warning | worldScripts.Other && Other.go();
          warning | var has = !!worldScripts.Other; if (has) { Other.go(); }
          warning | this.$has = !!worldScripts.Other; if (this.$has) { Other.go(); }
          warning | function isOld() { return oolite.compareVersion('1.80') > 0; } if (isOld()) { Other.go(); }
          warning | switch (oolite.versionString) { case '1.77': Other.go(); }
          warning | if (player.ship.setAI) { Other.go(); }
          warning | if (player.ship.fromTheFuture) { Other.go(); }
          warning | if ('fromTheFuture' in player.ship) { Other.go(); }
          warning | if (typeof Newer !== 'undefined') { Other.go(); }
          warning | if (false) { Other.go(); }
          warning | return; Other.go();
          warning | this['Oth' + 'er'] = {}; Other.go();
          warning | this.__proto__ = player.ship.script; Other.go();
          error | if (player.ship.docked) { Other.go(); }
          error | if (!player.ship.docked) { return; } Other.go();
          error | if (worldScripts.Other) { log('here'); } Other.go();
          error | function isRich() { return player.credits > 9; } if (isRich()) { Other.go(); }
          """)
  void whatMayNeverRunOrMayBeSuppliedIsNoError(String severity, String code) {
    assertEquals(List.of(severity + " undeclared-variable"), findings(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          out-of-range | system.addShips("trader", 100);
          missing-key | system.mainStation.setInterface("tug", { title: "a" });
          method-used-as-property | player.ship.fuel();
          wrong-argument-count | this.$timer = Timer(this, log, 1);
          """)
  void whatIsCaughtIsNoError(String rule, String code) {
    assertEquals(List.of("error " + rule), findings(code));
    assertEquals(
        List.of("warning " + rule), findings("try { " + code + " } catch (e) { log(e); }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          error | log(this);
          warning | worldScripts.A && worldScripts.A.$adopt(this);
          """)
  void aScriptThatHandsItselfOutMayGainMembers(String severity, String code) {
    assertEquals(
        List.of(severity + " undefined-script-member"),
        findings(code + " worldScripts.Tug.$given();"));
  }
}
