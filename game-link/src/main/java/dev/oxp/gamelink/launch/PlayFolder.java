package dev.oxp.gamelink.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Longs;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.Machine;
import dev.oxp.gamelink.install.PlayerFolders;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The game's home while a pack is tried: its packs, log, saves, settings and cache. Nothing of the
 * player's is changed, so there is nothing to put back after a crash. One game uses it at a time.
 */
public final class PlayFolder implements AutoCloseable {
  private static final int MOST_GAMES = 20;
  private static final String PROCESS = "game.pid";

  private final Path root;
  private final boolean isMac;
  private final FileChannel lock;

  /** A process's lock on a file ends when any of its channels to that file is closed. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private PlayFolder(Path root, boolean isMac, FileChannel lock) {
    this.root = root;
    this.isMac = isMac;
    this.lock = lock;
  }

  /** Where such folders are kept. It is no cache, as games may be saved there. */
  public static Path usualParent(Machine machine) {
    Stream<Path> data =
        switch (machine.os()) {
          case WINDOWS -> machine.variable("LOCALAPPDATA");
          case MAC -> Stream.of(machine.home().resolve("Library/Application Support"));
          case LINUX -> machine.variable("XDG_DATA_HOME");
        };
    return machine
        .variable("OXP_PLAY_DIR")
        .findFirst()
        .orElse(
            data.findFirst()
                .orElse(machine.home().resolve(".local/share"))
                .resolve("oxp-workbench/play"));
  }

  /** Takes the first folder that no game is using, and empties it of packs and logs. */
  public static PlayFolder claim(Path parent, GameInstall install) throws IOException {
    for (int number = 1; number <= MOST_GAMES; number++) {
      Path root = Files.createDirectories(parent.resolve("game-" + number)).toRealPath();
      FileChannel lock =
          HELD.contains(root)
              ? null
              : FileChannel.open(
                  root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock != null && HELD.add(root)) {
        PlayFolder folder = new PlayFolder(root, install.kind() == GameInstall.Kind.MAC, lock);
        boolean isReady = false;
        try {
          if (lock.tryLock() != null && !folder.hasOrphan()) {
            folder.clear();
            isReady = true;
            return folder;
          }
        } finally {
          if (!isReady) {
            folder.close();
          }
        }
      }
    }
    throw new IOException("each of its " + MOST_GAMES + " folders is in use by a running game");
  }

  /** A game runs on if the command that started it is killed. */
  private boolean hasOrphan() throws IOException {
    Path file = root.resolve(PROCESS);
    String noted = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    return Optional.ofNullable(Longs.tryParse(noted.replaceFirst("(?s) .*", "")))
        .flatMap(ProcessHandle::of)
        .filter(process -> identity(process).equals(noted))
        .isPresent();
  }

  void noteUser(ProcessHandle game) throws IOException {
    Files.writeString(root.resolve(PROCESS), identity(game));
  }

  private static String identity(ProcessHandle process) {
    return process.pid() + " " + process.info().startInstant().map(Instant::toString).orElse("");
  }

  private void clear() throws IOException {
    for (Path folder : List.of(managed(), addOns())) {
      if (Files.exists(folder)) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
    for (Path folder : List.of(managed(), addOns(), logs(), saves(), settings())) {
      Files.createDirectories(folder);
    }
    if (Files.exists(log())) {
      Files.move(log(), logs().resolve("Previous.log"), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  Path root() {
    return root;
  }

  /** The folders are where a Windows game that is in this one looks for them. */
  Path app() {
    return root.resolve("Oolite/oolite.app");
  }

  private PlayerFolders layout() {
    return isMac ? PlayerFolders.inMacHome(root) : PlayerFolders.around(app());
  }

  /** The game loads these before those in {@link #addOns}. */
  Path managed() {
    return layout().managed().get(0);
  }

  Path addOns() {
    return layout().addOns().get(0);
  }

  Path logs() {
    return layout().logs().get(0);
  }

  Path saves() {
    return layout().saves().get(0);
  }

  Path settings() {
    return app().resolve("GNUstep/Defaults");
  }

  public Path log() {
    return logs().resolve("Latest.log");
  }

  /** The game saves over the file that it started from, so it is given a copy. */
  Path start() {
    return saves().resolve("oxp-start.oolite-save");
  }

  /** Replaces the game to start from. If the last one was saved over, that is kept beside it. */
  public void startFrom(byte[] save) throws IOException {
    Path asGiven = root.resolve("start.copy");
    if (Files.exists(start())
        && (!Files.exists(asGiven) || Files.mismatch(asGiven, start()) >= 0)) {
      int number = 1;
      while (Files.exists(quickSave(number))) {
        number++;
      }
      Files.move(start(), quickSave(number));
    }
    Files.write(asGiven, save);
    Files.write(start(), save);
  }

  private Path quickSave(int number) {
    return saves().resolve("quick-save-" + number + ".oolite-save");
  }

  @Override
  public void close() throws IOException {
    lock.close();
    HELD.remove(root);
  }
}
