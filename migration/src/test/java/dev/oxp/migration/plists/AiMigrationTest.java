package dev.oxp.migration.plists;

import static dev.oxp.migration.MigrationFixture.assertMigrates;
import static dev.oxp.migration.MigrationFixture.migrate;
import static dev.oxp.validators.FixtureFiles.assertHas;

import dev.oxp.migration.MigrationFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AiMigrationTest {
  private static final String FILE = "//- AIs/tugAI.plist\n{ GLOBAL = { ENTER = (%s); }; }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "scanForNearestShipWithRole: player"           | "scanForNearestShipWithPrimaryRole: player"
          setUpEscorts, performIdle                      | performIdle
          performIdle, setUpEscorts                      | performIdle
          performIdle, setUpEscorts, performStop         | performIdle, performStop
          performIdle, setUpEscorts, performDocking      | performIdle
          setUpEscorts, performDocking, performIdle      | performIdle
          performIdle /* a, b */, setUpEscorts /* c */   | performIdle /* a, b */ /* c */
          setUpEscorts, performDocking                   | "doNothing"
          """)
  void renamesAndRemoves(String before, String after) {
    assertMigrates(new AiMigration(), FILE.formatted(before), FILE.formatted(after));
  }

  @Test
  void rewritesThatWaitForOneAnotherAreAllMade() {
    assertMigrates(
        new AiMigration(),
        FILE.formatted("performIdle" + ", setUpEscorts".repeat(6)),
        FILE.formatted("performIdle"));
  }

  @Test
  void aChangeToNoStateBecomesAMarkButAMisspeltOneStays() {
    MigrationFixture migrated =
        migrate(new AiMigration(), FILE.formatted("\"setStateTo: FLEE\", \"setStateTo: GLOBL\""));
    assertHas(
        migrated.changes(),
        "(/* TODO (oxp migrate): `setStateTo: FLEE`",
        "*/ \"setStateTo: GLOBL\")");
    assertHas(migrated.left(), "no such state");
  }
}
