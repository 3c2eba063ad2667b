package dev.oxp.workspace.inference;

import static java.util.stream.Collectors.joining;

import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Constructor;
import dev.oxp.workspace.inference.Alternative.Instance;
import dev.oxp.workspace.inference.Alternative.Named;
import java.util.Comparator;
import java.util.List;

/** Puts types into words. */
public final class TypeNames {
  private static final int DEEPEST = 2;
  private static final int MOST_MEMBERS = 6;

  private TypeNames() {}

  /** As a programmer writes it: {@code Ship[] | null}. */
  public static String spell(InferredType type) {
    return spell(type, 0);
  }

  private static String spell(InferredType type, int depth) {
    return type.has(Basic.UNKNOWN) || type.isEmpty()
        ? "any"
        : type.withoutHazards().alternatives().stream()
            .sorted(Comparator.comparing(Alternative::isAbsent))
            .map(each -> spell(each, depth))
            .distinct()
            .collect(joining(" | "));
  }

  private static String spell(Alternative type, int depth) {
    if (type instanceof Instance instance) {
      return instance.type().name();
    } else if (type instanceof Named named && !named.kind().id().isEmpty()) {
      return type.category() + " (" + named.kind().noun().replace("`", "") + ")";
    } else if (!(type instanceof ObjectShape shape) || shape.function != null) {
      return type.category();
    } else if (shape.isScript()) {
      return "Script";
    } else if (shape.isArray()) {
      String items = depth < DEEPEST ? spell(shape.items(), depth + 1) : "any";
      return (items.contains(" ") && !items.startsWith("{") ? "(" + items + ")" : items) + "[]";
    } else {
      List<String> names = shape.names().limit(MOST_MEMBERS + 1).toList();
      return names.isEmpty()
          ? "object"
          : names.stream()
              .limit(MOST_MEMBERS)
              .collect(joining(", ", "{ ", names.size() > MOST_MEMBERS ? ", … }" : " }"));
    }
  }

  /** For a sentence: "a list", "a `Ship` or a string". Null and undefined are left out. */
  public static String describe(InferredType type) {
    return type.present().stream().map(TypeNames::describe).distinct().collect(joining(" or "));
  }

  public static String describe(Alternative type) {
    if (type instanceof Instance instance) {
      return withArticle("`" + instance.type().name() + "`");
    } else if (type instanceof Constructor constructor) {
      return "the class `" + constructor.type().name() + "`";
    } else if (type instanceof Named named && !named.kind().id().isEmpty()) {
      return withArticle(named.kind().noun()) + " (a " + type.category() + ")";
    } else if (type instanceof ObjectShape shape && (shape.isArray() || shape.isScript())) {
      return shape.isArray() ? "a list" : "a script";
    }
    return type.category().equals("boolean") ? "true or false" : withArticle(type.category());
  }

  public static String withArticle(String noun) {
    return (noun.matches("(?i)`?[aeiou].*") ? "an " : "a ") + noun;
  }
}
