package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One condition of a legacy script, such as {@code galaxy_number equal 0}. */
public sealed interface LegacyCondition {
  Text text();

  /**
   * One that the game accepts.
   *
   * @param subject a query, or a mission or local variable
   * @param operands the words to compare with; a query among them stands for its answer
   */
  record Test(Text text, Word subject, Type type, Comparison comparison, List<Word> operands)
      implements LegacyCondition {}

  /** One that the game refuses. */
  record Refused(Text text, Fault fault) implements LegacyCondition {}

  /** How the two sides are compared. A variable is a string. */
  enum Type {
    STRING,
    NUMBER,
    BOOL
  }

  /** Why a condition is refused. */
  enum Fault {
    TOO_SHORT,
    UNKNOWN_QUERY,
    UNKNOWN_COMPARISON,
    UNSUITABLE_COMPARISON
  }

  /** Each is written as its name in small letters. */
  enum Comparison {
    EQUAL,
    NOTEQUAL,
    LESSTHAN,
    GREATERTHAN,
    MORETHAN,
    ONEOF,
    UNDEFINED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    private boolean suits(Type type) {
      return switch (type) {
        case STRING -> true;
        case NUMBER -> this != UNDEFINED;
        case BOOL -> this == EQUAL || this == NOTEQUAL;
      };
    }
  }

  static LegacyCondition parse(Text text) {
    List<Word> words = text.words();
    if (words.size() < 2) {
      return new Refused(text, Fault.TOO_SHORT);
    }
    String subject = words.get(0).text();
    boolean isVariable = LegacyNames.isVariable(subject);
    if (!isVariable && !LegacyNames.isQuery(subject)) {
      return new Refused(text, Fault.UNKNOWN_QUERY);
    }
    Type type =
        isVariable || subject.endsWith("_string")
            ? Type.STRING
            : subject.endsWith("_bool") ? Type.BOOL : Type.NUMBER;
    Optional<Comparison> comparison =
        Arrays.stream(Comparison.values())
            .filter(each -> each.word().equals(words.get(1).text()))
            .findFirst();
    if (comparison.isEmpty()) {
      return new Refused(text, Fault.UNKNOWN_COMPARISON);
    }
    return comparison.get().suits(type)
        ? new Test(text, words.get(0), type, comparison.get(), words.subList(2, words.size()))
        : new Refused(text, Fault.UNSUITABLE_COMPARISON);
  }
}
