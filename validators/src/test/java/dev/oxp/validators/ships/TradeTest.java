package dev.oxp.validators.ships;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tug          | 3 | warning
          tug          | 2 |
          adder-player | 9 | warning
          elsewhere    | 9 |
          """)
  void anOfferHasNoMoreMissilesThanPylons(String ship, String missiles, @Nullable String severity) {
    String pack =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder-player"; missiles = 1; max_missiles = 2; }; }
        //- Config/shipyard.plist
        { "%s" = { standard_equipment = { missiles = %s; }; }; }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("too-many-missiles", pack.formatted(ship, missiles)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rock-hermit | market = none;                         | warning
          rock-hermit | market = rockhermit;                   | info
          rock-hermit | market = post; market_definition = (); | info
          adder       | market = post; is_carrier = yes;       | warning
          adder       | market = none; is_carrier = yes;       | info
          adder       | market = post;                         | info
          """)
  void anOldMarketMattersWhereNothingReplacesIt(
      String parent, String keys, @Nullable String severity) {
    String pack =
        """
        //- Config/shipdata.plist
        { post = { like_ship = "%s"; %s }; }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("obsolete-key", pack.formatted(parent, keys)));
  }

  @Test
  void aLostPriceListIsAWarningOnce() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { a = { like_ship = "rock-hermit"; market = post; };
                                           ^^^^^^ warning obsolete-key: no station gets
          b = { like_ship = "rock-hermit"; market = post; }; }
                                           ^^^^^^ info obsolete-key
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          descriptions | "commodity-name gem_stones" = Gemmes; "commodity-name gold" = Or; | info
          descriptions | "commodity-name gem_stones" = "Gem-Stones";                       |
          descriptions | "commodity-name gem-stones" = Gemmes;                             |
          descriptions | "commodity-name rope" = Corde;                                    |
          trade-goods  | food = { name = Rations; };                                       | info
          trade-goods  | food = { name = "[commodity-name food]"; };                       |
          """)
  void aRenamedCommodityIsANote(String file, String entries, @Nullable String severity) {
    String pack =
        """
        //- Config/%s.plist
        { %s }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("renamed-commodity", pack.formatted(file, entries)));
  }
}
