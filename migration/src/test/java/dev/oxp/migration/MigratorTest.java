package dev.oxp.migration;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The self-check, on kinds that are wrong on purpose. */
class MigratorTest {
  private static final String SCRIPT =
      """
      //- Config/script.js
      this.name = "a";
      this.startUp = function () { /*1*/ };
      this.shipLaunchedFromStation = function () { /*2*/ };
      this.shipDockedWithStation = function () { /*3*/ };
      """;

  /** Replaces each of some texts, as one rewrite each. */
  private record Replacing(Map<String, String> texts, boolean changesPlay) implements Migration {
    @Override
    public String name() {
      return "replacing";
    }

    @Override
    public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
      for (PackFile file : pack.files()) {
        new TreeMap<>(texts)
            .forEach(
                (old, fresh) -> {
                  int at = file.text().indexOf(old);
                  if (at >= 0) {
                    Span span = new Span(at, at + old.length());
                    List<FileChange> edit =
                        List.of(FileChange.edit(file, List.of(new Edit(span, fresh))));
                    proposal.add(
                        new Rewrite("Replace " + old, Optional.of(file), span, edit, changesPlay));
                  }
                });
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missionVariables.a = 1;                      | a mission variable would be `a = 1`
          player.consoleMessage("Hello");              | a screen or message would be `Hello`
          system.addShips("asteroid", 1);              | with the same seed
          JSON.parse("{");                             | a run would fail
          )                                            | it would cause an error
          """)
  void theRewriteThatFailsIsLeftAndTheOthersAreMade(String code, String reason) {
    MigrationFixture migrated =
        MigrationFixture.migrate(
            new Replacing(Map.of("/*1*/", "/*a*/", "/*2*/", code, "/*3*/", "/*c*/"), false),
            SCRIPT);
    assertEquals(SCRIPT.replace("/*1*/", "/*a*/").replace("/*3*/", "/*c*/"), migrated.changes());
    assertHas(migrated.left(), "Not done: Replace /*2*/", reason);
  }

  @Test
  void oneThatIsMeantToChangeTheRunMustStillNotThrow() {
    MigrationFixture migrated =
        MigrationFixture.migrate(
            new Replacing(
                Map.of("/*1*/", "missionVariables.a = 1;", "/*2*/", "JSON.parse('{');"), true),
            SCRIPT);
    assertHas(migrated.changes(), "missionVariables.a = 1;", "/*2*/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Config/shipdata.plist     | { tug = { like_ship = adder; thrust = 7; }; }              | tug > thrust
          Config/descriptions.plist | { a = 7; }                                                 | descriptions.plist > a
          AIs/tugAI.plist           | { GLOBAL = { ENTER = ("pauseAI: 7"); }; }                  | GLOBAL > ENTER
          Config/shipdata.plist     | { a = { like_ship = adder; subentities = ("adder 7 0 0 1 0 0 0"); }; } | a > subentities
          """)
  void dataMustMeanTheSame(String path, String text, String place) {
    MigrationFixture migrated =
        MigrationFixture.migrate(
            new Replacing(Map.of("7", "8"), true), "//- " + path + "\n" + text);
    assertEquals("", migrated.changes());
    assertHas(migrated.left(), place + " differently");
  }

  @Test
  void aKindThatThrowsCostsOnlyItself() {
    Migration broken =
        new Migration() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
            throw new IllegalStateException("oops");
          }
        };
    MigrationFixture migrated =
        MigrationFixture.migrate(
            List.of(broken, new Replacing(Map.of("/*1*/", "/*a*/"), false)), SCRIPT);
    assertHas(migrated.changes(), "/*a*/");
    assertHas(migrated.left(), "oops");
  }
}
