package dev.oxp.gamelink.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/** Rhino stands in for the game's engine. */
class LiveScriptTest {
  private static final String NAME = "'use strict'; this.name = 's';\n";

  @TempDir Path folder;
  private final Context context = Context.enter();
  private final Scriptable global = context.initStandardObjects();
  private LiveScript script;

  @AfterEach
  void leave() {
    context.close();
  }

  private String run(String code) {
    return Context.toString(context.evaluateString(global, code, "console", 1, null));
  }

  private PackFile file(String text) throws IOException {
    Path pack = Files.createTempDirectory(folder, "pack");
    Files.writeString(pack.resolve("script.js"), text);
    return PackReader.read(pack).file("script.js").orElseThrow();
  }

  private void load(String text) throws IOException {
    script = new LiveScript(file(text), "a.oxp/script.js");
    run("var global = this, s = {}, worldScripts = {s: s}; (function () {" + text + "\n}).call(s)");
  }

  private String save(String text) throws Exception {
    return String.join(
        "\n", script.update(file(text), code -> new GameConsole.Answer(run(code), false)));
  }

  @Test
  void onlyChangedFunctionsAreReplacedAndStateIsKept() throws Exception {
    String same = NAME + "this.n = 1; this.same = function () { return 0; };\n";
    load(same + "this.f = function () { return this.n; }; this.gone = function () {};");
    run("s.n = 5; delete s.same");
    assertEquals(
        "In the game, replaced `f` and `g`, and removed `gone`.",
        save(same + "// note\nthis.f = this.g = function () { return this.n * 2; };"));
    assertEquals("10,10,false,false", run("[s.f(), s.g(), 'same' in s, 'gone' in s]"));
  }

  @Test
  void anEditThatIsUndoneIsUndoneInTheGame() throws Exception {
    String first = NAME + "this.f = function () { return 1; };";
    load(first);
    assertEquals("", save(first + "\n"));
    save(first.replace("1", "2"));
    save(first);
    assertEquals("1", run("s.f()"));
  }

  @Test
  void aHelperThatIsGoneDoesNotTakeTheMemberOfItsNameWithIt() throws Exception {
    String rest = NAME + "this.startUp = function () { this.fare = 5; };";
    load(rest + "function fare() {}");
    run("s.startUp()");
    assertEquals("", save(rest));
    assertEquals("5", run("s.fare"));
  }

  @Test
  void whatCannotBeReplacedIsSaid() throws Exception {
    String first =
        "(function () { "
            + NAME
            + "var n = 1; function h() { return 1; }\n"
            + "this.f = function () { return n + 1; }; this.g = function () { var n = 1; return n;"
            + " };}).call(this);";
    load(first);
    String notes = save(first.replace("1", "2"));
    assertTrue(notes.startsWith("In the game, replaced `g`."), notes);
    assertTrue(notes.contains("`f` was not replaced: it uses `n`"), notes);
    assertTrue(notes.contains("`h` was not replaced: it is private"), notes);
    assertTrue(notes.contains("Code outside its functions has changed"), notes);
    assertEquals("2,2", run("[s.f(), s.g()]"));
    assertEquals("Nothing was replaced, as line 2 has a syntax error.", save(NAME + "this.g = );"));
  }

  @Test
  void eachShipsCopyIsChanged() throws Exception {
    load(NAME + "this.f = function () { return 1; };");
    run("worldScripts = {}; var system = {allShips: [], allVisualEffects: []};");
    String next = NAME + "this.f = function () { return 2; };";
    assertTrue(save(next).contains("no world script or ship is running it"));
    run("var t = {name: 's'}, u = {name: 'u'};");
    run("system.allShips = [{script: s}, {script: u, subEntities: [{script: t}]}]");
    assertTrue(save(next).startsWith("In 2 ships, replaced `f`."));
    assertEquals("2,2,false", run("[s.f(), t.f(), 'f' in u]"));
  }

  @Test
  void aLineOfOldCodeFollowsItsFunction() throws Exception {
    String function = "this.f = function () {\nreturn 1;\n};";
    load(NAME + function);
    save(NAME + "\n\n" + function);
    assertEquals(List.of(5, 5), List.of(script.lineNow(0, 3), script.lineNow(1, 5)));
  }
}
