package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code oxp run --save}, {@code game.load} and {@code oxp test --saves}. */
class SavedGamesTest {
  private static final Path SOUND = Path.of("src/test/resources/saves/sound.oolite-save");

  @TempDir Path folder;
  private Path pack;

  @BeforeEach
  void writePack() throws IOException {
    pack = folder.resolve("a.oxp");
    write(
        "a.oxp/manifest.plist",
        "{ identifier = a; title = t; version = 1; required_oolite_version = 1.82; }");
    write(
        "a.oxp/Config/script.js",
        """
        this.name = "a";
        this.startUp = function () { if (missionVariables.stage) { null.stuck; } };
        """);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  private Run run(Path save) {
    return Run.of("run", "--game", "none", pack, "--save", save);
  }

  private Run test(String body, Object... more) throws IOException {
    write("a.oxp/Tests/a.js", "test('the last stage', function () { " + body + " });");
    return Run.of(
        Stream.concat(Stream.of("test", "--game", "none", pack), Stream.of(more)).toArray());
  }

  private static void assertSays(Run run, int exit, String... parts) {
    assertEquals(exit, run.exit(), run::toString);
    for (String part : parts) {
      assertTrue((run.out() + run.err()).contains(part), run::toString);
    }
  }

  private static List<String> names(Path saves) throws IOException {
    try (Stream<Path> files = Files.list(saves)) {
      return files
          .map(file -> file.getFileName().toString().replace(".oolite-save", ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void aRunFromASaveMeetsItsFaultAndListsWhatIsLeftOut() throws IOException {
    Path save = Files.copy(SOUND, folder.resolve("stuck.oolite-save"));
    assertSays(Run.of("run", "--game", "none", pack), 0);
    assertSays(run(save), 1, "script.js:2", "load stuck.oolite-save", "the equipment `EQ_GONE`");
    assertEquals(-1, Files.mismatch(SOUND, save));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                 | it is empty.
          Dear author, here it is                            | it is not a saved game.
          <?xml version="1.0"?><plist><dict><key>a           | it is damaged at line 1.
          { ship_desc = tug; galaxy_id = 0; system_id = 7; } | `tug`, which no loaded pack has. Give the pack with --with, or under `with` in oxp.json.
          """)
  void aFileThatDoesNotOpenIsRefused(String text, String why) throws IOException {
    assertSays(
        run(write("a.oxp/Tests/x.oolite-save", text)), 2, "x.oolite-save cannot be opened: ", why);
    assertSays(test("game.load('x');"), 1, "game.load cannot open `x`: ", why);
  }

  @Test
  void whatIsNoFileOrIsPastALimitIsRefused() throws IOException {
    assertSays(run(folder.resolve("none")), 2, "there is no such file");
    assertSays(run(folder), 2, "it is a folder");
    Path many =
        write("many", "<?xml version=\"1.0\"?><plist><array>" + "<true/>".repeat(1_000_000));
    assertSays(run(many), 2, "past the limit of 1,000,000 tags");
    try (RandomAccessFile large = new RandomAccessFile(many.toFile(), "rw")) {
      large.setLength((32 << 20) + 1);
    }
    assertSays(run(many), 2, "larger than the limit of 32 MB");
  }

  @Test
  void aSavedAmountIsTakenOnlyIfTheMarketHasRoomForIt() throws IOException {
    write(
        "a.oxp/Tests/x.oolite-save",
        """
        { ship_desc = cobra3-player; galaxy_id = 0; system_id = 7;
          localMarket = ((food, 101, 999), (furs, 198, 5)); }
        """);
    assertSays(
        test(
            """
            game.load('x');
            var market = system.mainStation.market;
            expect([market.food.quantity, market.food.price]).toEqual([101, 999]);
            expect(market.furs.quantity).toBeLessThan(128);
            """),
        0);
  }

  @Test
  void aSaveThatAllowsNoPacksPlaysNothing() throws IOException {
    Path save =
        write("s", "{ ship_desc = cobra3-player; galaxy_id = 0; system_id = 7; strict = yes; }");
    assertSays(run(save), 1, "error[not-loaded]", "played nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.oolite-save", "X", "Tests/x.oolite-save"})
  void aTestOpensASaveFromItsFolder(String name) throws IOException {
    write("a.oxp/Config/script.js", "");
    write("a.oxp/Tests/x.oolite-save", Files.readString(SOUND));
    assertSays(
        test(
            "game.load('"
                + name
                + "');"
                + """
                expect([system.name, system.economy, player.credits, missionVariables.stage, manifest.furs,
                  player.ship.equipmentStatus('EQ_FUEL_SCOOPS'), Math.floor(clock.seconds / 10)])
                  .toEqual(['Leesti', 5, 1234.5, 'two', 4, 'EQUIPMENT_DAMAGED', 19000000000]);
                """),
        0,
        "the equipment `EQ_GONE`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../root.oolite-save", "../../out.oolite-save", "OUTSIDE", "a.js"})
  void aTestOpensNoOtherFile(String name) throws IOException {
    write("a.oxp/Tests/x.oolite-save", "");
    write("a.oxp/root.oolite-save", Files.readString(SOUND));
    String outside =
        write("out.oolite-save", Files.readString(SOUND)).toString().replace('\\', '/');
    assertSays(
        test("game.load('" + name.replace("OUTSIDE", outside) + "');"),
        1,
        "finds no saved game",
        "which has `x.oolite-save`");
  }

  @Test
  void savesAreWrittenOnlyWhenAskedAndOnlyInTheFolder() throws IOException {
    String body =
        "game.save(); game.save(); game.save('../../up'); game.save('CON'); game.save('Up');";
    Path saves = folder.resolve("new/saves");
    assertFalse(test(body).out().contains("Wrote"));
    for (int again = 0; again < 2; again++) {
      assertSays(test(body, "--saves", saves), 0, "Wrote ");
      assertEquals(
          List.of("CON_save", "Up-2", "the-last-stage", "the-last-stage-2", "up"), names(saves));
    }
    assertSays(run(saves.resolve("up.oolite-save")), 0);
  }

  @Test
  void aPlayersOwnSaveIsNeverReplaced() throws IOException {
    Path own = write("saves/Jameson.oolite-save", Files.readString(SOUND));
    assertSays(
        test("game.save('Jameson');", "--saves", own.getParent()), 0, "Jameson-2.oolite-save");
    assertEquals(-1, Files.mismatch(SOUND, own));
  }

  @Test
  void aSaveThatTestsCanLoadIsNeverReplaced() throws IOException {
    Path tests = pack.resolve("Tests");
    assertSays(test("game.save('x');", "--saves", tests), 0, "x.oolite-save");
    assertSays(test("game.save('x');", "--saves", tests), 0, "x.oolite-save");
    assertSays(
        test("game.load('x'); player.credits++; game.save('x');", "--saves", tests),
        0,
        "x-2.oolite-save");
  }

  @Test
  void aFolderThatCannotBeMadeIsReported() throws IOException {
    assertSays(
        test("game.save();", "--saves", write("file", "")),
        2,
        "cannot be written: a file is in the way");
  }
}
