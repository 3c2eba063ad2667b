package dev.oxp.workspace.systems;

import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries of every planetinfo.plist, each in one of the game's four layers. */
public final class PlanetInfo {
  private static final String UNIVERSAL = "universal";
  private static final List<GameData> NONE = Collections.nCopies(4, GameData.EMPTY);

  /** One property of a key of planetinfo.plist, in one layer. */
  public record Slot(String key, int layer, String property) {}

  private final Map<String, List<GameData>> layers = new HashMap<>();

  /** The files are in load order. */
  public PlanetInfo(Stream<GameData> files) {
    files.forEach(file -> file.values().forEach(this::add));
  }

  private void add(String key, Object value) {
    GameData entry = GameData.of(value).as("planetinfo-entry");
    int layer = key.equals(UNIVERSAL) ? 0 : layerOf(entry);
    List<GameData> own = layers.computeIfAbsent(key, unused -> new ArrayList<>(NONE));
    own.set(layer, own.get(layer).plus(entry));
  }

  /** The layer of an entry other than the universal one, from 0 to 3. */
  public static int layerOf(GameData entry) {
    return Math.max(0, Math.min(3, entry.as("planetinfo-entry").integer("layer")));
  }

  /** All that the files say under one key. */
  public GameData entry(String key) {
    return layers.getOrDefault(key, NONE).stream().reduce(GameData.EMPTY, GameData::plus);
  }

  /**
   * The value in the highest layer that has one. For a system, the universal entry comes just above
   * the lowest.
   *
   * @param changes what scripts have set, or with an empty value removed
   */
  public Optional<Object> property(String key, String name, Map<Slot, Optional<Object>> changes) {
    List<GameData> own = layers.getOrDefault(key, NONE);
    Optional<Object> value = Optional.empty();
    for (int layer = 3; layer >= 0 && value.isEmpty(); layer--) {
      if (layer == 0 && !key.startsWith("interstellar")) {
        value = layers.getOrDefault(UNIVERSAL, NONE).get(0).value(name);
      }
      if (value.isEmpty()) {
        value = changes.getOrDefault(new Slot(key, layer, name), own.get(layer).value(name));
      }
    }
    return value;
  }
}
