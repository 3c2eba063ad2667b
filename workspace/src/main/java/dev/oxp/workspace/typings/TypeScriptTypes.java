package dev.oxp.workspace.typings;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Spells the types of one member in TypeScript.
 *
 * @param values the words that its strings may be; empty for any
 */
record TypeScriptTypes(ApiMember member, List<String> values) {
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
    return new TypeScriptTypes(member, member.fields().strings("values"));
  }

  static TypeScriptTypes ofParameter(ApiMember method, String name) {
    return new TypeScriptTypes(
        method,
        method.fields().object("paramValues").map(all -> all.strings(name)).orElse(List.of()));
  }

  String spell(String type, Direction direction) {
    return Arrays.stream(type.split("\\|", -1))
        .map(alternative -> alternative(alternative.strip(), direction))
        .distinct()
        .collect(joining(" | "));
  }

  private String alternative(String type, Direction direction) {
    if (type.endsWith("[]")) {
      return arrayOf(alternative(type.substring(0, type.length() - 2), direction));
    }
    if (type.startsWith("ref:") || type.startsWith("file:")) {
      return "string";
    }
    return switch (type) {
      case "string" -> words(direction);
      case "object" -> "Record<string, any>";
      case "function" ->
          "((this: %s, ...args: any[]) => any)"
              .formatted(member.fields().string("callbackThisType").orElse("any"));
      default ->
          Api.classNamed(type)
              .filter(named -> direction == Direction.FROM_GAME)
              .flatMap(TypeScriptTypes::familyName)
              .orElse(type);
    };
  }

  /** TypeScript widens a word that is kept in a variable to string, so the game must take that. */
  private String words(Direction direction) {
    if (values.isEmpty()) {
      return "string";
    }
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
