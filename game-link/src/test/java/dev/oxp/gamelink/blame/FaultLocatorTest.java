package dev.oxp.gamelink.blame;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.gamelink.Logs;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.InstalledPacks;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultLocatorTest {
  private static final String THROWN =
      "[script.javaScript.exception.unexpectedType]: ***** JavaScript exception (%s): %s\n";

  private static List<Pack> packs;
  @TempDir Path folder;

  @BeforeAll
  static void readPacks() throws Exception {
    packs = NamedPacks.at(Logs.addOns());
  }

  private static List<Diagnosis> diagnose(String text, List<Pack> given, Game game)
      throws IOException {
    LogReader log = Logs.read(text);
    FaultLocator locator = new FaultLocator(log.game(), given, game);
    return locator.diagnose(log.faults());
  }

  private static Diagnosis about(String words, String text, List<Pack> given) throws IOException {
    return diagnose(text, given, Game.BUILT_IN).stream()
        .filter(each -> each.fault().text().contains(words))
        .findFirst()
        .orElseThrow();
  }

  private static String where(Diagnosis diagnosis) {
    return diagnosis
        .place()
        .map(
            at ->
                at.pack().name()
                    + at.file().map(file -> "/" + file.path()).orElse("")
                    + at.span().map(unused -> ":" + at.start().line()).orElse(""))
        .orElse("nowhere");
  }

  private static String places(String log, List<Pack> given) throws IOException {
    return diagnose(log, given, Game.BUILT_IN).stream()
        .map(each -> where(each) + "\n")
        .sorted()
        .collect(joining());
  }

  @Test
  void everyFaultOfAnOrdinaryLogIsPlaced() throws IOException {
    assertEquals(
        """
        Ferry.oxp/AIs/bargeAI.js:5
        Ferry.oxp/AIs/ferryAI.plist:6
        Ferry.oxp/AIs/ferryAI.plist:6
        Ferry.oxp/AIs/ferryAI.plist:7
        Ferry.oxp/AIs/pilotAI.js:5
        Ferry.oxp/Config/descriptions.plist:2
        Ferry.oxp/Config/equipment.plist:2
        Ferry.oxp/Config/equipment.plist:2
        Ferry.oxp/Config/ferry-hud.plist:3
        Ferry.oxp/Config/shipdata.plist:11
        Ferry.oxp/Config/shipdata.plist:12
        Ferry.oxp/Config/shipdata.plist:13
        Ferry.oxp/Config/shipdata.plist:28
        Ferry.oxp/Config/shipdata.plist:35
        Ferry.oxp/Config/shipdata.plist:44
        Ferry.oxp/Config/shipyard.plist:2
        Ferry.oxp/Config/world-scripts.plist:6
        Ferry.oxp/Models/skiff.dat
        Ferry.oxp/Scripts/ferry-crew.js:3
        Ferry.oxp/Scripts/ferry-fares.js:6
        Ferry.oxp/Scripts/ferry-ship.js:3
        Ferry.oxp/Scripts/ferry-typo.js:4
        Ferry.oxp/Scripts/ferry.js:20
        Ferry.oxp/Scripts/ferry.js:24
        Ferry.oxp/Scripts/ferry.js:28
        Ferry.oxp/Scripts/ferry.js:32
        Ferry.oxp/Scripts/ferry.js:36
        Ferry.oxp/Scripts/ferry.js:8
        Future.oxp/requires.plist:2
        Needy.oxp/manifest.plist:6
        Old Tales.oxp
        Old Tales.oxp/Config/missiontext.plist:3
        Old Tales.oxp/Config/script.plist
        Old Tales.oxp/Config/script.plist:5
        Rival.oxp/manifest.plist:6
        """,
        places(Logs.text("ordinary"), packs));
  }

  @Test
  void severalCandidatesAreNamedUnlessTheLogHasTheLine() throws IOException {
    assertEquals(
        List.of("There are 2 candidates: line 6, line 10."),
        about("$fares", Logs.text("ordinary"), packs).notes());
    Diagnosis exact = about("$fares", Logs.text("debug"), packs);
    assertEquals("Ferry.oxp/Scripts/ferry-fares.js:6", where(exact));
    assertEquals(List.of(), exact.notes());
  }

  @ParameterizedTest
  @CsvSource({
    "wreck,buoy-witchpoint,Wreck.oxp/Config/shipdata-overrides.plist:11",
    "debug,_updateMainStationInterfacesList,Wreck.oxp/Config/script.js:7",
    "ordinary,condition.call,Ferry.oxp/AIs/pilotAI.js:5",
    "debug,'addShips(role',Wreck.oxp/Config/shipdata-overrides.plist:11",
    "wreck,sinkSlowly,Wreck.oxp/Config/shipdata.plist:7",
    "wreck,injector_speed_factor,Wreck.oxp/Config/shipdata.plist:9"
  })
  void aFaultInTheGamesOwnCodeLeadsToThePacksData(String log, String words, String place)
      throws IOException {
    assertEquals(place, where(about(words, Logs.text(log), packs)));
  }

  @Test
  void withoutThePacksTheLogStillNamesTheCulprit() throws IOException {
    String log = Logs.text("ordinary");
    assertEquals(Optional.of("Old Tales.oxp"), about("missiontext", log, List.of()).pack());
    assertEquals(Optional.of("Ferry.oxp"), about("Captain", log, List.of()).pack());
    assertEquals(Optional.of("Ferry.oxp"), about("$timetable", log, List.of()).pack());
    assertEquals(
        Optional.of("Wreck.oxp"), about("buoy-witchpoint", Logs.text("wreck"), List.of()).pack());
    assertEquals(Optional.empty(), about("tug.png", log, List.of()).pack());
  }

  @Test
  void aPackThatIsNotToBlameIsNotBlamedForWantOfTheOneThatIs() throws IOException {
    List<Pack> others = packs.stream().filter(pack -> pack.name().equals("Wreck.oxp")).toList();
    assertFalse(places(Logs.text("ordinary"), others).contains("Wreck"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oolite.oxp.example.ferry.oxz", "Ferry-1.2.oxz", "FERRY.OXP"})
  void aPlayersCopyMayHaveAnotherName(String name) throws IOException {
    String log = Logs.text("ordinary");
    assertEquals(places(log, packs), places(log.replace("Ferry.oxp", name), packs));
  }

  @Test
  void theInstallsPacksAreReadIfTheLogNamesThem() throws Exception {
    Game game = Game.BUILT_IN.with(new InstalledPacks(List.of(Logs.addOns())));
    assertTrue(
        diagnose(Logs.text("ordinary"), List.of(), game).stream()
            .allMatch(each -> each.place().isPresent()));
  }

  private List<Pack> script(String pack, String code) throws IOException {
    Path config = Files.createDirectories(folder.resolve(pack).resolve("Config"));
    Files.writeString(config.resolve("script.js"), code.replace("¶", "\n"));
    return NamedPacks.at(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "TypeError: worldScripts.Lib is undefined | ¶worldScripts[ 'Lib' ].go(); | 2",
        "TypeError: a[0.5] is undefined | ¶¶(a[.5]).go(); | 3",
        "TypeError: this.$a is null | ¶this.$a.x();¶this.$a.y(); | 2",
        "TypeError: this.$a is null | ¶if (b) this.$a.x();¶this.$a.y(); | 2 3",
        "TypeError: s is null | var s = f();¶s.x();¶s = f();¶s.y(); | 2 4",
        "TypeError: s is undefined | var s = [];¶s.push(1); }; this.g = function (s) {¶s.pop(); |"
            + " 3",
        "ReferenceError: tide is not defined | typeof tide;¶a.tide;¶f(tide); | 3",
        "ReferenceError: assignment to undeclared variable i | ¶for (i = 0; i < 2; i++) {} | 2",
        "TypeError: this.$pair is undefined | ¶var [a, b] = this.$pair; | 2",
        "TypeError: parcel is undefined | var w ="
            + " worldScripts['oolite-contracts-parcels'];¶w.add(); | 2",
        "InternalError: too much recursion | function g() {¶g(); }¶g(); | 2",
        "SyntaxError: JSON.parse | ¶JSON.parse(s); | 2",
        "Error: player.ship.targetSystem is read-only unless docked. | ¶s.targetSystem = 1; | 2",
        "TypeError: mass is read-only | f(player.ship.mass);¶player.ship.mass = 1; | 2",
        "Error: Ship.setAI: Invalid arguments (\"b\") -- no. | s.setAI('a');¶s.setAI('b'); | 2"
      })
  void theLineIsFoundFromTheMessage(String message, String body, String lines) throws IOException {
    List<Pack> tug = script("Tug.oxp", "this.name = 'Tug'; this.f = function () { " + body + " };");
    assertEquals(
        lines,
        about("Tug", THROWN.formatted("Tug 1.0", message), tug).candidates().stream()
            .map(place -> String.valueOf(place.start().line()))
            .collect(joining(" ")));
  }

  @Test
  void aLostGoodLeadsToThePackThatRenamedItAndItsTwoMessagesAreOneFault() throws IOException {
    script("Words.oxp", "");
    Files.writeString(
        folder.resolve("Words.oxp/Config/descriptions.plist"),
        "{\n\"commodity-name gem_stones\" = Gems; }");
    String log =
        """
        [setCommanderDataFromDictionary.warning.cargo]: Cargo Gem-Stones (0 units) could not be loaded
        [load.warning.cargo]: Station market good Gem-Stones (8 units) could not be loaded
        """;
    assertEquals("Words.oxp/Config/descriptions.plist:2\n", places(log, NamedPacks.at(folder)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[plist.wrongType]: Property list is wrong type - expected NSDictionary, got GSArray. |"
            + " characters.plist:1",
        "[gnustep]: Missing semicolon in dictionary at line 3 char 9 | missiontext.plist:2"
      })
  void aPlistThatTheLogDoesNotNameIsKnownByItsMistake(String message, String place)
      throws IOException {
    script("Tug.oxp", "");
    Files.writeString(folder.resolve("Tug.oxp/Config/characters.plist"), "( a )");
    Files.writeString(folder.resolve("Tug.oxp/Config/missiontext.plist"), "{\na = b\n}");
    assertEquals(
        "Tug.oxp/Config/" + place + "\n", places("10:00:00.000 " + message, NamedPacks.at(folder)));
  }

  @Test
  void ofTwoPacksThatFitEquallyNeitherIsBlamed() throws IOException {
    script("A.oxp", "this.name = 'Tug'; a.b.c();");
    List<Pack> both = script("B.oxp", "this.name = 'Tug'; a.b.c();");
    String thrown = THROWN.formatted("Tug", "TypeError: a.b is undefined");
    assertEquals(Optional.empty(), about("Tug", thrown, both).pack());
    String list = "[searchPaths.dumpAll]: Resource paths:\n  ../AddOns/B.oxp\n";
    assertEquals(Optional.of("B.oxp"), about("Tug", list + thrown, both).pack());
  }

  @Test
  void aScriptWhoseNameOnlyStartsTheSameIsNotBlamed() throws IOException {
    List<Pack> tug = script("Tug.oxp", "this.name = 'Tug'; a.b.c();");
    String thrown = THROWN.formatted("Tug Paint 1.0", "TypeError: a.b is undefined");
    assertEquals("nowhere", where(about("Tug", thrown, tug)));
  }

  /** -Dfuzz.rounds and -Dfuzz.seed are as for the other readers. */
  @Test
  void aDamagedLogIsStillRead() throws IOException {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 30); round++) {
      StringBuilder log = new StringBuilder(Logs.text(round % 2 == 0 ? "ordinary" : "debug"));
      for (int i = 0; i < 150; i++) {
        int at = 100 + random.nextInt(log.length() - 150);
        int from = random.nextInt(log.length() - 50);
        String other =
            random.nextBoolean()
                ? log.substring(from, from + random.nextInt(30))
                : String.valueOf("\n\0\"'[]{}()\\/$.,: 9é".charAt(random.nextInt(19)));
        log.replace(at, at + random.nextInt(20), other);
      }
      for (Diagnosis each : diagnose(log.toString(), packs, Game.BUILT_IN)) {
        assertFalse(each.summary().contains("bug in OXP"), each.summary());
        each.asFinding()
            .ifPresent(at -> assertTrue(at.span().end() <= at.source().text().length()));
      }
    }
  }
}
