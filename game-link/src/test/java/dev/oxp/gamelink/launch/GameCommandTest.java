package dev.oxp.gamelink.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.io.MoreFiles;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.GameInstall.Kind;
import dev.oxp.gamelink.install.Machine;
import dev.oxp.gamelink.install.PlayerFolders;
import dev.oxp.workspace.game.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameCommandTest {
  @TempDir Path root;

  private Path write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    return Files.writeString(root.resolve(file), text);
  }

  private GameCommand command(Kind kind) throws IOException {
    Path program = write("game/oolite.app/oolite.exe", "program");
    Path app = root.resolve("game/oolite.app");
    return new GameCommand(
        new GameInstall(
            kind, app, Optional.empty(), Optional.of(program), PlayerFolders.around(app)),
        new Machine(Machine.Os.LINUX, root, root.resolve("home"), Map.of(), List::of));
  }

  private PlayFolder claim(GameCommand command) throws IOException {
    return PlayFolder.claim(root.resolve("play"), command.install());
  }

  @Test
  void aWindowsGameRunsFromACopyWithoutItsPlayersFiles() throws IOException {
    GameCommand command = command(Kind.WINDOWS);
    Path old = write("game/oolite.app/Resources/old.plist", "");
    write("game/oolite.app/oolite-saves/mine.oolite-save", "");
    write("game/oolite.app/GNUstep/Library/ApplicationSupport/Oolite/ManagedAddOns/a.oxz", "");
    write("game/oolite.app/GNUstep/Defaults/oolite.plist", "keys");
    try (PlayFolder folder = claim(command)) {
      ProcessBuilder process = command.prepare(folder, List.of(), List.of());
      assertEquals(folder.app().resolve("oolite.exe").toString(), process.command().get(0));
      assertEquals(folder.root().toString(), process.environment().get("LOCALAPPDATA"));
      assertEquals("keys", Files.readString(folder.settings().resolve("oolite.plist")));
      assertEquals(List.of(), MoreFiles.listFiles(folder.saves()));
      assertEquals(List.of(), MoreFiles.listFiles(folder.managed()));
      assertTrue(Files.exists(folder.app().resolve("Resources/old.plist")));

      Files.delete(old);
      write("game/oolite.app/oolite.exe", "a newer program");
      command.prepare(folder, List.of(), List.of());
      assertFalse(Files.exists(folder.app().resolve("Resources/old.plist")));
      assertEquals("a newer program", Files.readString(folder.app().resolve("oolite.exe")));
    }
  }

  @Test
  void aFlatpakIsLetIntoTheFolderAndToldOfIt() throws IOException {
    GameCommand command = command(Kind.FLATPAK);
    try (PlayFolder folder = claim(command)) {
      List<String> words = command.prepare(folder, List.of(), List.of("-nosound")).command();
      List<String> own = words.subList(0, words.indexOf(GameInstall.FLATPAK_ID));
      assertTrue(own.contains("--filesystem=" + folder.root()));
      assertTrue(own.contains("--env=OO_GNUSTEPDEFAULTSDIR=" + folder.settings()));
      assertEquals("-nosound", Iterables.getLast(words));
    }
  }

  @Test
  void aGameThatCannotBeKeptApartIsRefused() throws IOException {
    Version old = Version.of("1.90");
    command(Kind.WINDOWS).requireStartable(old);
    assertThrows(IOException.class, () -> command(Kind.LINUX).requireStartable(old));
  }

  @Test
  void twoGamesNeverShareAFolder() throws IOException {
    GameCommand command = command(Kind.LINUX);
    Path first;
    try (PlayFolder one = claim(command);
        PlayFolder other = claim(command)) {
      first = one.root();
      assertNotEquals(first, other.root());
    }
    try (PlayFolder again = claim(command)) {
      assertEquals(first, again.root());
      // As a game does whose command was killed.
      again.noteUser(ProcessHandle.current());
    }
    try (PlayFolder next = claim(command)) {
      assertNotEquals(first, next.root());
    }
  }

  @Test
  void aQuickSaveOutlastsTheNextStart() throws IOException {
    try (PlayFolder folder = claim(command(Kind.LINUX))) {
      folder.startFrom(new byte[] {1});
      folder.startFrom(new byte[] {2});
      Files.writeString(folder.start(), "progress");
      folder.startFrom(new byte[] {2});
      assertEquals(2, MoreFiles.listFiles(folder.saves()).size());
      assertEquals(
          "progress", Files.readString(folder.saves().resolve("quick-save-1.oolite-save")));
    }
  }
}
