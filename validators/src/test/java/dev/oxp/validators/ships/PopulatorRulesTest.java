package dev.oxp.validators.ships;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulatorRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          roles = "pirate(0.2)"; cargo_type = CARGO_CARRIED;        | error
          cargo_type = CARGO_ALLOY;                                 | error
          cargo_type = CARGO_ALLOY; condition_script = "tug.js";    | warning
          cargo_type = CARGO_ALLOY; is_template = yes;              |
          roles = "trader(0)"; cargo_type = CARGO_RANDOM;           |
          roles = "trader(-1)"; cargo_type = CARGO_RANDOM;          |
          roles = "cargopod tug-trader"; cargo_type = CARGO_RANDOM; |
          roles = trader; cargo_type = CARGO_FOOD;                  |
          """)
  void aShipWithAHoldToFillIsNotCargo(String keys, @Nullable String severity) {
    String pack =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; %s }; }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("ship-is-cargo", pack.formatted(keys)));
  }

  @Test
  void anInheritedCargoTypeIsReportedOnce() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { hull = { like_ship = "adder"; is_template = yes; cargo_type = CARGO_RANDOM; };
                                                                        ^^^^^^^^^^^^ error ship-is-cargo: `tug`
          tug = { like_ship = hull; roles = trader; };
          pod = { like_ship = barrel; roles = pirate; }; }
                                              ^^^^^^ error ship-is-cargo: (from
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          asp = { like_ship = krait; };                                                         | warning
          asp = { like_ship = oolite_template_asp; };                                           |
          asp = { like_ship = krait; }; tug = { like_ship = krait; roles = "assassin-heavy"; }; |
          gecko = { like_ship = krait; };                                                       |
          asp = { like_ship = elsewhere; is_external_dependency = yes; };                       |
          """)
  void aRoleIsLostOnlyWithItsLastShip(String ships, @Nullable String severity) {
    String pack =
        """
        //- Config/shipdata.plist
        { %s }
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("lost-populator-role", pack.formatted(ships)));
  }
}
