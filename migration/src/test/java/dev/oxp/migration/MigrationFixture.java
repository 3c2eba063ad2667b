package dev.oxp.migration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.Migration;
import dev.oxp.validators.FixtureFiles;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Migrates the first pack of a {@link FixtureFiles} string, with the self-check. */
public record MigrationFixture(Outcome outcome) {
  public static Workspace open(String text) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    FixtureFiles.split(text)
        .forEach((name, content) -> files.put(FixtureFiles.pathOf(name), content));
    FixtureFiles.addManifest(files);
    Path folder = FixtureFiles.write(files, content -> content.getBytes(UTF_8));
    Path first = folder.resolve(files.keySet().iterator().next().split("/")[0]);
    return Workspace.open(first, Game.BUILT_IN, NamedPacks.at(folder));
  }

  /** It also sees that a second migration would change nothing. */
  public static MigrationFixture migrate(List<Migration> kinds, String text) {
    try {
      Workspace workspace = open(text);
      Outcome outcome = Migrator.migrate(workspace, workspace.subjects().get(0), kinds);
      Draft after = outcome.after();
      assertEquals(List.of(), Migrator.migrate(after.workspace(), after.pack(), kinds).made());
      return new MigrationFixture(outcome);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static MigrationFixture migrate(Migration kind, String text) {
    return migrate(List.of(kind), text);
  }

  /** The migration turns some files into others, and leaves nothing for the author. */
  public static void assertMigrates(Migration kind, String before, String after) {
    MigrationFixture migrated = migrate(kind, before);
    assertEquals("", migrated.left());
    assertEquals(after, migrated.changes());
  }

  /** The files that are new or changed, as a fixture. One that went is only named. */
  public String changes() {
    return outcome.files().stream()
        .map(
            file ->
                "//- "
                    + file.path()
                    + file.after()
                        .map(bytes -> "\n" + new String(bytes, UTF_8))
                        .orElse(" is gone\n"))
        .collect(joining());
  }

  public String text(String path) {
    return outcome.after().pack().file(path).orElseThrow().text();
  }

  /** The reasons, one a line. */
  public String left() {
    return outcome.left().stream().map(each -> each.leftover().reason() + "\n").collect(joining());
  }
}
