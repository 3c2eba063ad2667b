package dev.oxp.workspace.settings;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the settings file, keeping all that it can understand. */
final class SettingsReader {
  private static final List<String> KEYS =
      List.of("version", "rules", "ignore", "with", "game", "external", "complete");
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");

  private final List<String> faults = new ArrayList<>();
  private final JsonObject top;

  private SettingsReader(PackFile file) {
    top = file.failure().isPresent() ? new JsonObject() : parse(file.text());
  }

  static Settings read(PackFile file) {
    SettingsReader reader = new SettingsReader(file);
    reader.checkKeys();
    return new Settings(
        reader.rules(),
        new Wildcards(reader.paths("ignore").stream().map(SettingsReader::inPack).toList())
            ::matchPath,
        reader.paths("with"),
        reader.game(),
        new Wildcards(reader.strings("external")),
        reader.flag("complete"),
        reader.faults);
  }

  private JsonObject parse(String text) {
    try {
      LenientJson json = LenientJson.parse(text);
      for (String key : json.repeatedKeys()) {
        faults.add(
            Wording.code(key) + " is set more than once, and only the last counts. Make them one.");
      }
      if (json.value() instanceof JsonObject object) {
        JsonElement version = object.get("version");
        if (version == null || version.equals(new JsonPrimitive(1))) {
          return object;
        }
        faults.add("This release reads only `\"version\": 1`, so no setting applies.");
      } else {
        faults.add("The settings should be one JSON object, between `{` and `}`.");
      }
    } catch (JsonParseException broken) {
      Matcher place = PLACE.matcher(String.valueOf(broken.getMessage()));
      faults.add(
          "This is not valid JSON"
              + (place.find() ? " " + place.group() : "")
              + ", so no setting applies.");
    }
    return new JsonObject();
  }

  private void checkKeys() {
    for (String key : top.keySet()) {
      if (!KEYS.contains(key)) {
        faults.add(
            "There is no setting %s. Use %s."
                .formatted(Wording.code(key), Wording.series(KEYS, "or")));
      }
    }
  }

  private Map<String, Optional<Severity>> rules() {
    Map<String, Optional<Severity>> rules = new LinkedHashMap<>();
    if (top.get("rules") instanceof JsonObject given) {
      given
          .asMap()
          .forEach(
              (rule, value) -> {
                String word = string(value).orElse("");
                Optional<Severity> severity =
                    Arrays.stream(Severity.values())
                        .filter(each -> each.label().equals(word))
                        .findFirst();
                if (severity.isPresent() || word.equals("off")) {
                  rules.put(rule, severity);
                } else {
                  faults.add(
                      "Set " + Wording.code(rule) + " to `error`, `warning`, `info` or `off`.");
                }
              });
    } else if (top.has("rules")) {
      faults.add("`rules` should be an object, such as `{\"unknown-key\": \"off\"}`.");
    }
    return rules;
  }

  private Optional<Version> game() {
    if (!top.has("game")) {
      return Optional.empty();
    }
    Optional<Version> version =
        string(top.get("game"))
            .map(Version::of)
            .filter(v -> v.isWellFormed() && !Facts.OLDEST.isAfter(v));
    if (version.isEmpty()) {
      faults.add("`game` should be a version in quotes, \"" + Facts.OLDEST + "\" or later.");
    }
    return version;
  }

  private Optional<Boolean> flag(String key) {
    if (top.get(key) instanceof JsonPrimitive value && value.isBoolean()) {
      return Optional.of(value.getAsBoolean());
    }
    if (top.has(key)) {
      faults.add("`" + key + "` should be `true` or `false`, without quotes.");
    }
    return Optional.empty();
  }

  private List<String> paths(String key) {
    return strings(key).stream().map(path -> path.replace('\\', '/')).toList();
  }

  /** A pack's paths have no `./`, and no slash at their start or twice. */
  private static String inPack(String path) {
    String plain =
        Splitter.on('/')
            .splitToStream(path)
            .filter(name -> !name.isEmpty() && !name.equals("."))
            .collect(joining("/"));
    return plain.isEmpty() && !path.isEmpty() ? "*" : plain + (path.endsWith("/") ? "/" : "");
  }

  private List<String> strings(String key) {
    if (top.get(key) instanceof JsonArray list) {
      // A comma after the last item reads as a null.
      List<JsonElement> items = list.asList().stream().filter(item -> !item.isJsonNull()).toList();
      if (items.stream().allMatch(item -> string(item).isPresent())) {
        return items.stream().map(JsonElement::getAsString).toList();
      }
    }
    if (top.has(key)) {
      faults.add("`" + key + "` should be a list of strings, such as `[\"a\", \"b\"]`.");
    }
    return List.of();
  }

  private static Optional<String> string(JsonElement value) {
    return value instanceof JsonPrimitive text && text.isString()
        ? Optional.of(text.getAsString())
        : Optional.empty();
  }
}
