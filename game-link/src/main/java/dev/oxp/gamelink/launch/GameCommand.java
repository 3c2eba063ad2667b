package dev.oxp.gamelink.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.Machine;
import dev.oxp.workspace.game.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How each kind of install is started so that its home is a {@link PlayFolder}. */
public record GameCommand(GameInstall install, Machine machine) {
  /** The first release whose folders can be moved by variables. */
  private static final Version MOVABLE = Version.of("1.92");

  private static final List<String> SETTINGS_FILES =
      List.of("oolite.plist", "OoliteDefaults.plist", ".GNUstepDefaults");

  /** What a Windows game has in its own folder that is its player's. */
  private static final Set<String> PLAYERS = Set.of("gnustep", "logs", "oolite-saves", "addons");

  /** Throws, with a message for the user, if the install cannot be started in this way. */
  public void requireStartable(Version version) throws IOException {
    if (install.kind() == GameInstall.Kind.FILES_ONLY
        || (install.program().isEmpty() && install.kind() != GameInstall.Kind.FLATPAK)) {
      throw new IOException(
          install.location()
              + " has Oolite's files, but no program to start. Name an installed game with"
              + " --game.");
    }
    boolean isLinux =
        install.kind() != GameInstall.Kind.WINDOWS && install.kind() != GameInstall.Kind.MAC;
    if (isLinux && MOVABLE.isAfter(version)) {
      throw new IOException(
          "On Linux, Oolite %s cannot be kept out of your own AddOns and saves. Install %s or later."
              .formatted(version, MOVABLE));
    }
  }

  /**
   * Gets the folder ready for the game, and gives the command.
   *
   * @param launcher a program to start the game with, and its arguments; or nothing
   */
  public ProcessBuilder prepare(PlayFolder folder, List<String> launcher, List<String> arguments)
      throws IOException {
    copySettings(folder);
    Map<String, String> moved = variables(folder);
    List<String> command = new ArrayList<>(launcher);
    switch (install.kind()) {
      case WINDOWS -> {
        // It makes its program's folder its home, whatever it is told.
        command.add(copyGame(folder).toString());
        moved.put("LOCALAPPDATA", folder.root().toString());
      }
      case FLATPAK -> {
        command.addAll(List.of("flatpak", "run", "--filesystem=" + folder.root()));
        moved.forEach((name, value) -> command.add("--env=" + name + "=" + value));
        command.add(GameInstall.FLATPAK_ID);
      }
      case MAC -> {
        command.add(program().toString());
        moved.put("CFFIXED_USER_HOME", folder.root().toString());
      }
      default -> {
        command.add(program().toString());
        moved.put("GNUSTEP_CONFIG_FILE", writeGnustepConfig(folder).toString());
      }
    }
    command.addAll(List.of("-always-flush-cache", "YES"));
    command.addAll(load(folder));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.app().toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("OO_"));
    builder.environment().putAll(moved);
    return builder;
  }

  private List<String> load(PlayFolder folder) {
    return switch (install.kind()) {
      case MAC -> List.of(folder.start().toString());
      // Its arguments are in a code page that may lack the letters of the user's name.
      case WINDOWS ->
          List.of("-nosplash", "-load", folder.app().relativize(folder.start()).toString());
      default -> List.of("-nosplash", "-load", folder.start().toString());
    };
  }

  private Path program() {
    return install.program().orElseThrow().toAbsolutePath();
  }

  private Map<String, String> variables(PlayFolder folder) {
    Map<String, String> moved = new TreeMap<>();
    if (install.kind() == GameInstall.Kind.WINDOWS) {
      return moved;
    }
    moved.put("OO_MANAGEDADDONSDIR", folder.managed().toString());
    moved.put("OO_ADDONSEXTRACTDIR", folder.addOns().toString());
    moved.put("OO_LOGSDIR", folder.logs().toString());
    moved.put("OO_SAVEDIR", folder.saves().toString());
    moved.put("OO_SNAPSHOTSDIR", folder.saves().resolve("snapshots").toString());
    // These are for the game's Linux launcher, which keeps GAME_DATA for a type that it lacks.
    moved.put("OO_GNUSTEPDIR", folder.app().resolve("GNUstep").toString());
    moved.put("OO_GNUSTEPDEFAULTSDIR", folder.settings().toString());
    moved.put("OO_DIRTYPE", "given");
    moved.put("GAME_DATA", folder.app().toString());
    return moved;
  }

  /** GNUstep ignores HOME, and takes the places of settings and caches only from this file. */
  private Path writeGnustepConfig(PlayFolder folder) throws IOException {
    Optional<Path> system =
        Stream.concat(
                machine.variable("GNUSTEP_CONFIG_FILE"),
                Stream.of("etc/GNUstep/GNUstep.conf", "usr/local/etc/GNUstep/GNUstep.conf")
                    .map(machine.root()::resolve))
            .filter(Files::isRegularFile)
            .findFirst();
    Path file = folder.root().resolve("GNUstep.conf");
    Files.writeString(
        file,
        (system.isPresent() ? new String(Files.readAllBytes(system.get()), UTF_8) : "")
            + "\nGNUSTEP_USER_CONFIG_FILE="
            + quoted(file)
            + "\nGNUSTEP_USER_DEFAULTS_DIR="
            + quoted(folder.settings())
            + "\nGNUSTEP_USER_DIR_LIBRARY="
            + quoted(folder.app().resolve("GNUstep/Library"))
            + "\n");
    // It passes over a file that others may write to.
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
    return file;
  }

  private static String quoted(Path path) {
    return '"' + path.toString().replaceAll("[\"\\\\$`]", "\\\\$0") + '"';
  }

  /** The player's keys and window hold in the trial too, until they are changed there. */
  private void copySettings(PlayFolder folder) throws IOException {
    List<Path> places = new ArrayList<>();
    for (Path logs : install.folders().logs()) {
      places.add(logs.resolveSibling("GNUstep/Defaults"));
      places.add(logs.resolveSibling(""));
    }
    if (install.kind() == GameInstall.Kind.LINUX) {
      places.add(machine.home().resolve("GNUstep/Defaults"));
    }
    for (String name : SETTINGS_FILES) {
      Path copy = folder.settings().resolve(name);
      for (Path place : places) {
        Path original = place.resolve(name);
        if (original.toFile().lastModified() > copy.toFile().lastModified()) {
          copy(original, copy);
        }
      }
    }
  }

  /** Makes the folder's game the same as the installed one, copying only what differs. */
  private Path copyGame(PlayFolder folder) throws IOException {
    Path from = requireNonNull(program().getParent());
    Set<Path> wanted = gameFiles(from);
    for (Path stale : Sets.difference(gameFiles(folder.app()), wanted)) {
      Files.delete(folder.app().resolve(stale));
    }
    for (Path file : wanted) {
      mirror(from.resolve(file), folder.app().resolve(file));
    }
    // Later releases keep their resources in share/oolite, beside the program's folder.
    Optional<Path> apart = install.resources().filter(resources -> !resources.startsWith(from));
    if (apart.isPresent()) {
      Path to = folder.app().resolve(from.relativize(apart.get())).normalize();
      for (Path file : gameFiles(apart.get())) {
        mirror(apart.get().resolve(file), to.resolve(file));
      }
    }
    return folder.app().resolve(program().getFileName());
  }

  private static Set<Path> gameFiles(Path folder) throws IOException {
    Set<Path> found = new HashSet<>();
    for (Path child : MoreFiles.listFiles(folder)) {
      if (!PLAYERS.contains(String.valueOf(child.getFileName()).toLowerCase(Locale.ROOT))) {
        try (Stream<Path> all = Files.walk(child)) {
          all.filter(Files::isRegularFile).map(folder::relativize).forEach(found::add);
        }
      }
    }
    return found;
  }

  private static void mirror(Path original, Path copy) throws IOException {
    if (original.toFile().lastModified() != copy.toFile().lastModified()
        || original.toFile().length() != copy.toFile().length()) {
      copy(original, copy);
    }
  }

  private static void copy(Path original, Path copy) throws IOException {
    MoreFiles.createParentDirectories(copy);
    Files.copy(
        original, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
  }
}
