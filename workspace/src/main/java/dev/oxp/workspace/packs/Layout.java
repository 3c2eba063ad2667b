package dev.oxp.workspace.packs;

import com.google.common.collect.Maps;
import dev.oxp.workspace.tables.TableFiles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where in a pack the game looks for things. */
public final class Layout {
  public static final Set<String> FOLDERS =
      Set.of(
          "AIs",
          "Config",
          "Images",
          "Models",
          "Music",
          "Scenarios",
          "Scripts",
          "Shaders",
          "Sounds",
          "Textures");

  /**
   * Our folder of mission files. It is not in FOLDERS, since people keep whole packs under this
   * name.
   */
  public static final String MISSIONS = "Missions";

  /** Our folder of tests. */
  public static final String TESTS = "Tests";

  public static final String MISSION_EXTENSION = ".mission";

  private static final Map<String, String> FOLDERS_BY_FOLDED_NAME =
      Maps.uniqueIndex(FOLDERS, Layout::fold);
  private static final Map<String, KnownFile> KNOWN = new HashMap<>();

  static {
    for (List<String> row : TableFiles.rows("schema/files.tsv")) {
      String name = row.get(0);
      if (!row.get(1).equals("config")) {
        KNOWN.put(fold(name), new KnownFile(name, name, row.get(2)));
      }
      if (!row.get(1).equals("root")) {
        KNOWN.put(fold("Config/" + name), new KnownFile(name, "Config/" + name, row.get(2)));
      }
    }
  }

  private static final List<KnownFile> PLACES =
      KNOWN.values().stream().sorted(Comparator.comparing(KnownFile::path)).toList();

  /**
   * A plist that the game looks for by name.
   *
   * @param path its place, in the game's own letter case
   * @param type its schema, as a type expression
   */
  public record KnownFile(String name, String path, String type) {}

  private Layout() {}

  /** What the game takes a file for on Windows, where letter case does not count. */
  public static Optional<KnownFile> known(String path) {
    return Optional.ofNullable(KNOWN.get(fold(path)));
  }

  /** Every place where the game looks for a plist by name. */
  public static Stream<KnownFile> places() {
    return PLACES.stream();
  }

  /** The game's spelling of a folder's name, if it is one of the game's in any letter case. */
  public static Optional<String> folder(String name) {
    return Optional.ofNullable(FOLDERS_BY_FOLDED_NAME.get(fold(name)));
  }

  public static boolean hasExtension(String name, String extension) {
    return fold(name).endsWith(extension);
  }

  public static String fold(String path) {
    return path.toLowerCase(Locale.ROOT);
  }
}
