package dev.oxp.gamelink.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a game keeps what is its player's, as its source and its launcher lay it out. One install
 * may have several of each, since the places depend on how it was built and started.
 *
 * @param managed where its expansion manager puts packs
 */
public record PlayerFolders(
    List<Path> managed, List<Path> addOns, List<Path> logs, List<Path> saves) {

  private static final PlayerFolders NONE =
      new PlayerFolders(List.of(), List.of(), List.of(), List.of());
  private static final String GNUSTEP_MANAGED =
      "GNUstep/Library/ApplicationSupport/Oolite/ManagedAddOns";
  private static final Set<String> HOLDERS =
      Set.of("Oolite", ".Oolite", "GameData", "oolite.app", GameInstall.FLATPAK_ID);

  /** The folders that packs are loaded from, in the game's order. */
  public List<Path> packs() {
    return Stream.concat(managed.stream(), addOns.stream()).toList();
  }

  Stream<Path> all() {
    return Stream.of(managed, addOns, logs, saves).flatMap(List::stream);
  }

  static boolean isHolder(Path folder) {
    return HOLDERS.contains(String.valueOf(folder.getFileName()));
  }

  /** As on Windows, where the game's home is the folder of its program. */
  public static PlayerFolders around(Path app) {
    return of(
        app.resolve(GNUSTEP_MANAGED),
        app.resolveSibling("AddOns"),
        app.resolve("Logs"),
        app.resolve("oolite-saves"));
  }

  /** As the Linux launcher lays out its data folder. */
  static PlayerFolders inGameData(Path data) {
    return of(
        data.resolve(".ManagedAddOns"),
        data.resolve("AddOns"),
        data.resolve(".logs"),
        data.resolve("SavedGames"));
  }

  /** As on Linux without that launcher. */
  static PlayerFolders inLinuxHome(Path home) {
    return of(
        home.resolve(GNUSTEP_MANAGED),
        home.resolve(".Oolite/AddOns"),
        home.resolve(".Oolite/Logs"),
        home.resolve("oolite-saves"));
  }

  /** A Mac asks where to save, and starts from Documents. */
  public static PlayerFolders inMacHome(Path home) {
    return inMacSupport(home.resolve("Library/Application Support/Oolite"))
        .and(
            new PlayerFolders(
                List.of(),
                List.of(),
                List.of(home.resolve("Library/Logs/Oolite")),
                List.of(home.resolve("Documents"))));
  }

  static PlayerFolders inMacSupport(Path support) {
    return new PlayerFolders(
        List.of(support.resolve("Managed AddOns")),
        List.of(support.resolve("AddOns")),
        List.of(),
        List.of());
  }

  static PlayerFolders addOnsAt(Path... folders) {
    return new PlayerFolders(List.of(), List.of(folders), List.of(), List.of());
  }

  /** Those that the game's own variables name. */
  static PlayerFolders movedOn(Machine machine) {
    return new PlayerFolders(
        machine.variable("OO_MANAGEDADDONSDIR").toList(),
        Stream.of("OO_ADDITIONALADDONSDIRS", "OO_USERADDONSDIR", "OO_ADDONSEXTRACTDIR")
            .flatMap(name -> machine.variableList(name, ","))
            .toList(),
        machine.variable("OO_LOGSDIR").toList(),
        machine.variable("OO_SAVEDIR").toList());
  }

  /** These and others, without the folders that do not exist. */
  PlayerFolders and(PlayerFolders others) {
    return new PlayerFolders(
        existing(managed, others.managed),
        existing(addOns, others.addOns),
        existing(logs, others.logs),
        existing(saves, others.saves));
  }

  PlayerFolders and(Stream<PlayerFolders> others) {
    return others.reduce(and(NONE), (all, next) -> all.and(next));
  }

  private static PlayerFolders of(Path managed, Path addOns, Path logs, Path saves) {
    return new PlayerFolders(List.of(managed), List.of(addOns), List.of(logs), List.of(saves));
  }

  private static List<Path> existing(List<Path> first, List<Path> second) {
    return Stream.concat(first.stream(), second.stream())
        .distinct()
        .filter(Files::isDirectory)
        .toList();
  }
}
