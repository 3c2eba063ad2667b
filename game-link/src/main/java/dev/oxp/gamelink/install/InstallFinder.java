package dev.oxp.gamelink.install;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the game, for the command line and the language server alike. */
public final class InstallFinder {
  /** How far a managed packs' folder lies below its install, on Windows. */
  private static final int DEEPEST_FOLDER = 6;

  private final Machine machine;
  private final InstallLayouts layouts;

  public InstallFinder(Machine machine) {
    this.machine = machine;
    this.layouts = new InstallLayouts(machine);
  }

  public static InstallFinder onThisMachine() {
    return new InstallFinder(Machine.current());
  }

  /**
   * The install that a {@code --game} or a setting asks for: the one at a path, no install for
   * "none", and the first that is found if nothing is said.
   */
  public Optional<GameInstall> choose(Optional<String> setting, Path base) throws IOException {
    if (setting.isEmpty()) {
      return all().stream().findFirst();
    }
    try {
      return setting.get().equals("none")
          ? Optional.empty()
          : Optional.of(at(base.resolve(setting.get())));
    } catch (InvalidPathException e) {
      throw new IOException(setting.get() + ": this is not a valid path.", e);
    }
  }

  /** The installs in the usual places, the one that was played last first. */
  public List<GameInstall> all() {
    Set<Path> seen = new HashSet<>();
    Stream<Path> registered =
        machine.os() == Machine.Os.WINDOWS ? machine.registered().get().stream() : Stream.empty();
    return Streams.concat(registered, usualPlaces().stream(), appImages())
        .flatMap(place -> layouts.at(place).stream())
        .filter(install -> seen.add(real(install.resources().orElse(install.location()))))
        .sorted(Comparator.comparingLong(GameInstall::lastRun).reversed())
        .toList();
  }

  /** The install that has this path as its program or as one of its folders. */
  public GameInstall at(Path given) throws IOException {
    Path path = given.toAbsolutePath().normalize();
    return layouts
        .at(path)
        .or(() -> InstallLayouts.appImagesIn(path).findFirst().flatMap(layouts::at))
        .or(() -> near(path).filter(install -> install.owns(path)).findFirst())
        .or(() -> all().stream().filter(install -> install.owns(path)).findFirst())
        .or(() -> layouts.dataAt(path))
        .or(() -> layouts.dataAt(InstallLayouts.above(path, 1)).filter(data -> data.owns(path)))
        .orElseThrow(
            () ->
                new IOException(
                    given
                        + " is not Oolite: "
                        + (Files.exists(path)
                            ? "it has no Resources/Config/whitelist.plist, and is not a folder of"
                                + " an install."
                            : "there is no such file or folder.")));
  }

  /** Where an install is looked for, besides the Windows registry and folders of AppImages. */
  public List<Path> usualPlaces() {
    Path root = machine.root();
    String flatpak = "flatpak/app/" + GameInstall.FLATPAK_ID;
    Stream<Path> places =
        switch (machine.os()) {
          case WINDOWS ->
              Streams.concat(
                  Stream.of(root.resolve("Oolite"), root.resolve("Games/Oolite")),
                  Stream.of("LOCALAPPDATA", "ProgramFiles", "ProgramFiles(x86)")
                      .flatMap(machine::variable)
                      .map(folder -> folder.resolve("Oolite")),
                  machine.inHome("Oolite"));
          case MAC ->
              Stream.concat(Stream.of(root), machine.inHome(""))
                  .map(folder -> folder.resolve("Applications"))
                  .flatMap(
                      folder -> Stream.of(folder.resolve("Oolite.app"), folder.resolve("Oolite")));
          case LINUX ->
              Streams.concat(
                  Stream.concat(machine.variable("XDG_DATA_HOME"), machine.inHome(".local/share"))
                      .map(data -> data.resolve(flatpak)),
                  Stream.of(root.resolve("var/lib/" + flatpak)),
                  machine.inHome("GNUstep/Applications/Oolite"),
                  Stream.of(
                          "opt/Oolite",
                          "usr/local/share/oolite",
                          "usr/share/oolite",
                          "usr/lib/GNUstep/Applications/oolite.app")
                      .map(root::resolve));
        };
    return places.distinct().toList();
  }

  /** An AppImage has no installer, so it is wherever its player left it. */
  private Stream<Path> appImages() {
    if (machine.os() != Machine.Os.LINUX) {
      return Stream.empty();
    }
    Stream<Path> homes =
        machine.inHome(
            "Applications", "AppImages", "Games", "Desktop", "Downloads", ".local/bin", "bin", "");
    return Stream.concat(homes, Stream.of(machine.root().resolve("opt")))
        .flatMap(folder -> Stream.of(folder, folder.resolve("Oolite"), folder.resolve("oolite")))
        .flatMap(InstallLayouts::appImagesIn);
  }

  private Stream<GameInstall> near(Path path) {
    return IntStream.rangeClosed(1, DEEPEST_FOLDER)
        .mapToObj(levels -> InstallLayouts.above(path, levels))
        .flatMap(folder -> Stream.concat(Stream.of(folder), InstallLayouts.appImagesIn(folder)))
        .flatMap(place -> layouts.at(place).stream());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException vanished) {
      return path;
    }
  }
}
