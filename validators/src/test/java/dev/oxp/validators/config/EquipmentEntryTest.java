package dev.oxp.validators.config;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquipmentEntryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.90                                | EQ_WEAPON_SPARK, "Sparks."     | warning
          1.82                                | EQ_FLARE_MINE, "Lights."       | warning
          1.90                                | EQ_WEAPON_SPARK, "Sparks.", {} |
          1.90                                | EQ_ROPE, "Tows."               |
          1.92                                | EQ_WEAPON_SPARK, "Sparks."     |
          1.82; maximum_oolite_version = 1.88 | EQ_WEAPON_SPARK, "Sparks."     |
          """)
  void aBareWeaponMattersOnlyWhereTheCrashingReleaseIsAllowed(
      String versions, String entry, @Nullable String severity) {
    String pack =
        """
        //- manifest.plist
        { identifier = "test.pack"; title = Test; version = 1; required_oolite_version = %s; }
        //- Config/equipment.plist
        ((3, 500, "Thing", %s))
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("weapon-without-properties", pack.formatted(versions, entry)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          250, 12   | {}                | warning
          5000, 1   | {}                | warning
          1000, 1   | {}                |
          100, 5    | {}                |
          99, 5     | {}                |
          5000, 0   | {}                |
          5000, 700 | {}                |
          10, 5     | {}                |
          5000, 7   | { visible = no; } |
          """)
  void aLevelThatKeepsEquipmentOffSaleIsNoSwap(
      String numbers, String properties, @Nullable String severity) {
    String pack =
        """
        //- Config/equipment.plist
        ((%s, "Rope", "EQ_ROPE", "Tows.", %s))
        """;
    assertEquals(
        Stream.ofNullable(severity).toList(),
        Fixture.severities("swapped-price", pack.formatted(numbers, properties)));
  }
}
