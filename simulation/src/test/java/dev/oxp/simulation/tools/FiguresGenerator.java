package dev.oxp.simulation.tools;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.data.ModelShape;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Writes figures.json, which stands in for the game's config files where there is no install. It
 * takes names, numbers and the word tables that characters' names are made of, and no prose.
 */
public final class FiguresGenerator {
  private static final Pattern WORDS =
      Pattern.compile(
          "digrams|e?nom(\\d*|vowel\\w+)|number-.*|credits-(negative|format)|planetname-.*|commodity-name"
              + " .*|government|economy|rating|legal_status|interstellar-space|not-applicable|character-generic-description"
              + "|contracts-(no-time|.*-word%.)|cargo-(ton|kilogram|gram)s?");

  private FiguresGenerator() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("Usage: FiguresGenerator OUTPUT-FILE SOURCE-TREE");
    }
    Files.writeString(
        Path.of(arguments[0]), text(Game.at(Path.of(arguments[1])).resources().orElseThrow()));
  }

  /** One entry a line. */
  public static String text(Pack game) {
    Map<String, Map<String, Object>> files = new TreeMap<>();
    for (String name :
        List.of(
            "autoAImap.plist",
            "role-categories.plist",
            "trade-goods.plist",
            "shipyard.plist",
            "descriptions.plist")) {
      files.put(name, new TreeMap<>(ConfigCatalog.entries(game, name).values()));
    }
    requireNonNull(files.get("descriptions.plist"))
        .keySet()
        .removeIf(WORDS.asMatchPredicate().negate());

    Map<String, Object> equipment = new LinkedHashMap<>();
    ConfigCatalog.equipmentIn(game)
        .forEach(
            (key, item) -> {
              item.values().remove("description");
              equipment.put(key, item.values());
            });
    files.put("equipment.plist", equipment);
    GameData planets = ConfigCatalog.entries(game, "planetinfo.plist");
    files.put(
        "planetinfo.plist",
        new TreeMap<>(
            Map.of(
                "universal",
                planets.data("universal").values(),
                "interstellar space",
                planets.data("interstellar space").values())));
    files.put("keys", Map.of("system", new TreeSet<>(planets.data("0 7").values().keySet())));
    files.put("models", models(game));
    Gson gson = new GsonBuilder().disableHtmlEscaping().create();
    return files.entrySet().stream()
        .map(
            file ->
                file.getValue().entrySet().stream()
                    .map(
                        entry ->
                            "    "
                                + gson.toJson(entry.getKey())
                                + ": "
                                + gson.toJson(entry.getValue()))
                    .collect(joining(",\n", "  " + gson.toJson(file.getKey()) + ": {\n", "\n  }")))
        .collect(joining(",\n", "{\n", "\n}\n"));
  }

  private static Map<String, Object> models(Pack game) {
    Map<String, Object> models = new TreeMap<>();
    for (PackFile file : game.files()) {
      if (file.name().endsWith(".dat")) {
        ModelShape shape = ModelShape.of(file, 1).orElseThrow();
        Map<String, Object> figures = new TreeMap<>();
        figures.put(
            "size",
            ModelShape.extent(shape.points()).numbers().stream().map(Double::floatValue).toList());
        figures.put("radius", (float) shape.radius());
        figures.put("volume", (float) shape.volume());
        models.put(file.name(), figures);
      }
    }
    return models;
  }
}
