package dev.oxp.workspace.schema;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.game.Namespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a value should be. docs/schemas.md describes the expressions that spell these. */
public sealed interface Type
    permits SimpleType, Type.Name, Type.ListOf, Type.MapOf, Type.Shaped, Type.Row, Type.Either {
  /** The name of something, or of a file. */
  record Name(Namespace namespace) implements Type {}

  record ListOf(Type item) implements Type {}

  /** A dictionary whose keys the author chooses. */
  record MapOf(Type key, Type value) implements Type {}

  /** A dictionary whose keys a {@link Shape} lists. */
  record Shaped(String shape) implements Type {}

  /** A list whose items are the keys of a {@link Shape}, in order. */
  record Row(String shape) implements Type {
    /** The items that the game cannot do without. They come first, and are all plain values. */
    public List<Key> required() {
      return Schemas.shape(shape).keys().values().stream().filter(Key::required).toList();
    }

    /** How many of those a list has before one is missing, or is a list or dictionary. */
    public int present(Value list) {
      return (int)
          Values.items(list).stream()
              .limit(required().size())
              .takeWhile(item -> Values.string(item).isPresent())
              .count();
    }
  }

  record Either(List<Type> alternatives) implements Type {}

  static Type parse(String expression) {
    List<String> alternatives = split(expression, '|');
    if (alternatives.size() > 1) {
      return new Either(alternatives.stream().map(Type::parse).toList());
    }
    if (expression.endsWith(">")) {
      String inside = expression.substring(expression.indexOf('<') + 1, expression.length() - 1);
      if (expression.startsWith("row<")) {
        return new Row(inside);
      }
      List<Type> parts = split(inside, ',').stream().map(Type::parse).toList();
      Type last = parts.get(parts.size() - 1);
      return expression.startsWith("list<")
          ? new ListOf(last)
          : new MapOf(parts.size() > 1 ? parts.get(0) : SimpleType.ANY, last);
    }
    if (expression.startsWith("@")) {
      return new Shaped(expression.substring(1));
    }
    String constant =
        expression
            .substring(expression.indexOf(':') + 1)
            .toUpperCase(Locale.ROOT)
            .replace('-', '_');
    return expression.contains(":")
        ? new Name(Namespace.valueOf(constant))
        : SimpleType.valueOf(constant);
  }

  /** Itself, or each of the types that it allows. */
  default Stream<Type> options() {
    return this instanceof Either either ? either.alternatives.stream() : Stream.of(this);
  }

  /** "a number", "a list". */
  default String describe() {
    if (this instanceof Either either) {
      return either.alternatives.stream().map(Type::describe).distinct().collect(joining(" or "));
    } else if (this instanceof Name name) {
      return "the name of " + name.namespace.withArticle();
    }
    return (this instanceof ListOf || this instanceof Row)
        ? "a list in `( )`"
        : "a dictionary in `{ }`";
  }

  private static List<String> split(String expression, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < expression.length(); i++) {
      char c = expression.charAt(i);
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      if (c == separator && depth == 0) {
        parts.add(expression.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(expression.substring(start));
    return parts;
  }
}
