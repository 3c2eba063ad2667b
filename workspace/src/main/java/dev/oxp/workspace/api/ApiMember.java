package dev.oxp.workspace.api;

import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A property, method, global or event handler. docs/script-api.md describes the fields. */
public final class ApiMember {
  /** One parameter: {@code name: type}, {@code name?: type} or {@code ...name: type}. */
  public record Parameter(String name, ApiType type, boolean optional, boolean repeats) {}

  /** Most members are never asked for, so their types are read when they are. */
  private record Types(
      ApiType type, ApiType accepts, List<Parameter> parameters, List<Parameter> ofCallback) {}

  private record Lifetime(
      Optional<Version> since, Optional<Version> until, Optional<String> removed) {}

  private final String name;
  private final JsonFields fields;
  private final boolean isMethod;
  private @Nullable Types types;
  private @Nullable Lifetime lifetime;

  public ApiMember(String name, JsonFields fields) {
    this.name = name;
    this.fields = fields;
    isMethod = fields.json().has("params");
  }

  public String name() {
    return name;
  }

  public JsonFields fields() {
    return fields;
  }

  public String doc() {
    return fields.string("doc").orElse("");
  }

  public boolean isMethod() {
    return isMethod;
  }

  public List<Parameter> parameters() {
    return types().parameters;
  }

  /** The parameter that an argument in this place goes to. */
  public Optional<Parameter> parameter(int index) {
    List<Parameter> all = parameters();
    return index < all.size()
        ? Optional.of(all.get(index))
        : all.stream().filter(Parameter::repeats).findFirst();
  }

  /** What a function that is given to it is called with, as far as the table says. */
  public List<Parameter> callbackParameters() {
    return types().ofCallback;
  }

  /** A property's type, or what a method returns. */
  public ApiType type() {
    return types().type;
  }

  /** What may be assigned to a property. */
  public ApiType accepts() {
    return types().accepts;
  }

  /** The class that it makes, if it is called with {@code new}. */
  public Optional<ApiClass> constructs() {
    return fields.string("constructs").flatMap(Api::classNamed);
  }

  private Types types() {
    Types known = types;
    if (known == null) {
      List<String> values = fields.strings("values");
      ApiType type =
          ApiType.parse(fields.string(isMethod() ? "returns" : "type").orElse("any"), values);
      known =
          new Types(
              type,
              fields.string("accepts").map(text -> ApiType.parse(text, values)).orElse(type),
              fields.strings("params").stream().map(this::parse).toList(),
              fields.strings("callbackParams").stream().map(this::parse).toList());
      types = known;
    }
    return known;
  }

  private Parameter parse(String text) {
    int colon = text.indexOf(':');
    boolean repeats = text.startsWith("...");
    boolean isMarked = text.charAt(colon - 1) == '?';
    String parameter = text.substring(repeats ? 3 : 0, isMarked ? colon - 1 : colon);
    List<String> values =
        fields.object("paramValues").map(all -> all.strings(parameter)).orElse(List.of());
    return new Parameter(
        parameter,
        ApiType.parse(text.substring(colon + 1).strip(), values),
        repeats || isMarked,
        repeats);
  }

  public boolean isReadOnly() {
    return fields.flag("readOnly");
  }

  public Optional<Version> since() {
    return lifetime().since;
  }

  private Lifetime lifetime() {
    Lifetime known = lifetime;
    if (known == null) {
      known =
          new Lifetime(
              fields.string("since").map(Version::of),
              fields.string("until").map(Version::of),
              fields.string("removed"));
      lifetime = known;
    }
    return known;
  }

  /**
   * Whether only a game newer than all that we have facts of has it, and this is not such a game.
   */
  public boolean isUnreleasedFor(Version game) {
    Version since = since().orElse(Facts.OLDEST);
    return since.isAfter(Facts.NEWEST) && since.isAfter(game);
  }

  /** What to do instead, if a release lacks it because it was taken out. */
  public Optional<String> removedIn(Version release) {
    Lifetime known = lifetime();
    return known.removed.isEmpty() && known.until.isPresent() && release.isAfter(known.until.get())
        ? Optional.of("Oolite had it until " + known.until.get() + ".")
        : known.removed;
  }

  public Optional<String> deprecated() {
    return fields.string("deprecated");
  }

  public Optional<String> replacement() {
    return fields.string("replacement");
  }
}
