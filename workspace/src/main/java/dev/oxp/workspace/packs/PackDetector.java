package dev.oxp.workspace.packs;

import dev.oxp.dsl.text.DecodedText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whether something is surely Oolite's. {@link PackFinder} trusts whoever names a path; an editor
 * shows us any project, and many have a Scripts folder and an Info.plist.
 */
public final class PackDetector {
  private static final Set<String> TELLING_NAMES =
      Set.of(
          "effectdata.plist",
          "missiontext.plist",
          "planetinfo.plist",
          "requires.plist",
          "shipdata-overrides.plist",
          "shipdata.plist",
          "shipyard-overrides.plist",
          "shipyard.plist",
          "world-scripts.plist");

  private PackDetector() {}

  /** Whether a folder says that all of it is a pack, by its name or its manifest. */
  public static boolean isDeclared(Path folder) {
    return PackFinder.isNamedAsPack(folder)
        || PackFinder.isArchive(folder)
        || children(folder)
            .anyMatch(
                child ->
                    name(child).equals("requires.plist")
                        || (name(child).equals("manifest.plist") && !isApples(child)));
  }

  public static boolean isPack(Path folder) {
    return isDeclared(folder)
        || children(folder)
            .anyMatch(
                child ->
                    switch (name(child)) {
                      case "config" ->
                          children(child)
                              .anyMatch(
                                  file ->
                                      Layout.known("Config/" + name(file)).isPresent()
                                          || name(file).equals("script.js"));
                      case "ais" -> children(child).anyMatch(file -> name(file).endsWith(".plist"));
                      case "missions" ->
                          children(child)
                              .anyMatch(file -> name(file).endsWith(Layout.MISSION_EXTENSION));
                      default -> TELLING_NAMES.contains(name(child));
                    });
  }

  /** Apple's tools write a manifest.plist too, which lists {@code items}. */
  private static boolean isApples(Path manifest) {
    try {
      return DecodedText.of(PackReader.readFile(manifest)).text().contains("<key>items</key>");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String name(Path path) {
    return Layout.fold(path.getFileName().toString());
  }

  private static Stream<Path> children(Path folder) {
    try {
      return PackFinder.children(folder).stream();
    } catch (IOException noFolder) {
      return Stream.empty();
    }
  }
}
