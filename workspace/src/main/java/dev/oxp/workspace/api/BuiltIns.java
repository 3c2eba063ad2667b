package dev.oxp.workspace.api;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** What JavaScript itself supplies in the game's engine, from built-ins.tsv. */
public final class BuiltIns {
  private static final String TABLE = "built-ins";
  private static final String STATIC = ".static";
  private static final Map<String, Map<String, ApiMember>> MEMBERS = members();

  /** Those with a global of their name. {@code Math} and {@code JSON} have only statics. */
  public static final Map<String, ApiClass> CLASSES = classes();

  public static final ApiClass ARRAY = named("Array");
  public static final ApiClass BOOLEAN = named("Boolean");
  public static final ApiClass FUNCTION = named("Function");
  public static final ApiClass NUMBER = named("Number");
  public static final ApiClass OBJECT = named("Object");
  public static final ApiClass REG_EXP = named("RegExp");
  public static final ApiClass STRING = named("String");

  /** The other globals. */
  public static final Map<String, ApiMember> GLOBALS = MEMBERS.getOrDefault("global", Map.of());

  /** Methods that later engines give to strings and lists, and that little else has. */
  public static final Set<String> LATER = MEMBERS.getOrDefault("later", Map.of()).keySet();

  private BuiltIns() {}

  public static boolean isGlobal(String name) {
    return GLOBALS.containsKey(name) || CLASSES.containsKey(name);
  }

  public static boolean isBuiltIn(ApiClass type) {
    return type.table().equals(TABLE);
  }

  public static boolean isBuiltIn(ApiMember member) {
    return member.fields().flag("builtIn");
  }

  private static ApiClass named(String name) {
    return Objects.requireNonNull(CLASSES.get(name));
  }

  private static Map<String, Map<String, ApiMember>> members() {
    Map<String, Map<String, ApiMember>> members = new HashMap<>();
    for (List<String> row : TableFiles.rows("api/" + TABLE + ".tsv")) {
      ApiMember member = member(row.get(1));
      members
          .computeIfAbsent(row.get(0), unused -> new LinkedHashMap<>())
          .put(member.name(), member);
    }
    return members;
  }

  /** From {@code name: type} or {@code name(a, ...b): type}. No argument is ever required. */
  private static ApiMember member(String text) {
    int colon = text.indexOf(':');
    int open = text.indexOf('(');
    JsonObject json = new JsonObject();
    json.addProperty("builtIn", true);
    json.addProperty(open < 0 ? "type" : "returns", text.substring(colon + 2));
    if (open >= 0) {
      JsonArray parameters = new JsonArray();
      Splitter.on(", ")
          .omitEmptyStrings()
          .split(text.substring(open + 1, colon - 1))
          .forEach(name -> parameters.add(name + (name.startsWith("...") ? "" : "?") + ": any"));
      json.add("params", parameters);
    }
    return new ApiMember(text.substring(0, open < 0 ? colon : open), new JsonFields(json));
  }

  private static Map<String, ApiClass> classes() {
    Map<String, ApiClass> classes = new TreeMap<>();
    for (String owner : MEMBERS.keySet()) {
      if (Character.isUpperCase(owner.charAt(0))) {
        classes.computeIfAbsent(
            owner.replace(STATIC, ""),
            name ->
                new ApiClass(
                    name,
                    TABLE,
                    false,
                    new JsonFields(new JsonObject()),
                    MEMBERS.getOrDefault(name, Map.of()),
                    MEMBERS.getOrDefault(name + STATIC, Map.of())));
      }
    }
    return classes;
  }
}
