package dev.oxp.workspace.packs;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The game that packs are checked against.
 *
 * @param resources the real files, where there is an install to read
 * @param installed the player's packs, from which a pack's requirements are met
 */
public record Game(Version version, Optional<Pack> resources, InstalledPacks installed) {
  /** The newest release that we have facts of, and no install. */
  public static final Game BUILT_IN = new Game(Facts.NEWEST, Optional.empty(), InstalledPacks.NONE);

  /** The game's resources have a manifest too, which a pack may require. */
  public static final String IDENTIFIER = "org.oolite.oolite";

  private static final String WHITELIST = "Config/whitelist.plist";
  private static final List<String> RESOURCE_FOLDERS =
      List.of(
          "",
          "Resources",
          "oolite.app/Resources",
          "Contents/Resources",
          "Oolite.app/Contents/Resources",
          "bin/Resources",
          "share/oolite/Resources",
          "usr/bin/Resources",
          "usr/share/oolite/Resources");
  private static final Pattern SOURCE_VERSION = Pattern.compile("OOLITE_VERSION\\s*=\\s*(\\S+)");

  /** The game in an install, an app bundle, a source tree, or the Resources of any of them. */
  public static Game at(Path folder) throws IOException {
    Path found =
        resourcesIn(folder)
            .orElseThrow(
                () ->
                    new IOException(
                        folder + " is not Oolite: it has no Resources/Config/whitelist.plist."));
    Pack resources = PackReader.read(found);
    return new Game(versionOf(resources), Optional.of(resources), InstalledPacks.NONE);
  }

  /** Whether a pack is really the game's own Resources. */
  public static boolean isResources(Pack pack) {
    return pack.file(WHITELIST).isPresent();
  }

  public Game with(InstalledPacks packs) {
    return new Game(version, resources, packs);
  }

  /** Another version of the game. An install's files are of use only for its own release. */
  public Game as(Version other) {
    return new Game(
        other, resources.filter(unused -> Facts.releaseAt(other).equals(release())), installed);
  }

  /** Without those of its own plists that a scenario leaves out. */
  public Game under(Restriction restriction) {
    return restriction.excludedPlists().isEmpty()
        ? this
        : new Game(
            version, resources.map(all -> all.without(restriction.excludedPlists())), installed);
  }

  /** The release whose facts apply. */
  public Version release() {
    return Facts.releaseAt(version);
  }

  /** The Resources of the game in a folder that {@link #at} takes. */
  public static Optional<Path> resourcesIn(Path folder) {
    return RESOURCE_FOLDERS.stream()
        .map(folder::resolve)
        .filter(candidate -> Files.isRegularFile(candidate.resolve(WHITELIST)))
        .findFirst();
  }

  private static Version versionOf(Pack resources) throws IOException {
    Path settings = resources.location().resolveSibling("src/Cocoa/oolite-version.xcconfig");
    Matcher inSource =
        SOURCE_VERSION.matcher(Files.exists(settings) ? Files.readString(settings) : "");
    if (inSource.find()) {
      return Version.of(inSource.group(1));
    }
    // The game's own manifest requires exactly the release that it came with.
    return Manifest.of(resources).oldestGame().orElse(Facts.NEWEST);
  }
}
