package dev.oxp.migration.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import dev.oxp.migration.MigrationFixture;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Migrates and plays packs with legacy code. */
final class LegacyPacks {
  static final List<Migration> KINDS =
      List.of(new LegacyWorldScripts(), new LegacyActions(), new ConditionScripts());

  private LegacyPacks() {}

  static MigrationFixture migrate(String files) {
    return MigrationFixture.migrate(KINDS, files);
  }

  static String resource(String name) throws IOException {
    return Resources.toString(
        Resources.getResource(LegacyPacks.class, name), StandardCharsets.UTF_8);
  }

  /** All that a pack's one test showed and logged. */
  static List<String> play(Workspace workspace) throws IOException, InterruptedException {
    Pack pack = workspace.subjects().get(0);
    TestResult result =
        TestRunner.run(workspace, TestCase.in(pack, TestCase.files(pack).get(0)).get(0), 1);
    assertEquals(Optional.empty(), result.failure());
    // One adds to a screen where the other opens it with its text; the self-check compares those.
    return result.journal().lines().stream()
        .filter(line -> line.channel() != Journal.Channel.SCREEN)
        .map(Journal.Line::text)
        .toList();
  }

  /** Converts all of a pack, sees that it plays the same, and gives what it showed and logged. */
  static List<String> playsTheSame(String files, String test)
      throws IOException, InterruptedException {
    String all = files + "//- Tests/a.js\ntest('it', function () { " + test + " });\n";
    MigrationFixture migrated = migrate(all);
    assertEquals("", migrated.left());
    Draft after = migrated.outcome().after();
    assertTrue(
        after.pack().files().stream()
            .allMatch(file -> LegacyCode.of(after.workspace(), file).commands().isEmpty()));
    List<String> course = play(after.workspace());
    assertEquals(
        String.join("\n", play(MigrationFixture.open(all))),
        String.join("\n", course),
        migrated.changes());
    return course;
  }
}
