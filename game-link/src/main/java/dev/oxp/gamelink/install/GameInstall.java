package dev.oxp.gamelink.install;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.InstalledPacks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One copy of the game, with its player's folders.
 *
 * @param location the folder or file by which its player knows it
 * @param resources empty where they cannot be read, as inside an AppImage
 * @param program what starts it; empty for a Flatpak, which {@code flatpak run} starts
 */
public record GameInstall(
    Kind kind,
    Path location,
    Optional<Path> resources,
    Optional<Path> program,
    PlayerFolders folders) {

  /** Also the name of a Flatpak's folders. */
  public static final String FLATPAK_ID = "space.oolite.Oolite";

  private static final Pattern VERSION_IN_NAME = Pattern.compile("\\d\\.\\d\\d(\\.\\d+)?");

  /** How it was installed. */
  public enum Kind {
    WINDOWS("Windows install"),
    MAC("macOS application"),
    FLATPAK("Flatpak"),
    APP_IMAGE("AppImage"),
    LINUX("Linux install"),
    FILES_ONLY("files without a program");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** The game of an install, or else the built-in facts. */
  public static Game gameOf(Optional<GameInstall> install) throws IOException {
    return install.isPresent() ? install.get().game() : Game.BUILT_IN;
  }

  /** Whether a file's name is that of the pack that gives a test release its console. */
  public static boolean isDebugPack(String name) {
    return name.matches("(?i)(basic-|oolite\\.oxp\\.)?debug\\.ox[pz]");
  }

  /** Reads it, for packs to be checked against. */
  public Game game() throws IOException {
    InstalledPacks packs = new InstalledPacks(folders.packs());
    if (resources.isPresent()) {
      return Game.at(resources.get()).with(packs);
    }
    Matcher named = VERSION_IN_NAME.matcher(String.valueOf(location.getFileName()));
    boolean isNamed = kind == Kind.APP_IMAGE && named.find();
    return new Game(isNamed ? Version.of(named.group()) : Facts.NEWEST, Optional.empty(), packs);
  }

  /** The log of its last run. */
  public Optional<Path> latestLog() {
    return folders.logs().stream()
        .map(folder -> folder.resolve("Latest.log"))
        .filter(Files::isRegularFile)
        .max(Comparator.comparingLong(log -> log.toFile().lastModified()));
  }

  /** The same; throws, with a message for the user, if there is no install or no log. */
  public static Path latestLogOf(Optional<GameInstall> install) throws IOException {
    if (install.isEmpty()) {
      throw new IOException(
          "No install of Oolite is in use, so name the log to read. `oxp doctor` says where the"
              + " game was looked for.");
    }
    return install
        .get()
        .latestLog()
        .orElseThrow(
            () ->
                new IOException(
                    "Oolite in "
                        + install.get().location
                        + " has no Latest.log. Start the game once, or name the log to read."));
  }

  /** When it last ran, in milliseconds; 0 if it never has. */
  long lastRun() {
    return latestLog().map(log -> log.toFile().lastModified()).orElse(0L);
  }

  /** Whether a path is its program, one of its folders, or a folder made only to hold those. */
  boolean owns(Path path) {
    List<Path> own = folders.all().toList();
    boolean isAbove =
        PlayerFolders.isHolder(path) && own.stream().anyMatch(folder -> folder.startsWith(path));
    return isAbove
        || own.contains(path)
        || Stream.concat(Stream.of(location), program.stream()).anyMatch(path::equals);
  }
}
