package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.ApiType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spells the types of one member in TypeScript. */
record TypeScriptTypes(ApiMember member) {
  /** The types that the tables use without describing them. */
  static final String BUILT_IN =
      """
      /** A vector, an array of three numbers, or an entity, which stands for its position. */
      type VectorLike = Vector3D | Entity | readonly number[];
      /** A quaternion, an array of four numbers, or an entity, which stands for its orientation. */
      type QuaternionLike = Quaternion | Entity | readonly number[];
      /** A name such as "redColor", an array of components, or an object of named components. */
      type Color = string | readonly number[] | Record<string, number>;
      """;

  enum Direction {
    FROM_GAME,
    TO_GAME
  }

  static TypeScriptTypes of(ApiMember member) {
    return new TypeScriptTypes(member);
  }

  String spell(ApiType type, Direction direction) {
    return type.options().stream()
        .map(option -> spell(option, direction))
        .distinct()
        .collect(joining(" | "));
  }

  private String spell(ApiType.Option type, Direction direction) {
    if (type instanceof ApiType.ListOf list) {
      return arrayOf(spell(list.item(), direction));
    } else if (type instanceof ApiType.Name name && !name.kind().values().isEmpty()) {
      return words(name.kind().values(), direction);
    } else if (type instanceof ApiType.InstanceOf instance && direction == Direction.FROM_GAME) {
      return familyName(instance.type()).orElse(instance.name());
    } else if (type == ApiType.Plain.FUNCTION) {
      return "((this: %s, ...args: any[]) => any)"
          .formatted(member.fields().string("callbackThisType").orElse("any"));
    }
    return type == ApiType.Plain.OBJECT ? "Record<string, any>" : type.toString();
  }

  /** TypeScript widens a word that is kept in a variable to string, so the game must take that. */
  private static String words(List<String> values, Direction direction) {
    String union = values.stream().map(TypeScriptTypes::quoted).collect(joining(" | "));
    return direction == Direction.TO_GAME ? union + " | (string & {})" : union;
  }

  /**
   * A script reads {@code target.bounty} once it knows that the target is a ship, and JavaScript
   * has no cast to say so. So an entity from the game has the members of all that it may be.
   */
  static Optional<String> family(ApiClass type) {
    String all =
        Stream.concat(Stream.of(type), type.descendants())
            .map(ApiClass::name)
            .collect(joining(" & "));
    return familyName(type)
        .map(
            name ->
                "/** Any kind of %s, with the members of every kind. */\ntype %s = %s;\n"
                    .formatted(type.name(), name, all));
  }

  private static Optional<String> familyName(ApiClass type) {
    return type.descendants()
        .findAny()
        .filter(any -> !type.isOpen())
        .map(any -> "Any" + type.name());
  }

  static String arrayOf(String element) {
    return element.contains(" | ") ? "(" + element + ")[]" : element + "[]";
  }

  static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }
}
