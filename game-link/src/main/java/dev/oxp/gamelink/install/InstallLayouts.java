package dev.oxp.gamelink.install;

import dev.oxp.gamelink.install.GameInstall.Kind;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises an install by its files, whichever system we run on. */
record InstallLayouts(Machine machine) {
  private static final String UNPACKED_IMAGE = "squashfs-root";

  /** The install that is at just this path. */
  Optional<GameInstall> at(Path path) {
    if (isAppImage(path)) {
      return Optional.of(appImage(path));
    }
    return Stream.of("", "files", "current/active/files")
        .flatMap(below -> Game.resourcesIn(path.resolve(below)).stream())
        .findFirst()
        .map(resources -> withResources(path, resources));
  }

  /** A player's folders whose game is not to be found. */
  Optional<GameInstall> dataAt(Path path) {
    PlayerFolders folders =
        PlayerFolders.inGameData(path)
            .and(PlayerFolders.inMacSupport(path))
            .and(
                Stream.concat(
                        machine.inHome("").map(PlayerFolders::inLinuxHome),
                        machine.inHome("").map(PlayerFolders::inMacHome))
                    .filter(usual -> usual.addOns().contains(path.resolve("AddOns"))));
    boolean isData =
        PlayerFolders.isHolder(path)
            ? folders.all().anyMatch(folder -> folder.startsWith(path))
            : !folders.managed().isEmpty();
    return Optional.of(
            new GameInstall(Kind.FILES_ONLY, path, Optional.empty(), Optional.empty(), folders))
        .filter(unused -> isData);
  }

  /** The AppImages in a folder, the newest first. */
  static Stream<Path> appImagesIn(Path folder) {
    return Stream.ofNullable(folder.toFile().list((in, name) -> isAppImageName(name)))
        .flatMap(Stream::of)
        .flatMap(name -> Machine.path(folder + File.separator + name))
        .filter(Files::isRegularFile)
        .sorted(Comparator.comparingLong((Path image) -> image.toFile().lastModified()).reversed());
  }

  private static boolean isAppImage(Path path) {
    return Layout.hasExtension(path.toString(), ".appimage") && Files.isRegularFile(path);
  }

  private static boolean isAppImageName(String name) {
    String folded = name.toLowerCase(Locale.ROOT);
    return folded.startsWith("oolite") && folded.endsWith(".appimage");
  }

  /** An image is a compressed file system, so its resources are read only once it is unpacked. */
  private GameInstall appImage(Path image) {
    return install(
        Kind.APP_IMAGE,
        image,
        Game.resourcesIn(image.resolveSibling(UNPACKED_IMAGE)),
        Optional.of(image),
        linuxFolders(image.resolveSibling("GameData")));
  }

  private GameInstall withResources(Path location, Path resources) {
    Path app = above(resources, 1);
    Optional<Path> found = Optional.of(resources);
    if (resources.toString().contains(GameInstall.FLATPAK_ID)) {
      return install(
          Kind.FLATPAK,
          location,
          found,
          Optional.empty(),
          machine.inHome(".var/app/" + GameInstall.FLATPAK_ID).map(PlayerFolders::inGameData));
    }
    if (app.endsWith("Contents")) {
      return install(
          Kind.MAC,
          location,
          found,
          firstFile(app, "MacOS/Oolite"),
          Stream.concat(
              machine.inHome("").map(PlayerFolders::inMacHome),
              Stream.of(PlayerFolders.addOnsAt(above(app, 2).resolve("AddOns")))));
    }
    Stream<PlayerFolders> beside =
        Stream.of(PlayerFolders.around(app), PlayerFolders.addOnsAt(app.resolve("AddOns")));
    Path bin = app.endsWith("share/oolite") ? above(app, 2).resolve("bin") : app;
    Optional<Path> exe = firstFile(bin, "oolite.exe");
    if (exe.isPresent()) {
      Stream<PlayerFolders> users =
          machine
              .variable("LOCALAPPDATA")
              .map(local -> PlayerFolders.around(local.resolve("Oolite/oolite.app")));
      return install(Kind.WINDOWS, location, found, exe, Stream.concat(beside, users));
    }
    Path unpacked = above(bin, 2);
    if (unpacked.endsWith(UNPACKED_IMAGE)) {
      return install(
          Kind.APP_IMAGE,
          location,
          found,
          appImagesIn(above(unpacked, 1)).findFirst().or(() -> firstFile(unpacked, "AppRun")),
          Stream.concat(beside, linuxFolders(unpacked.resolveSibling("GameData"))));
    }
    Optional<Path> program = firstFile(bin, "oolite", "run_oolite.sh");
    return program.isPresent()
        ? install(
            Kind.LINUX,
            location,
            found,
            program,
            Stream.concat(
                beside, linuxFolders(bin.resolve("GameData"), bin.resolveSibling("GameData"))))
        : install(Kind.FILES_ONLY, location, found, program, beside);
  }

  /**
   * The launcher uses GameData unless OO_DIRTYPE says otherwise, and we cannot see its variable.
   */
  private Stream<PlayerFolders> linuxFolders(Path... gameData) {
    if (Stream.of(gameData).anyMatch(Files::isDirectory)
        && !machine.environment().containsKey("OO_DIRTYPE")) {
      return Stream.of(gameData).map(PlayerFolders::inGameData);
    }
    return Stream.concat(
        machine.inHome(".local/share/Oolite").map(PlayerFolders::inGameData),
        machine.inHome("").map(PlayerFolders::inLinuxHome));
  }

  private GameInstall install(
      Kind kind,
      Path location,
      Optional<Path> resources,
      Optional<Path> program,
      Stream<PlayerFolders> folders) {
    return new GameInstall(
        kind, location, resources, program, PlayerFolders.movedOn(machine).and(folders));
  }

  private static Optional<Path> firstFile(Path folder, String... names) {
    return Stream.of(names).map(folder::resolve).filter(Files::isRegularFile).findFirst();
  }

  static Path above(Path path, int levels) {
    return levels == 0
        ? path
        : above(Objects.requireNonNullElse(path.getParent(), path), levels - 1);
  }
}
