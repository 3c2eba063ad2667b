package dev.oxp.workspace.systems;

import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The entries of every planetinfo.plist, each in one of the game's four layers. */
public final class PlanetInfo {
  private static final String UNIVERSAL = "universal";
  private static final int LAYERS = 4;
  private static final List<GameData> NONE = Collections.nCopies(LAYERS, GameData.EMPTY);

  /** One property of a key of planetinfo.plist, in one layer. */
  public record Slot(String key, int layer, String property) {}

  /** The top-level values of one file, by key. */
  public interface Entries {
    Optional<Object> get(String key);

    /** False if no entry has the property, and that is quicker to tell than to get an entry. */
    default boolean maySet(String property) {
      return true;
    }

    static Entries of(PackFile file) {
      return file.derived(
          Entries.class, unused -> GameData.of(file.plist().root().orElse(null))::value);
    }
  }

  /**
   * What some files say under each key, layer by layer. A key is looked up when first asked for.
   */
  private static final class Layers {
    private final List<Entries> files;
    private final Map<String, List<GameData>> byKey = new ConcurrentHashMap<>();

    Layers(List<Entries> files) {
      this.files = files;
    }

    List<GameData> of(String key) {
      List<GameData> known = byKey.get(key);
      return known != null ? known : byKey.computeIfAbsent(key, this::sort);
    }

    private List<GameData> sort(String key) {
      List<GameData> own = new ArrayList<>(NONE);
      for (Entries file : files) {
        Optional<Object> value = file.get(key);
        if (value.isPresent()) {
          GameData entry = GameData.of(value.get()).as("planetinfo-entry");
          int layer = key.equals(UNIVERSAL) ? 0 : layerOf(entry);
          own.set(layer, own.get(layer).plus(entry));
        }
      }
      return own;
    }
  }

  private final List<Entries> files;
  private final Map<List<Entries>, Layers> byFiles = new ConcurrentHashMap<>();
  private final Map<String, Layers> byProperty = new ConcurrentHashMap<>();

  /** The files are in load order. */
  public PlanetInfo(Stream<Entries> files) {
    this.files = files.toList();
  }

  /** The layer of an entry other than the universal one, from 0 to 3. */
  public static int layerOf(GameData entry) {
    return Math.max(0, Math.min(LAYERS - 1, entry.as("planetinfo-entry").integer("layer")));
  }

  /** All that the files say under one key. */
  public GameData entry(String key) {
    return byFiles.computeIfAbsent(files, Layers::new).of(key).stream()
        .reduce(GameData.EMPTY, GameData::plus);
  }

  /**
   * The value in the highest layer that has one. For a system, the universal entry comes just above
   * the lowest.
   *
   * @param changes what scripts have set, or with an empty value removed
   */
  public Optional<Object> property(String key, String name, Map<Slot, Optional<Object>> changes) {
    Layers layers = layersWith(name);
    List<GameData> own = layers.of(key);
    Optional<Object> value = Optional.empty();
    for (int layer = LAYERS - 1; layer >= 0 && value.isEmpty(); layer--) {
      if (layer == 0 && !key.startsWith("interstellar")) {
        value = layers.of(UNIVERSAL).get(0).value(name);
      }
      if (value.isEmpty()) {
        value = changes.getOrDefault(new Slot(key, layer, name), own.get(layer).value(name));
      }
    }
    return value;
  }

  private Layers layersWith(String property) {
    Layers known = byProperty.get(property);
    return known != null
        ? known
        : byProperty.computeIfAbsent(
            property,
            unused ->
                byFiles.computeIfAbsent(
                    files.stream().filter(file -> file.maySet(property)).toList(), Layers::new));
  }
}
