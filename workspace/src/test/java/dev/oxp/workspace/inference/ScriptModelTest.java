package dev.oxp.workspace.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** Each script asks about the argument of its last call of {@code log}. */
class ScriptModelTest {
  @TempDir Path folder;
  private ScriptModel model;

  private AstNode asked(String path, String... files) throws IOException {
    Path pack = folder.resolve("a.oxp");
    for (int i = 0; i < files.length; i += 2) {
      Files.createDirectories(pack.resolve(files[i]).getParent());
      Files.writeString(pack.resolve(files[i]), files[i + 1]);
    }
    Workspace workspace = Workspace.open(pack, Game.BUILT_IN, List.of());
    PackFile file = workspace.subjects().get(0).file(path).orElseThrow();
    model = ScriptModel.of(workspace, file);
    return Script.of(file)
        .nodes(FunctionCall.class)
        .filter(call -> Ast.callee(call).equals("log"))
        .reduce((a, b) -> b)
        .orElseThrow()
        .getArguments()
        .get(0);
  }

  private AstNode asked(String code) throws IOException {
    return asked("Config/script.js", "Config/script.js", code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          number @ this.f = function () { var a = "x"; a = 1; log(a); };
          string | number @ this.f = function (c) { var a = "x"; if (c) { a = 1; } log(a); };
          Station | null @ log(system.mainStation);
          Station | PlayerShip @ log(system.mainStation || player.ship);
          Station @ this.f = function () { var a = system.mainStation; if (!a) { return; } log(a); };
          Ship @ this.shipDied = function (whom) { if (whom && whom.isShip) { log(whom); } };
          string @ this.f = function (a) { if (typeof a === "string") { log(a); } };
          string (damage type) @ this.shipDied = function (whom, why) { log(why); };
          number (system ID)[] @ log([system.ID].slice(0));
          Vector3D[] @ log(system.allShips.map(function (ship) { return ship.position; }));
          Sun | null @ this.$get = function () { return system.sun; }; log(this.$get());
          Clock @ this.$a = function (c) { this.$b(c); }; this.$b = function (c) { log(c); }; this.$a(clock);
          { pay, done } @ this.$job = { pay: 1 }; this.$job.done = true; log(this.$job);
          number @ this.$tick = function (delta) { log(delta); }; addFrameCallback(this.$tick.bind(this));
          Script @ this.$t = new Timer(this, function () { log(this); }, 1);
          any @ this.f = function (lib) { var a = { b: 1 }; lib.change(a); log(a.b); };
          any @ this.$unused = function (a) { log(a); };
          number | string @ this.f = function (c) { var a = 1; outer: for (;;) { while (c) { a = "x"; continue outer; } break; } log(a); };
          """)
  void types(String expected, String code) throws IOException {
    AstNode node = asked(code);
    assertEquals(
        expected, TypeNames.spell(model.type(node)).replaceAll("^\\((.*)\\)\\[]$", "$1[]"));
  }

  @Test
  void valuesFlowBetweenScripts() throws IOException {
    AstNode node =
        asked(
            "Scripts/b.js",
            "Config/world-scripts.plist",
            "(a.js, b.js)",
            "Scripts/a.js",
            "this.name = 'A'; this.$day = 60 * 60 * 24; this.$days = function () { return 3 *"
                + " this.$day; };",
            "Scripts/b.js",
            "this.name = 'B'; log(worldScripts.A.$days() + ' s');");
    assertEquals(Optional.of("259200 s"), model.constants().string(node));
  }

  @Test
  void aValueThatVariesIsNoConstant() throws IOException {
    AstNode node = asked("this.$n = 1; this.f = function () { this.$n++; log(this.$n); };");
    assertEquals(Optional.empty(), model.constants().value(node));
  }

  @Test
  void aDefinitionIsFoundThroughVariables() throws IOException {
    AstNode node = asked("this.f = function () { var a = [1], b = a; log(b); };");
    assertEquals("[1]", model.definition(node).toSource());
  }

  @ParameterizedTest
  @CsvSource({"station, Station", "trader, Ship"})
  void theShipIsAStationWhereShipdataSaysSo(String role, String type) throws IOException {
    AstNode node =
        asked(
            "Scripts/s.js",
            "Scripts/s.js",
            "log(this.ship);",
            "Config/shipdata.plist",
            "{ base = { is_template = yes; script = s.js; }; a = { like_ship = base; roles = "
                + role
                + "; }; }");
    assertEquals(type, TypeNames.spell(model.type(node)));
  }
}
