package dev.oxp.cli.galaxy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Writes galaxies, systems and routes as JSON. No field is "galaxy", which may count from 0 or 1.
 */
final class GalaxyJson {
  private GalaxyJson() {}

  static JsonObject document(Galaxy galaxy) {
    return withGalaxy(FormatOption.document(), galaxy);
  }

  static JsonObject withGalaxy(JsonObject json, Galaxy galaxy) {
    galaxy
        .index()
        .ifPresent(
            index -> {
              json.addProperty("galaxyNumber", index + 1);
              json.addProperty("packGalaxy", index);
            });
    json.addProperty("galaxySeed", galaxy.seed().toString());
    return json;
  }

  static JsonObject system(Galaxy galaxy, StarSystem system) {
    JsonObject json = new JsonObject();
    json.addProperty("id", system.id());
    json.addProperty("name", system.name());
    json.addProperty("government", system.government().number());
    json.addProperty("economy", system.economy().number());
    json.addProperty("techlevel", system.techLevel());
    json.addProperty("population", system.population());
    json.addProperty("productivity", system.productivity());
    json.addProperty("radius", system.radius());
    json.addProperty("inhabitants", system.inhabitants());
    json.addProperty("description", system.description());
    json.addProperty("x", system.position().xTenths());
    json.addProperty("y", system.position().yTenths());
    json.add(
        "coordinates",
        array(List.of(system.position().x(), system.position().y()), JsonPrimitive::new));
    json.addProperty("governmentName", system.government().label());
    json.addProperty("economyName", system.economy().label());
    json.addProperty("seed", system.seed().toString());
    SystemTable.planetinfoKey(galaxy, system)
        .ifPresent(key -> json.addProperty("planetinfoKey", key));
    return withGalaxy(json, galaxy);
  }

  static JsonArray systems(Galaxy galaxy, List<StarSystem> systems) {
    return array(systems, system -> system(galaxy, system));
  }

  static JsonObject route(Galaxy galaxy, Route route, Weight weight) {
    JsonObject json = document(galaxy);
    json.addProperty("weight", weight.name().toLowerCase(Locale.ROOT));
    json.addProperty("cost", Journey.inUnits(route.cost(weight), weight));
    json.addProperty("jumps", route.jumps());
    json.addProperty("lightYears", route.lightYears());
    json.addProperty("hours", route.hours());
    json.add("route", systems(galaxy, route.systems()));
    return json;
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> toJson) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }
}
