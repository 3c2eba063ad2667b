package dev.oxp.preview.page;

import com.google.common.collect.Maps;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.ide.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One subject, drawn.
 *
 * @param assets each file that it uses, in base 64 unless the page has it
 * @param others all that its file offers
 * @param isBroken whether the file has a syntax error, so that an earlier view is the better one
 */
public record View(
    String kind,
    String key,
    String title,
    String html,
    List<String> notes,
    List<Location> sources,
    JsonElement data,
    Map<String, Optional<String>> assets,
    List<Other> others,
    boolean isBroken) {
  public record Other(String key, String title) {}

  public View among(List<Other> all) {
    return new View(kind, key, title, html, notes, sources, data, assets, all, isBroken);
  }

  /** The reason becomes its first note. */
  public View broken(String reason) {
    return new View(
        kind,
        key,
        title,
        html,
        Stream.concat(Stream.of(reason), notes.stream()).toList(),
        sources,
        data,
        assets,
        others,
        true);
  }

  /** The view as JSON for the page. Each editor adds its own form of the source positions. */
  public JsonObject json(BiConsumer<Location, JsonObject> locate) {
    Gson gson = new Gson();
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    json.addProperty("key", key);
    json.addProperty("title", title);
    json.addProperty("html", html);
    json.addProperty("isBroken", isBroken);
    json.add("notes", gson.toJsonTree(notes));
    json.add("others", gson.toJsonTree(others));
    json.add("data", data);
    json.add("assets", gson.toJsonTree(Maps.transformValues(assets, bytes -> bytes.orElse(""))));
    JsonArray places = new JsonArray();
    for (Location source : sources) {
      JsonObject place = new JsonObject();
      place.addProperty(
          "label",
          source.view().file().name() + ":" + source.view().source().line(source.span().start()));
      locate.accept(source, place);
      places.add(place);
    }
    json.add("sources", places);
    return json;
  }
}
