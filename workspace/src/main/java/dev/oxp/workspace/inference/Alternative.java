package dev.oxp.workspace.inference;

import com.google.common.base.Ascii;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.BuiltIns;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.api.Situation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.FunctionCall;

/** One of the things that an expression may be. An {@link InferredType} is a set of them. */
public sealed interface Alternative
    permits Alternative.Basic,
        Alternative.Literal,
        Alternative.Prefixed,
        Alternative.Named,
        Alternative.Instance,
        Alternative.Constructor,
        Alternative.Prototype,
        Alternative.Method,
        Alternative.Bound,
        Alternative.Hazard,
        ObjectShape {

  /** The primitive types, and a value of which nothing is known. */
  enum Basic implements Alternative {
    UNKNOWN,
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    STRING;

    private final String word = Ascii.toLowerCase(name());
  }

  /**
   * A string, a double or a boolean.
   *
   * @param node where it is written; null if it was worked out
   */
  record Literal(Object value, @Nullable AstNode node) implements Alternative {
    // Types are compared more than anything else is done, and a record's own methods start slowly.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Literal literal
          && Objects.equals(node, literal.node)
          && value.equals(literal.value);
    }

    @Override
    public int hashCode() {
      return node == null ? value.hashCode() : node.hashCode();
    }
  }

  /** A string of which only the start is known. */
  record Prefixed(String prefix) implements Alternative {}

  /**
   * A string or number from the game that names something.
   *
   * @param source the call that it belongs to, as a choice does to its {@code runScreen}
   */
  record Named(NameKind kind, @Nullable FunctionCall source) implements Alternative {}

  /** An object of a class of the API or the language, or of any subclass. */
  record Instance(ApiClass type) implements Alternative {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Instance instance && type.equals(instance.type);
    }

    @Override
    public int hashCode() {
      return type.hashCode();
    }
  }

  /** The global that has a class's name. */
  record Constructor(ApiClass type) implements Alternative {}

  record Prototype(ApiClass type) implements Alternative {}

  /** A function of the API or the language, not yet called. */
  record Method(ApiMember member) implements Alternative {}

  /** One of the author's functions, with its {@code this} fixed by {@code bind}. */
  record Bound(ScriptFunction function, boolean hasArguments) implements Alternative {}

  /** What a value of the API is in a situation that no test has ruled out yet. */
  record Hazard(Situation situation) implements Alternative {}

  /** Whether it is null or undefined, or only warns of something. */
  default boolean isAbsent() {
    return this == Basic.NULL || this == Basic.UNDEFINED || this instanceof Hazard;
  }

  /** What {@code typeof} gives, but with a word of its own for null; empty where it is unknown. */
  default String category() {
    if (this instanceof Basic basic) {
      return basic == Basic.UNKNOWN ? "" : basic.word;
    } else if (this instanceof Literal literal) {
      return literal.value instanceof String
          ? "string"
          : literal.value instanceof Double ? "number" : "boolean";
    } else if (this instanceof Named named) {
      return named.kind.range().isPresent() ? "number" : "string";
    } else if (this instanceof Prefixed) {
      return "string";
    } else if (this instanceof Constructor constructor) {
      boolean isPlainObject =
          BuiltIns.isBuiltIn(constructor.type) && constructor.type.members().isEmpty();
      return isPlainObject ? "object" : "function";
    } else if (this instanceof Hazard hazard) {
      return hazard.situation.kind().isPresent() ? "object" : "null";
    }
    return this instanceof Method || asFunction() != null ? "function" : "object";
  }

  /** The author's function that it is, bound or not. */
  default @Nullable ScriptFunction asFunction() {
    return this instanceof Bound bound
        ? bound.function
        : this instanceof ObjectShape shape ? shape.function : null;
  }

  /** Whether it is an object or a function, and so always true. */
  default boolean isObject() {
    String category = category();
    return category.equals("object") || category.equals("function");
  }
}
