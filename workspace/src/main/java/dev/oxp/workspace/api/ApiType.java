package dev.oxp.workspace.api;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A type in the API's tables: any one of some options. docs/script-api.md has the notation. */
public record ApiType(List<Option> options) {
  /** One side of a {@code |}. */
  public sealed interface Option {}

  /** A type that has no parts. */
  public enum Plain implements Option {
    ANY("any"),
    VOID("void"),
    NULL("null"),
    STRING("string"),
    NUMBER("number"),
    BOOLEAN("boolean"),
    FUNCTION("function"),
    OBJECT("object"),
    /** An item of the list that a method is called on. */
    ITEM("item"),
    VECTOR_LIKE("VectorLike"),
    QUATERNION_LIKE("QuaternionLike"),
    COLOR("Color");

    private final String spelling;

    Plain(String spelling) {
      this.spelling = spelling;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  /**
   * A string or a number that names something.
   *
   * @param mustExist false where the name is only asked about or compared
   */
  public record Name(NameKind kind, boolean mustExist) implements Option {
    @Override
    public String toString() {
      return kind.range().isPresent() ? "number" : "string";
    }
  }

  public record ListOf(Option item) implements Option {
    @Override
    public String toString() {
      return item + "[]";
    }
  }

  /** An object of one of the tables' classes or records. */
  public record InstanceOf(String name) implements Option {
    public ApiClass type() {
      return Api.classNamed(name).orElseThrow(() -> new IllegalStateException("No class " + name));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Reads a type whose strings, if there are values, can be only those. */
  static ApiType parse(String expression, List<String> values) {
    return new ApiType(
        Splitter.on('|').splitToStream(expression).map(part -> option(part, values)).toList());
  }

  private static Option option(String text, List<String> values) {
    int colon = text.indexOf(':');
    if (text.endsWith("[]")) {
      return new ListOf(option(text.substring(0, text.length() - 2), values));
    } else if (colon >= 0) {
      return new Name(NameKind.of(text.substring(colon + 1)), !text.startsWith("name:"));
    } else if (text.equals("string") && !values.isEmpty()) {
      return new Name(new NameKind(values), false);
    }
    return Arrays.stream(Plain.values())
        .filter(plain -> plain.spelling.equals(text))
        .<Option>map(plain -> plain)
        .findFirst()
        .orElseGet(() -> new InstanceOf(text));
  }

  public boolean allows(Option option) {
    return options.contains(option);
  }

  /** Whether it is this and nothing else. */
  public boolean is(Option option) {
    return options.size() == 1 && allows(option);
  }

  public boolean is(String className) {
    return options.size() == 1
        && options.get(0) instanceof InstanceOf only
        && only.name.equals(className);
  }

  /** What its strings or numbers name. */
  public Optional<Name> name() {
    for (Option option : options) {
      if (option instanceof Name name) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  public boolean names(NameKind kind) {
    Name name = name().orElse(null);
    return name != null && name.kind.equals(kind);
  }

  public Stream<ApiClass> classes() {
    return options.stream()
        .flatMap(option -> option instanceof InstanceOf of ? Stream.of(of.type()) : Stream.empty());
  }

  /** As JavaScript sees it, with each name a plain string or number. */
  @Override
  public String toString() {
    return options.stream().map(Option::toString).collect(joining("|"));
  }
}
