package dev.oxp.simulation.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.text.TextCode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One expansion of a string, as in the game's OOStringExpander. */
public final class Expansion {
  private static final int DEEPEST = 100;
  private static final CharMatcher CODE_STARTS = CharMatcher.anyOf("[%\\");
  private static final Pattern ROW_NUMBER = Pattern.compile("\\d{1,6}");

  /** A string that names itself twice would otherwise double at each of those levels. */
  private static final int MOST_LOOKUPS = 100_000;

  /** What an expansion asks of the world. */
  public interface Sources {
    GameData descriptions();

    /** A key that the game answers before it looks in descriptions.plist. */
    Optional<String> builtIn(String key);

    /** A key that is not in descriptions.plist. */
    Optional<String> lastResort(String key);

    /** The present galaxy and system where they are -1. */
    String systemName(int galaxy, int system);

    /** Those of a description's variants that the dice may choose; at least one. */
    default List<?> eligible(List<?> variants) {
      return variants;
    }
  }

  private final Sources sources;
  private final Map<String, String> overrides;
  private final IntSupplier dice;
  private final boolean breaksLines;
  private Optional<String> name = Optional.empty();
  private int lookups;
  private boolean hasPercentR;

  /** The dice give 0 to 255. Only mission texts turn backslash-n into a line break. */
  public Expansion(
      Sources sources, Map<String, String> overrides, IntSupplier dice, boolean breaksLines) {
    this.sources = sources;
    this.overrides = overrides;
    this.dice = dice;
    this.breaksLines = breaksLines;
  }

  /** The one made-up word for %R is rolled last. */
  public String of(String text) {
    String expanded = expand(text, 0);
    return hasPercentR
        ? expanded.replace(
            "%R", word(1 + (dice.getAsInt() & 3), () -> (dice.getAsInt() & 0x3e) / 2))
        : expanded;
  }

  /** What takes the place of some characters. */
  private record Replacement(int length, String text) {}

  private String expand(String text, int depth) {
    if (depth >= DEEPEST || lookups > MOST_LOOKUPS || CODE_STARTS.matchesNoneOf(text)) {
      return text;
    }
    Map<Integer, TextCode> codes = Maps.uniqueIndex(TextCode.in(text), TextCode::index);
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      Optional<Replacement> found =
          breaksLines && text.startsWith("\\n", at)
              ? Optional.of(new Replacement(2, "\n"))
              : replacement(codes.get(at), depth);
      if (found.isEmpty()) {
        hasPercentR |= text.startsWith("%R", at);
        result.append(text.charAt(at++));
      } else if (found.get().text.equals("\u007f")) {
        at += found.get().length + 1;
      } else {
        result.append(found.get().text);
        at += found.get().length;
      }
    }
    return result.toString();
  }

  private Optional<Replacement> replacement(@Nullable TextCode code, int depth) {
    if (code instanceof TextCode.Percent percent) {
      return percent(percent.letter(), depth).map(found -> new Replacement(2, found));
    } else if (code instanceof TextCode.SystemName named && named.isValid()) {
      String found = sources.systemName(named.galaxy(), named.system());
      return Optional.of(new Replacement(2 + named.digits().length(), found));
    } else if (code instanceof TextCode.Lookup lookup && !lookup.key().text().isEmpty()) {
      Optional<String> value = lookUp(lookup.key().text(), depth);
      for (TextCode.Operation operation : lookup.operations()) {
        // An operator takes a key that has no text for 0.
        String operand = value.orElse("");
        if (operation.operator().isPresent()) {
          value = Optional.of(operate(operand, operation.operator().get(), operation));
        }
      }
      return value.map(found -> new Replacement(lookup.end() - lookup.index(), found));
    }
    return Optional.empty();
  }

  private Optional<String> lookUp(String key, int depth) {
    lookups++;
    if (ROW_NUMBER.matcher(key).matches()) {
      List<?> table = sources.descriptions().list("system_description");
      int row = Integer.parseInt(key);
      return row < table.size() && table.get(row) instanceof List<?> words && !words.isEmpty()
          ? GameData.toText(roll(words, (die, size) -> die * size / 256))
              .map(word -> expand(word, depth + 1))
          : sources.lastResort(key);
    }
    return Optional.ofNullable(overrides.get(key))
        .or(() -> sources.builtIn(key))
        .or(
            () ->
                sources
                    .descriptions()
                    .value(key)
                    .map(
                        value ->
                            value instanceof List<?> list && !list.isEmpty()
                                ? roll(list, (die, size) -> die % size)
                                : value)
                    .flatMap(GameData::toText)
                    .map(value -> expand(value, depth + 1)))
        .or(() -> sources.lastResort(key));
  }

  private Object roll(List<?> variants, IntBinaryOperator index) {
    List<?> eligible = sources.eligible(variants);
    return eligible.get(index.applyAsInt(dice.getAsInt(), eligible.size()));
  }

  private String operate(String operand, TextCode.Operator operator, TextCode.Operation operation) {
    double value = Numerals.real(operand);
    double parameter = Numerals.real(operation.parameter());
    Formats formats = new Formats(sources.descriptions());
    return switch (operator) {
      case CR -> formats.credits((long) (value * 10) / 10.0, true, true);
      case DCR -> formats.credits((long) value / 10.0, true, true);
      case ICR -> formats.credits((double) (long) value, false, true);
      case IDCR -> formats.credits(value / 10, false, true);
      case PRECISION -> Formats.fixed(value, parameter <= -1 ? 6 : (int) Math.min(99, parameter));
      case MULTIPLY -> Formats.general(value * parameter);
      case ADD -> Formats.general(value + parameter);
    };
  }

  private Optional<String> percent(char letter, int depth) {
    return switch (letter) {
      case 'H' -> Optional.of(sources.systemName(-1, -1));
      case 'I' -> lookUp("planetname-possessive", Math.max(depth, DEEPEST - 4));
      case 'N' -> Optional.of(name());
      case '%', '[', ']' -> Optional.of(String.valueOf(letter));
      default -> Optional.empty();
    };
  }

  private String name() {
    if (name.isEmpty()) {
      int length = dice.getAsInt() % 4 + 1;
      name =
          Optional.of(
              word(dice.getAsInt() % 5 < (length == 1 ? 3 : 1) ? length + 1 : length, dice));
    }
    return name.get();
  }

  private String word(int syllables, IntSupplier choice) {
    List<String> digrams =
        Splitter.fixedLength(2).splitToList(sources.descriptions().text("digrams"));
    return capitalized(
        IntStream.range(0, syllables)
            .mapToObj(unused -> digrams.get(choice.getAsInt() % digrams.size()))
            .collect(joining()));
  }

  /** Foundation's {@code capitalizedString}. */
  public static String capitalized(String text) {
    return Pattern.compile("(?<!\\S)\\S")
        .matcher(text.toLowerCase(Locale.ROOT))
        .replaceAll(first -> Matcher.quoteReplacement(first.group().toUpperCase(Locale.ROOT)));
  }
}
