package dev.oxp.workspace.api;

import dev.oxp.workspace.tables.JsonFields;
import dev.oxp.workspace.tables.TableFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Something that players often meet, in which a value of the API is null or of an unusual class.
 * They are in situations.json. A set of them is an {@code int}, with one bit for each.
 */
public final class Situation {
  private static final List<Situation> ALL = new ArrayList<>();
  private static final Map<String, List<Situation>> BY_VALUE = new HashMap<>();
  private static final Map<String, Integer> RULED_OUT = new HashMap<>();

  static {
    for (JsonFields fields :
        TableFiles.json("api/situations.json").each((name, fields) -> fields).values()) {
      Situation situation = new Situation(1 << ALL.size(), fields);
      ALL.add(situation);
      fields
          .strings("values")
          .forEach(v -> BY_VALUE.computeIfAbsent(v, unused -> new ArrayList<>()).add(situation));
      fields
          .strings("ruledOutBy")
          .forEach(name -> RULED_OUT.merge(name, situation.bit, (a, b) -> a | b));
    }
  }

  /** Those that a test of the script's own variables may rule out, for all that we can tell. */
  public static final int RULED_OUT_BY_OWN_STATE = those(each -> each.fields.flag("ownState"));

  private final int bit;
  private final JsonFields fields;

  private Situation(int bit, JsonFields fields) {
    this.bit = bit;
    this.fields = fields;
  }

  /** Those that touch a class's member, or a handler's parameter. */
  public static List<Situation> touching(String owner, String name) {
    return BY_VALUE.getOrDefault(owner + "." + name, List.of());
  }

  /** Those that may hold when a kind of script gets an event. */
  public static int during(ScriptKind kind, String event) {
    return those(each -> each.reaches(kind) && each.fields.strings("events").contains(event));
  }

  /** Those that may hold when the API's function of this name calls a script back. */
  public static int inCallbackOf(ScriptKind kind, String function) {
    return those(each -> each.reaches(kind) && each.fields.strings("callbacks").contains(function));
  }

  /** Those that an author has in mind who tests or sets a member, a global or a kind of name. */
  public static int ruledOutBy(String name) {
    return RULED_OUT.getOrDefault(name, 0);
  }

  public boolean isAmong(int situations) {
    return (situations & bit) != 0;
  }

  /** Completes a sentence whose subject is the value. */
  public String says() {
    return fields.string("says").orElseThrow();
  }

  /** The class that the value then has; empty if it is null. */
  public Optional<ApiClass> kind() {
    return fields.string("kind").flatMap(Api::classNamed);
  }

  private boolean reaches(ScriptKind kind) {
    List<String> kinds = fields.strings("scripts");
    return kinds.isEmpty() || kinds.contains(kind.label());
  }

  private static int those(Predicate<Situation> test) {
    return ALL.stream().filter(test).mapToInt(each -> each.bit).sum();
  }
}
