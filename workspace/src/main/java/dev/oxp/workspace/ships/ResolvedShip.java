package dev.oxp.workspace.ships;

import com.google.common.collect.Maps;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A ship as the game has it, after overrides and like_ship.
 *
 * @param lineage its own key, then those that it inherits from, as far as they could be followed
 */
public record ResolvedShip(List<String> lineage, Ending ending, Map<String, Property> properties) {
  /** The sides that can have a weapon, in the order of the bits of {@code weapon_facings}. */
  public static final List<String> FACINGS = List.of("forward", "aft", "port", "starboard");

  private static final Type SHIP = new Type.Shaped("ship");

  /** Where following like_ship led. Unless it is complete, the game drops the ship. */
  public enum Ending {
    COMPLETE,
    MISSING_PARENT,
    CYCLE
  }

  /** A value, and the key of the ship that it comes from. */
  public record Property(Value value, String ship) {}

  public String key() {
    return lineage.get(0);
  }

  /** The last of its lineage, which may be itself. */
  public String oldestAncestor() {
    return lineage.get(lineage.size() - 1);
  }

  public boolean isComplete() {
    return ending == Ending.COMPLETE;
  }

  public Optional<Value> value(String key) {
    return Optional.ofNullable(properties.get(key)).map(Property::value);
  }

  public Optional<String> string(String key) {
    return value(key).flatMap(Values::string);
  }

  /** Its values, with the schema's defaults. */
  public GameData data() {
    return new GameData(Maps.transformValues(properties, it -> GameData.plain(it.value)), SHIP);
  }

  public boolean isTemplate() {
    return data().flag("is_template");
  }

  /** Whether its author expects it to be dropped when another pack is absent. */
  public boolean isExternal() {
    return data().flag("is_external_dependency");
  }

  /** What is_carrier, or its old spelling, says. */
  public Optional<Boolean> declaredCarrier() {
    return value("is_carrier")
        .flatMap(Values::bool)
        .or(() -> value("isCarrier").flatMap(Values::bool));
  }

  /** The game looks for the two words anywhere in the roles, even inside a longer name. */
  public boolean isStation() {
    return declaredCarrier()
        .orElseGet(() -> string("roles").filter(ResolvedShip::makesStation).isPresent());
  }

  public static boolean makesStation(String roles) {
    return roles.contains("station") || roles.contains("carrier");
  }

  /** One for each mount on a side: a list of vectors, unless its weapons are mounted singly. */
  public static List<List<Double>> weaponPositions(GameData ship, String key) {
    return ship.text("weapon_mount_mode").equals("single")
            || !(ship.values().get(key) instanceof List<?> all)
        ? List.of(ship.vector(key))
        : all.stream().map(each -> GameData.with(key, each).vector(key)).toList();
  }

  /** The keys of the ships that it is built from. */
  public Stream<String> subentityKeys() {
    return value("subentities").map(Values::items).orElse(List.of()).stream()
        .flatMap(part -> keyOf(part).stream());
  }

  public static Optional<String> keyOf(Value subentity) {
    return subentity instanceof Text line
        ? SubentityLine.of(line).shipKey().map(TextOperations.Word::text)
        : Values.dictionary(subentity).flatMap(body -> body.string("subentity_key"));
  }
}
