package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.check.FixRunner;
import dev.oxp.cli.report.Problem;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Links, rights, and files that change under a command: a clear message, and nothing lost. */
@DisabledOnOs(OS.WINDOWS)
class OddFoldersTest {
  private static final String FIXABLE = "{a=b c=d;}";
  private static final String UNTIDY = "{a=b;}";

  @TempDir Path folder;
  private PackFolder pack;

  @BeforeEach
  void startAPack() throws IOException {
    pack = PackFolder.at(folder.resolve("a.oxp"));
  }

  private void link(String name, Path to) throws IOException {
    Files.createSymbolicLink(pack.path().resolve(name), to);
  }

  private static void allow(Path path, String rights) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(rights));
  }

  private static void assertFails(String message, Run run) {
    assertEquals(2, run.exit(), run::toString);
    assertTrue(run.err().contains(message), run::toString);
  }

  @Test
  void nothingIsWrittenThroughALinkOutOfThePack() throws IOException {
    Path fixable = Files.writeString(folder.resolve("fixable.txt"), FIXABLE);
    Path untidy = Files.writeString(folder.resolve("untidy.txt"), UNTIDY);
    link("descriptions.plist", fixable);
    link("missiontext.plist", untidy);
    link("Tests", Files.createDirectory(folder.resolve("elsewhere")));

    assertTrue(Run.check("--fix", pack.path()).out().contains("leads outside"));
    assertFails("leads outside", Run.of("format", pack.path()));
    assertFails("leads outside", Run.of("typings", pack.path()));

    assertEquals(FIXABLE, Files.readString(fixable));
    assertEquals(UNTIDY, Files.readString(untidy));
    assertFalse(Files.exists(folder.resolve("elsewhere/oxp-test.d.ts")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.dat", "a.fragment", "a.png", "oxp.json"})
  void aFileOfAnyKindThatIsNotReadIsReported(String name) throws IOException {
    link(name, Files.writeString(folder.resolve("elsewhere.txt"), "text"));

    assertEquals(
        List.of("warning unreadable-file 1"),
        pack.findings().stream().filter(each -> !each.startsWith("info")).toList());
  }

  @Test
  void aRunSaysWhatItCouldNotRead() throws IOException {
    link("shipdata.plist", Files.writeString(folder.resolve("elsewhere.txt"), "{}"));

    Run run = Run.of("run", "--game", "none", pack.path());

    assertTrue(run.err().contains("shipdata.plist is left out: it is a link"), run.err());
  }

  @Test
  void aLoopOfLinksIsNotFollowed() throws IOException {
    Files.createDirectory(pack.path().resolve("AIs"));
    link("AIs/up", pack.path());
    Files.createSymbolicLink(folder.resolve("again"), folder);

    assertEquals("Checked 1 pack: no problems.\n", Run.check(folder).out());
  }

  @Test
  void aPlistThatIsABrokenLinkIsReported() throws IOException {
    link("shipdata.plist", Path.of("shipdata.plist"));

    assertTrue(Run.check(pack.path()).out().contains("a link that leads nowhere"));
  }

  @Test
  void aFileKeepsItsRights() throws IOException {
    Path file = pack.write("descriptions.plist", UNTIDY);
    allow(file, "rwxr-----");

    assertEquals(0, Run.of("format", file).exit());
    assertEquals("{\n\ta = b;\n}\n", Files.readString(file));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aReadOnlyFileIsLeftAndTheNextIsStillFixed() throws IOException {
    Path locked = pack.write("descriptions.plist", FIXABLE);
    Path next = pack.write("missiontext.plist", FIXABLE);
    allow(locked, "r--r--r--");
    assumeFalse(Files.isWritable(locked), "root may write anything");

    assertFails("descriptions.plist: it is read-only", Run.check("--fix", pack.path()));
    assertEquals(FIXABLE, Files.readString(locked));
    assertEquals("{a=b; c=d;}", Files.readString(next));
  }

  @Test
  void aFolderThatCannotBeEnteredIsNotTakenForEmpty() throws IOException {
    Path file = pack.write("Config/descriptions.plist", UNTIDY);
    allow(pack.path().resolve("Config"), "rw-------");
    assumeFalse(Files.isReadable(file), "root may read anything");

    String reason = "permission is denied, in its folder Config/";
    assertFails(reason, Run.of("format", pack.path()));
    assertFails(
        reason, Run.of("build", "--game", "none", "-o", folder.resolve("a.oxz"), pack.path()));
  }

  @Test
  void aFileThatVanishesAfterTheListingCostsOneWarning() throws IOException {
    Path file = pack.write("descriptions.plist", UNTIDY);
    CheckTarget listed =
        new CheckTarget("a.oxp", Workspace.open(pack.path(), Game.BUILT_IN, List.of()));
    Files.delete(file);

    assertEquals(
        List.of("This file was not checked: there is no such file or folder."),
        listed.problems(unused -> {}).stream().map(Problem::message).toList());
  }

  @Test
  void aFileThatIsSavedAfterItWasReadIsNotReplaced() throws IOException {
    Path path = pack.write("descriptions.plist", FIXABLE);
    PackFile file = PackReader.read(pack.path()).file("descriptions.plist").orElseThrow();
    assertEquals(FIXABLE, file.source().text());
    Files.writeString(path, UNTIDY);

    assertThrows(IOException.class, () -> FixRunner.rewrite(file, path, "{}"));
    assertEquals(UNTIDY, Files.readString(path));
  }

  @Test
  void whatAKillLeavesIsNeitherCheckedNorPacked() throws IOException {
    Files.writeString(AtomicFiles.draftOf(pack.path().resolve("manifest.plist")), "{ half");

    Run run = Run.of("build", "--game", "none", "-o", folder.resolve("a.oxz"), pack.path());

    assertTrue(
        run.out().matches("Checked 1 pack: no problems.\nWrote .* \\(1 file\\)\n"), run.out());
  }

  @Test
  void anOutputThatIsAFolderIsNamedAsOne() throws IOException {
    Path output = Files.createDirectory(folder.resolve("a.oxz"));

    assertFails(
        "a.oxz: cannot write this: it is a folder.",
        Run.of("build", "--game", "none", "-o", output, pack.path()));
  }

  @Test
  void aPackUnzippedInsideItsOwnFolderIsReported() throws IOException {
    assertEquals(List.of(), PackFolder.at(folder.resolve("Tug.oxp/Tug")).findings());
    assertEquals(
        List.of("warning misplaced-file 1"),
        PackFolder.at(folder.resolve("AddOns/Tug.oxp/Tug")).findings());
  }
}
