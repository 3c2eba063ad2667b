package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands with a stand-in for an install of the game. */
class InstalledGameTest {
  @TempDir Path root;
  private PackFolder game;
  private PackFolder tug;

  @BeforeEach
  void install() throws IOException {
    game = new PackFolder(root.resolve("Oolite"));
    game.write("oolite.app/Resources/Config/whitelist.plist", "{}");
    release("1.92.1");
    game.write("AddOns/Hulls.oxp/manifest.plist", manifest("hulls", "1.92", needs("keels", "1")));
    game.write("AddOns/Keels.oxp/manifest.plist", manifest("keels", "1.92", ""));
    game.write("AddOns/Other.oxp/manifest.plist", manifest("other", "1.92", ""));
    game.write("AddOns/Keels.oxp/Config/shipdata.plist", "{ keel = { is_template = yes; }; }");
    tug = new PackFolder(root.resolve("Tug.oxp"));
    tug.write("manifest.plist", manifest("tug", "1.92", needs("hulls", "1")));
  }

  private void release(String version) throws IOException {
    game.write("oolite.app/Resources/manifest.plist", manifest("org.oolite.oolite", version, ""));
  }

  private static String manifest(String identifier, String game, String more) {
    return "{ identifier = %s; title = t; version = 2; required_oolite_version = %s; %s }"
        .formatted(identifier, game, more);
  }

  private static String needs(String identifier, String version) {
    return "requires_oxps = ({ identifier = %s; version = %s; });".formatted(identifier, version);
  }

  private Run check(Object... more) {
    return more.length == 0
        ? Run.of("check", "--format", "json", "--game", game.path().resolve("AddOns"), tug.path())
        : Run.of("check", "--game", game.path(), "--with", more[0], tug.path());
  }

  @Test
  void requiredPacksAreReadFromTheInstallAndNamed() throws IOException {
    tug.write("Config/shipdata.plist", "{ tug = { like_ship = keal; is_template = yes; }; }");
    Run run = check();
    assertTrue(run.out().contains("Did you mean `keel`?"), run.out());
    assertTrue(run.err().contains("installed pack hulls 2"), run.err());
    assertTrue(run.err().contains("installed pack keels 2"), run.err());
    assertFalse(run.err().contains("other"), run.err());
    assertEquals("", Run.check(tug.path()).err());
  }

  @Test
  void aPackThatIsGivenComesBeforeTheInstalledOne() throws IOException {
    PackFolder own = new PackFolder(root.resolve("MyHulls.oxp"));
    own.write("manifest.plist", manifest("hulls", "1.92", ""));
    assertEquals("", check(own.path()).err());
  }

  @Test
  void anInstalledPackThatIsTooOldIsNotRead() throws IOException {
    tug.write("manifest.plist", manifest("tug", "1.92", needs("hulls", "3")));
    assertEquals("", check().err());
  }

  @Test
  void quitGameIsKnownOnlyToANewerGame() throws IOException {
    tug.write("manifest.plist", manifest("tug", "1.92", ""));
    tug.write(
        "Config/script.js",
        "'use strict'; this.name = 'Tug'; this.startUp = function () { quitGame(); };");
    assertEquals(List.of("undeclared-variable"), check().each("rule"));
    release("1.93");
    tug.write("manifest.plist", manifest("tug", "1.93", ""));
    assertEquals(List.of("absent-value"), check().each("rule"), "it is only in test releases");
  }

  @Test
  void theDoctorSaysWhatWasFoundAndWhatToDo() {
    Run run = Run.of("doctor", "--game", game.path());
    assertEquals(0, run.exit());
    assertTrue(run.out().contains("Oolite 1.92.1"), run.out());
    assertTrue(run.out().contains(game.path().resolve("AddOns") + " (3 packs)"), run.out());
    assertTrue(run.out().matches("(?s).*Log +not found\n +-> Start the game.*"), run.out());
  }
}
