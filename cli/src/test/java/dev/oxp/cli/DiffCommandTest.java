package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
  private static final String SHIPS = "Config/shipdata.plist";
  private static final String SCRIPT = "Config/script.js";
  private static final String TUG =
      "{ tug = { like_ship = adder; roles = player; max_energy = 100; }; }";

  @TempDir Path folder;
  private PackFolder was;
  private PackFolder is;

  @BeforeEach
  void start() throws IOException {
    was = PackFolder.at(folder.resolve("old/a.oxp"));
    is = PackFolder.at(folder.resolve("new/a.oxp"));
  }

  private static Run diff(Path before, Path after, String format) {
    return Run.of("diff", "--game", "none", "--format", format, before, after);
  }

  private List<String> harms(Path before, Path after) {
    Run run = diff(before, after, "json");
    List<String> rules =
        run.each("rule").stream().filter(rule -> rule.startsWith("harms")).toList();
    assertEquals(run.each("severity").contains("error") ? 1 : 0, run.exit());
    return rules;
  }

  @Test
  void layoutOrderAndNotationAreNoChange() throws IOException {
    was.write(SHIPS, TUG);
    is.write(
        SHIPS,
        "// A tug\n{ \"tug\" = { max_energy = 100.0; roles = \"player\"; like_ship = adder; }; }");
    was.write(SCRIPT, "this.name = 'a'; this.$f = function () { return 1; }; this.$g = 2;");
    is.write(
        SCRIPT, "this.name = \"a\";\nthis.$g = 2\nthis.$f = function () {\n // One\n return 1\n}");
    is.write("Tests/a.js", "");
    assertEquals("No changes; no harm found.\n", diff(was.path(), is.path(), "text").out());
  }

  @Test
  void aChangeShowsBothValuesAndWantsANewVersion() throws IOException {
    was.write(SHIPS, TUG);
    is.write(SHIPS, TUG.replace("100", "150"));
    Run run = diff(was.path(), is.path(), "text");
    assertTrue(
        run.out().contains("changed ship tug\n            max_energy: 100 -> 150\n"), run.out());
    assertTrue(run.out().contains("warning[version-not-raised]"), run.out());
    assertEquals(0, run.exit());
    is.write(
        "manifest.plist",
        Files.readString(is.path().resolve("manifest.plist"))
            .replace("version = 1;", "version = 1.1;"));
    assertEquals(List.of(), diff(was.path(), is.path(), "json").each("rule"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Config/shipdata.plist | { tug = { like_ship = adder; roles = player; }; } | {} | harms-saved-game
          Config/shipdata.plist | { tug = { like_ship = adder; roles = player; }; } | { tug = { like_ship = adder roles = player; }; } | harms-saved-game
          Config/shipdata.plist | { tug = { like_ship = adder; roles = player; }; } | { tug = { like_ship = gone; roles = player; }; } | harms-saved-game
          Config/shipdata.plist | { adder-player = { like_ship = adder; roles = player; }; } | {} |
          Config/shipdata.plist | { tug = { like_ship = adder; roles = trader; }; } | {} | harms-other-pack
          Config/shipdata.plist | { tug = { like_ship = adder; roles = tow; }; } | { tug = { like_ship = adder; roles = trader; }; } | harms-other-pack
          Config/equipment.plist | ((1, 1, a, EQ_TOW, b)) | () | harms-saved-game
          Config/equipment.plist | ((1, 1, a, EQ_ECM, b)) | () |
          Config/trade-goods.plist | { rope = { name = Rope; }; } | {} | harms-saved-game
          Config/script.js | missionVariables.a_n += 1; | missionVariables.a_m += 1; | harms-saved-game
          Config/script.js | missionVariables.a_n += 1; | missionVariables.a_m = missionVariables.a_n; |
          Config/script.js | missionVariables.a_n += 1; | log(missionVariables["a_" + clock.days]); |
          Config/script.js | missionVariables.a_n = 1; | log(1); |
          Config/script.js | log(missionVariables.theirs); | log(1); |
          Config/script.js | this.name = "a"; this.$f = function () {}; | this.name = "a"; | harms-other-pack
          Config/script.js | this.name = "a"; this._f = this.startUp = function () {}; | this.name = "a"; |
          Config/script.js | this.name = "a"; | this.name = "b"; | harms-other-pack
          """)
  void whatIsTakenAwayIsJudged(String file, String before, String after, String rule)
      throws IOException {
    was.write(file, before);
    is.write(file, after);
    assertEquals(Stream.ofNullable(rule).toList(), harms(was.path(), is.path()));
  }

  @Test
  void aShipMayMoveToAnotherPackThatLoads() throws IOException {
    was.write(SHIPS, TUG);
    PackFolder other = PackFolder.at(folder.resolve("new/b.oxp"));
    other.write(SHIPS, TUG);
    assertEquals(List.of(), harms(folder.resolve("old"), folder.resolve("new")));
    other.write("requires.plist", "{ max_version = \"1.77\"; }");
    assertEquals(List.of("harms-saved-game"), harms(folder.resolve("old"), folder.resolve("new")));
  }

  @Test
  void aPackGoesWithTheOneThatItRequires() throws IOException {
    PackFolder.at(folder.resolve("old/library.oxp"));
    for (PackFolder pack : List.of(was, is)) {
      pack.write(SHIPS, TUG);
      pack.write(
          "manifest.plist",
          Files.readString(pack.path().resolve("manifest.plist"))
              .replace("}", "requires_oxps = ({ identifier = \"library.oxp\"; }); }"));
    }
    assertEquals(
        List.of("harms-saved-game", "harms-other-pack"),
        harms(folder.resolve("old"), folder.resolve("new")));
  }

  @Test
  void packsInARepositoryAreJudgedWhateverTheirFoldersAreCalled() throws IOException {
    for (String name : List.of("v1/a", "v1/b", "v2/a", "v2/b")) {
      PackFolder.at(folder.resolve(name));
    }
    PackFolder.at(folder.resolve("v1/a")).write(SHIPS, TUG);
    assertEquals(List.of("harms-saved-game"), harms(folder.resolve("v1"), folder.resolve("v2")));
  }

  @Test
  void anItemPutIntoAListIsOneDifference() throws IOException {
    was.write("Config/descriptions.plist", "{ talk = (a, b, c); }");
    is.write("Config/descriptions.plist", "{ talk = (a, x, b, c); }");
    String out = diff(was.path(), is.path(), "text").out();
    assertTrue(out.contains("talk\n            [1]: added (x)\n\n"), out);
  }

  @Test
  void thePackThatCallsALostFunctionIsNamed() throws IOException {
    was.write(SCRIPT, "this.name = 'tow'; this._pull = function () {};");
    is.write(SCRIPT, "this.name = 'tow';");
    PackFolder.at(folder.resolve("new/b.oxp")).write(SCRIPT, "worldScripts.tow._pull();");
    assertTrue(
        diff(folder.resolve("old"), folder.resolve("new"), "text")
            .out()
            .contains("still named in b.oxp"));
  }

  @Test
  void renamingTheFileOfABoardMissionHarms() throws IOException {
    String mission =
        "mission m { galaxy: first, destination: Lave, expiry: never, description: M, worldScript:"
            + " w }";
    for (String name : List.of("a", "b")) {
      new PackFolder(folder.resolve(name + ".oxp"))
          .write(
              "manifest.plist",
              "{ identifier = p; title = P; version = 1; required_oolite_version = 1.82; }");
      new PackFolder(folder.resolve(name + ".oxp")).write("Missions/" + name + ".mission", mission);
    }
    assertEquals(
        List.of("harms-saved-game"), harms(folder.resolve("a.oxp"), folder.resolve("b.oxp")));
  }

  @Test
  void aFolderEqualsItsBuildUntilAMissionGoes() throws IOException {
    Path pack = folder.resolve("Post.oxp");
    Path built = folder.resolve("post.oxz");
    Run.of("new", "--kind", "mission", pack);
    assertEquals(0, Run.of("build", "--game", "none", "-o", built, pack).exit());
    assertEquals("No changes; no harm found.\n", diff(built, pack, "text").out());
    Path moved =
        Files.move(pack.resolve("Missions/post.mission"), pack.resolve("Missions/b.mission"));
    assertEquals(List.of(), harms(built, pack));
    Files.delete(moved);
    assertTrue(diff(built, pack, "text").out().contains("The mission `post_delivery` is gone."));
  }

  @Test
  void whatCannotBeReadIsNotTakenForEmpty() throws IOException {
    assertEquals(
        2,
        diff(was.path(), Files.writeString(folder.resolve("a.oxz"), "no archive"), "text").exit());
    assertEquals(2, diff(was.path(), is.write(SHIPS, TUG), "text").exit());
  }
}
