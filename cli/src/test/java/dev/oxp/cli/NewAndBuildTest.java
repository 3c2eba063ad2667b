package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewAndBuildTest {
  @TempDir Path folder;

  private static Run build(Path pack, Path output) {
    return Run.of("build", "--game", "none", "-o", output, pack);
  }

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private PackFolder started(String kind) {
    Path pack = folder.resolve("Tug.oxp");
    assertEquals(0, Run.of("new", "--kind", kind, pack).exit());
    return new PackFolder(pack);
  }

  @ParameterizedTest
  @CsvSource({"ship, Salvage-Tug.oxp", "mission, 3 $ @KEY@ [tugs]", "script, ---"})
  void aNewPackChecksCleanAndSoDoesItsBuild(String kind, String name) {
    Path pack = folder.resolve(name);
    assertEquals(0, Run.of("new", "--kind", kind, "--author", "A \"B\" \\", pack).exit());
    assertEquals(0, build(pack, folder.resolve("out.oxz")).exit());

    assertEquals(List.of(), new PackFolder(pack).findings());
    assertEquals(List.of(), new PackFolder(folder.resolve("out.oxz")).findings());
    assertTrue(Files.exists(pack.resolve("oolite.d.ts")));
  }

  @Test
  void anArchiveCanGoIntoAnotherFolderUnderItsOwnName() throws IOException {
    Path pack = PackFolder.at(folder.resolve("a.oxp")).path();

    assertEquals(
        0, Run.of("build", "--game", "none", pack, "--into", folder.resolve("out")).exit());
    assertTrue(Files.exists(folder.resolve("out/a.oxp-1.oxz")));
  }

  @Test
  void aPackInsideAnotherIsRemarkedOn() {
    Path outer = folder.resolve("outer");
    assertEquals("", Run.of("new", outer).err());

    Run inner = Run.of("new", outer.resolve("Scripts/inner.oxp"));

    assertEquals(0, inner.exit());
    assertTrue(inner.err().contains("inside the pack " + outer + "."), inner.err());
  }

  @Test
  void aFolderInUseIsNotStartedIn() throws IOException {
    Path manifest = Files.writeString(folder.resolve("manifest.plist"), "mine");

    assertEquals(2, Run.of("new", folder).exit());
    assertEquals("mine", Files.readString(manifest));
  }

  @Test
  void anArchiveHoldsWhatPlayersNeedAndIsReproducible() throws IOException {
    PackFolder pack = started("mission");
    for (String stray :
        List.of(
            "readme.txt", "Textures/hull.xcf", "Scripts/Thumbs.db", "tests/a.js", ".git/HEAD")) {
      pack.write(stray, "");
    }
    Path first = pack.path().resolve("first.oxz");
    build(pack.path(), first);
    Files.setLastModifiedTime(pack.path().resolve("manifest.plist"), FileTime.fromMillis(1L << 40));
    build(pack.path(), folder.resolve("second.oxz"));

    assertEquals(
        List.of(
            "Config/world-scripts.plist",
            "Scripts/oolite.oxp.anonymous.tug-tug.mission.js",
            "manifest.plist",
            "readme.txt"),
        entries(first));
    assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(folder.resolve("second.oxz")));
  }

  @Test
  void aLoneWorldScriptJoinsTheList() throws IOException {
    Path pack = started("mission").path();
    new PackFolder(pack).write("Config/script.js", "\"use strict\";\nthis.name = \"tug\";\n");
    Path built = folder.resolve("AddOns/Tug.oxp");
    build(pack, built);

    assertEquals(
        """
        (
        \t"oolite.oxp.anonymous.tug-script.js",
        \t"oolite.oxp.anonymous.tug-tug.mission.js"
        )
        """,
        Files.readString(built.resolve("Config/world-scripts.plist")));
    assertEquals(List.of(), new PackFolder(built).findings());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkOutOfThePackIsNotPacked() throws IOException {
    Path pack = started("script").path();
    Files.createSymbolicLink(
        pack.resolve("readme.txt"), Files.writeString(folder.resolve("private.txt"), "mine"));
    Run run = build(pack, folder.resolve("out.oxz"));

    assertTrue(run.err().contains("leads outside the pack"), run.err());
    assertFalse(Files.exists(folder.resolve("out.oxz")));
  }

  @Test
  void wrongLetterCaseStopsAnArchiveButNotAFolder() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("Tug.oxp"));
    pack.write("Config/world-scripts.plist", "(\"Tug.js\")");
    pack.write("Scripts/tug.js", "this.name = \"Tug\";");
    Path archive = folder.resolve("out.oxz");

    assertEquals(0, build(pack.path(), folder.resolve("out.oxp")).exit());
    assertEquals(1, build(pack.path(), archive).exit());
    assertFalse(Files.exists(archive));
    Run.check("--fix", pack.path());
    assertEquals(0, build(pack.path(), archive).exit());
  }

  @Test
  void theLetterCaseOfAFileOfTheGamesStopsNothing() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("Tug.oxp"));
    pack.write(
        "Config/shipdata.plist",
        "{ tug = { like_ship = adder; roles = tug; ai_type = \"NullAI.plist\"; }; }");

    assertEquals(List.of("warning file-name-case 1"), pack.findings());
    assertEquals(0, build(pack.path(), folder.resolve("out.oxz")).exit());
  }

  @Test
  void onlyABuiltFolderIsReplaced() throws IOException {
    Path pack = started("script").path();
    Path built = folder.resolve("built.oxp");
    build(pack, built);
    Path stale = Files.writeString(built.resolve("stale.txt"), "");
    PackFolder other = PackFolder.at(folder.resolve("other.oxp"));

    assertEquals(0, build(pack, built).exit());
    assertFalse(Files.exists(stale));
    assertEquals(2, build(pack, other.path()).exit());
    assertEquals(2, build(pack, pack).exit());
    assertFalse(Files.exists(other.path().resolve("Scripts")));
  }

  @ParameterizedTest
  @CsvSource({"Zaonce, Nowhere, ''", "Zaonce, Nowhere, Missions", "reward:, reward ==, Missions"})
  void anErrorInAMissionStopsTheBuildEvenIfHidden(String right, String wrong, String ignored)
      throws IOException {
    PackFolder pack = started("mission");
    Path mission = pack.path().resolve("Missions/tug.mission");
    Files.writeString(mission, Files.readString(mission).replace(right, wrong));
    pack.write("oxp.json", "{\"ignore\": [\"" + ignored + "\"]}");
    Path archive = Files.writeString(folder.resolve("out.oxz"), "the last release");
    Run run = build(pack.path(), archive);

    assertEquals(1, run.exit(), run.err());
    assertTrue(run.out().contains("tug.mission:"), run.out());
    assertEquals("the last release", Files.readString(archive));
  }
}
