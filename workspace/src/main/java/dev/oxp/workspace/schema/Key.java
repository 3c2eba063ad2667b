package dev.oxp.workspace.schema;

import com.google.gson.JsonObject;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.tables.JsonFields;
import java.util.List;
import java.util.Optional;

/** All that is known of one key. docs/schemas.md describes each field. */
public record Key(
    String name,
    Type type,
    String doc,
    Optional<String> unit,
    Default byDefault,
    Range range,
    Choices choices,
    boolean required,
    Optional<Version> since,
    Optional<String> deprecated,
    Optional<String> replacement,
    Optional<String> ignored,
    Optional<String> only,
    List<String> hiddenBy,
    List<String> mistakes,
    boolean isSystem,
    String reader) {

  /** Who reads most keys, as the subject of a sentence; a library reads the others. */
  public static final String THE_GAME = "The game";

  /**
   * What holds where the key is left out.
   *
   * @param value a boolean, a number or a string; empty if the game works it out or needs none
   * @param from another key of the same dictionary, whose value this one takes
   * @param doc in words, for the reference and for hover
   */
  public record Default(Optional<Object> value, Optional<String> from, Optional<String> doc) {
    static Default from(JsonFields fields) {
      Optional<Object> value = fields.scalar("default");
      if (fields.string("type").orElse("").equals("number")) {
        value = value.flatMap(GameData::toNumber);
      }
      Optional<String> from = fields.string("defaultFrom");
      // A plist says yes and no. The script API's keys, which name their reader, say true and
      // false.
      Optional<String> written =
          value.orElse("") instanceof Boolean flag && fields.string("reader").isEmpty()
              ? Optional.of(flag ? "yes" : "no")
              : fields.string("default");
      return new Default(
          value,
          from,
          fields.string("defaultDoc").or(() -> from.map("the same as "::concat)).or(() -> written));
    }
  }

  /**
   * The numbers that make sense.
   *
   * @param outside what the game does with any other, completing "The game ..."
   */
  public record Range(Optional<Double> min, Optional<Double> max, Optional<String> outside) {
    public static Range from(JsonFields fields) {
      return new Range(fields.number("min"), fields.number("max"), fields.string("outside"));
    }

    public boolean admits(double number) {
      return number >= min.orElse(number) && number <= max.orElse(number);
    }

    /** "from 0 to 1", "0 or more"; empty where there is no limit. */
    public String describe() {
      Optional<String> least = min.map(Numerals::format);
      Optional<String> most = max.map(Numerals::format);
      if (least.isPresent() && most.isPresent()) {
        return "from " + least.get() + " to " + most.get();
      }
      return least.map(n -> n + " or more").or(() -> most.map(n -> n + " or less")).orElse("");
    }
  }

  /**
   * The words of an enumeration.
   *
   * @param prefixes those that the game also accepts with anything after them
   */
  public record Choices(List<String> values, List<String> prefixes, boolean ignoreCase) {
    public static Choices from(JsonFields fields) {
      return new Choices(
          fields.strings("values"), fields.strings("prefixes"), fields.flag("ignoreCase"));
    }

    public boolean admits(String word) {
      return values.stream().anyMatch(ignoreCase ? word::equalsIgnoreCase : word::equals)
          || prefixes.stream().anyMatch(p -> word.regionMatches(ignoreCase, 0, p, 0, p.length()));
    }
  }

  public static Key from(String name, JsonFields fields) {
    return new Key(
        name,
        Type.parse(fields.string("type").orElseThrow()),
        fields.string("doc").orElse(""),
        fields.string("unit"),
        Default.from(fields),
        Range.from(fields),
        Choices.from(fields),
        fields.flag("required"),
        fields.string("since").map(Version::of),
        fields.string("deprecated"),
        fields.string("replacement"),
        fields.string("ignored"),
        fields.string("only"),
        fields.strings("hiddenBy"),
        fields.strings("mistakes"),
        fields.flag("isSystem"),
        fields.string("reader").orElse(THE_GAME));
  }

  /** A key of which only the type is known, such as a whole file seen as the value of its name. */
  public static Key ofType(String name, String type) {
    JsonObject json = new JsonObject();
    json.addProperty("type", type);
    return from(name, new JsonFields(json));
  }
}
