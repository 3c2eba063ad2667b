package dev.oxp.gamelink.install;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.InstalledPacks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One thing that was looked for on a user's machine, and what to do if it is not there. */
public record SetupCheck(String subject, boolean isFound, String detail, Optional<String> advice) {
  private static final String START_ONCE = "Start the game once, and it will make this.";

  public static SetupCheck found(String subject, String detail) {
    return new SetupCheck(subject, true, detail, Optional.empty());
  }

  private static SetupCheck missing(String subject, String detail, String advice) {
    return new SetupCheck(subject, false, detail, Optional.of(advice));
  }

  /** Looks at Java, and at the install that was chosen or found. */
  public static List<SetupCheck> of(
      Optional<GameInstall> install, boolean isChosen, InstallFinder finder) throws IOException {
    List<SetupCheck> checks = new ArrayList<>();
    checks.add(found("Java", Runtime.version() + " in " + System.getProperty("java.home")));
    checks.add(found("Built-in facts", "Oolite " + Facts.OLDEST + " to " + Facts.NEWEST));
    if (install.isEmpty()) {
      checks.add(isChosen ? declined() : notFound(finder));
      return checks;
    }
    Game game = install.get().game();
    PlayerFolders folders = install.get().folders();
    checks.add(game(install.get(), game));
    checks.add(resources(install.get()));
    checks.addAll(
        packs("AddOns", folders.addOns(), "Start the game once, or make its AddOns folder."));
    checks.addAll(
        packs(
            "Managed packs",
            folders.managed(),
            "The game makes this folder when its expansion manager installs a pack."));
    checks.add(debugPack(game));
    checks.add(place("Log", install.get().latestLog().stream().toList()));
    checks.add(place("Saved games", folders.saves()));
    if (!isChosen) {
      finder.all().stream()
          .skip(1)
          .map(other -> found("Another game", other.location().toString()))
          .map(check -> check.advising("Name it with --game to use it."))
          .forEach(checks::add);
    }
    return checks;
  }

  private SetupCheck advising(String text) {
    return new SetupCheck(subject, isFound, detail, Optional.of(text));
  }

  private static SetupCheck declined() {
    return missing("Game", "not looked for", "Leave out `--game none` to look for it.");
  }

  private static SetupCheck notFound(InstallFinder finder) {
    return missing(
        "Game",
        "not found in " + finder.usualPlaces().stream().map(Path::toString).collect(joining(", ")),
        "Install Oolite, or say where it is with --game DIR (in an editor, the setting oxp.game)."
            + " Checks and tests work without it.");
  }

  private static SetupCheck game(GameInstall install, Game game) {
    SetupCheck check =
        found(
            "Game",
            "Oolite "
                + game.version()
                + " ("
                + install.kind().label()
                + ") in "
                + install.location());
    return game.version().isAfter(Facts.NEWEST)
        ? check.advising(
            "It is newer than the built-in facts, so some of its names may be unknown.")
        : check;
  }

  private static SetupCheck resources(GameInstall install) {
    String advice =
        install.kind() == GameInstall.Kind.APP_IMAGE
            ? "Run the AppImage once with --appimage-extract, in its own folder, to have them read."
            : "Name the game's own folder with --game to have them read.";
    return install
        .resources()
        .map(folder -> found("Resources", folder.toString()))
        .orElse(missing("Resources", "not read; the built-in facts stand in", advice));
  }

  private static List<SetupCheck> packs(String subject, List<Path> folders, String advice) {
    return folders.isEmpty()
        ? List.of(missing(subject, "not found", advice))
        : folders.stream()
            .map(
                folder ->
                    found(
                        subject,
                        folder
                            + " ("
                            + Wording.count(InstalledPacks.in(folder).size(), "pack")
                            + ")"))
            .toList();
  }

  private static SetupCheck debugPack(Game game) {
    return game.installed().locations().stream()
        .filter(pack -> GameInstall.isDebugPack(String.valueOf(pack.getFileName())))
        .findFirst()
        .map(pack -> found("Debug pack", pack.toString()))
        .orElse(
            missing(
                "Debug pack",
                "not found",
                "With a test release of Oolite and its Basic-debug.oxp, the log gives the line of"
                    + " each script error."));
  }

  private static SetupCheck place(String subject, List<Path> paths) {
    return paths.isEmpty()
        ? missing(subject, "not found", START_ONCE)
        : found(subject, paths.stream().map(Path::toString).collect(joining(", ")));
  }
}
