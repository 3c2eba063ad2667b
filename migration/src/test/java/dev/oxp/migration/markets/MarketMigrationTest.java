package dev.oxp.migration.markets;

import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.migration.MigrationFixture;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketMigrationTest {
  private static final String LIST =
      """
      //- Config/commodities.plist
      { depot = (
        (Food, 0, 0, 40, -2, -2, 20, 1, 1, 0),
        (Computers, 0, 0, 100, 0, 0, 10, 3, 3, 0),
        (Slaves, 0, 0, 0, 0, 0, 0, 0, 0, 0)
      ); }
      """;

  private static MigrationFixture migrated(String list, String ships) {
    return migrate(new MarketMigration(), list + "//- Config/shipdata.plist\n{ " + ships + " }");
  }

  private static String station(String key, String entries) {
    return key + " = { like_ship = coriolis-station; " + entries + " }; ";
  }

  /**
   * The mean price and quantity of each good over some new stations at Lave, whose economy is 5.
   */
  private static List<Double> meansAtLave(MigrationFixture migrated, String key, String... goods)
      throws InterruptedException {
    List<Map<String, GameData>> markets = new ArrayList<>();
    Session.play(
        new Session.Setting(migrated.outcome().after().workspace(), 1, 0),
        session -> {
          World world = session.world();
          for (int i = 0; i < 40; i++) {
            Ship ship = world.fleet.ships.withKey(key).orElseThrow();
            markets.add(world.universe.markets.at((Station) ship));
          }
        });
    return Stream.of(goods)
        .flatMap(
            good ->
                Stream.of("price", "quantity")
                    .map(
                        figure ->
                            markets.stream()
                                .mapToInt(m -> m.get(good).integer(figure))
                                .average()
                                .orElseThrow()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1,market_definition", "4,market_script"})
  void pricesAndQuantitiesAreLikeTheOld(int stations, String key) throws InterruptedException {
    MigrationFixture migrated =
        migrated(
            LIST,
            IntStream.range(0, stations)
                .mapToObj(i -> station("s" + i, "market = depot;"))
                .collect(joining()));
    assertHas(migrated.changes(), "commodities.plist is gone", key);
    assertEquals("", migrated.left());
    List<Double> old = List.of(122.0, 30.5, 406.0, 11.5, 0.0, 0.0);
    List<Double> now = meansAtLave(migrated, "s0", "food", "computers", "slaves");
    for (int i = 0; i < old.size(); i++) {
      assertEquals(old.get(i), now.get(i), old.get(i) * (i % 2 == 0 ? 0.04 : 0.1), now::toString);
    }
  }

  @Test
  void aListThatNoLineFitsBecomesAScript() {
    String againstTheEconomy =
        "//- Config/commodities.plist\n{ depot = ((Food, 0, 0, 20, 20, 0, 0, 0, 0, 0)); }\n";
    assertHas(
        migrated(againstTheEconomy, station("a", "market = depot;")).changes(),
        "food: { price: [20, 20, 0]");
  }

  @Test
  void aStationHadTheListOfItsRole() {
    assertHas(
        migrated(LIST, station("a", "roles = \"depot(0.5) station\";")).changes(),
        "market_definition",
        "is gone");
  }

  @Test
  void aSystemGetsAScript() {
    assertHas(
        migrate(
                new MarketMigration(),
                LIST + "//- Config/planetinfo.plist\n{ \"0 7\" = { market = depot; }; }")
            .changes(),
        "{ market_script = \"pack-depot-market.js\"; }");
  }

  @Test
  void anHeirWithAnotherListIsNotHiddenByItsParentsScript() {
    String text =
        migrated(LIST, station("a", "market = depot;") + "b = { like_ship = a; market = none; };")
            .text("Config/shipdata.plist");
    assertHas(text, "b = { like_ship = a; market_script = \"pack-none-market.js\"; }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          like_ship = coriolis-station; market = default;                       | market_definition = (); }
          like_ship = coriolis-station; market = none;                          | capacity = 0;
          like_ship = rock-hermit; market = rockhermit;                         | { like_ship = rock-hermit; }
          like_ship = adder; market = depot;                                    | { like_ship = adder; }
          like_ship = coriolis-station; market = depot; market_definition = (); | station; market_definition = (); }
          """)
  void theOldGamesOwnListsAndKeysThatAreNotNeeded(String entries, String result) {
    MigrationFixture migrated = migrated("", "a = { " + entries + " };");
    assertHas(migrated.changes(), result);
    assertFalse(migrated.changes().contains("market ="));
  }

  @Test
  void nothingIsLostThatCouldNotBeConverted() {
    MigrationFixture migrated = migrated(LIST, station("a", "market = elsewhere;"));
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), "no price list `elsewhere`", "could be given `depot`");
  }

  @Test
  void listsWithLikeNamesGetAScriptEach() {
    MigrationFixture migrated =
        migrate(
            new MarketMigration(),
            """
            //- Config/commodities.plist
            { "a b" = ((Food, 0, 0, 41, 0, 0, 1, 0, 0, 0)); a_b = ((Food, 0, 0, 42, 0, 0, 1, 0, 0, 0));
              A_b = ((Food, 0, 0, 43, 0, 0, 1, 0, 0, 0)); }
            //- Config/planetinfo.plist
            { "0 1" = { market = "a b"; }; "0 2" = { market = a_b; }; "0 3" = { market = A_b; }; }
            """);
    assertHas(migrated.text("Scripts/pack-A_b-market.js"), "[43,");
    assertHas(migrated.text("Scripts/pack-a_b-market2.js"), "[41,");
    assertHas(migrated.text("Scripts/pack-a_b-market3.js"), "[42,");
  }
}
