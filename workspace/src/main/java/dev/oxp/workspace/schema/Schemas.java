package dev.oxp.workspace.schema;

import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Every shape, by name. */
public final class Schemas {
  /** The schema files, each of which gets a page of the reference. */
  public static final List<String> SUBJECTS =
      List.of(
          "manifest",
          "ships",
          "materials",
          "characters",
          "equipment",
          "shipyard",
          "effects",
          "systems",
          "screens");

  private static final Map<String, Map<String, Shape>> LOADED = new ConcurrentHashMap<>();

  private Schemas() {}

  public static Map<String, Shape> about(String subject) {
    return LOADED.computeIfAbsent(
        subject,
        s -> {
          JsonFields all = TableFiles.json("schema/" + s + ".json");
          return all.each((name, fields) -> Shape.from(name, fields, all));
        });
  }

  public static Shape shape(String name) {
    for (String subject : SUBJECTS) {
      Shape shape = about(subject).get(name);
      if (shape != null) {
        return shape;
      }
    }
    return ApiSchemas.shape(name)
        .or(() -> MissionSchemas.shape(name))
        .orElseThrow(() -> new IllegalArgumentException("No schema has a record named " + name));
  }
}
