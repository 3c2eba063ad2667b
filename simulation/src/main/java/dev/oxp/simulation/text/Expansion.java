package dev.oxp.simulation.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.data.Data;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One expansion of a string, as in the game's OOStringExpander. */
public final class Expansion {
  private static final int DEEPEST = 100;

  /** A string that names itself twice would otherwise double at each of those levels. */
  private static final int MOST_LOOKUPS = 100_000;

  /** What an expansion asks of the world. */
  public interface Sources {
    Data descriptions();

    /** A key that the game answers before it looks in descriptions.plist. */
    Optional<String> builtIn(String key);

    /** A key that is not in descriptions.plist. */
    Optional<String> lastResort(String key);

    /** The present galaxy and system where they are -1. */
    String systemName(int galaxy, int system);
  }

  private final Sources sources;
  private final Map<String, String> overrides;
  private final IntSupplier dice;
  private final boolean breaksLines;
  private Optional<String> name = Optional.empty();
  private int lookups;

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
    return expanded.contains("%R")
        ? expanded.replace(
            "%R", word(1 + (dice.getAsInt() & 3), () -> (dice.getAsInt() & 0x3e) / 2))
        : expanded;
  }

  /** What takes the place of some characters. */
  private record Replacement(int length, String text) {}

  private String expand(String text, int depth) {
    if (depth >= DEEPEST || lookups > MOST_LOOKUPS) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      Optional<Replacement> found =
          at == text.length() - 1 ? Optional.empty() : replacement(text, at, depth);
      if (found.isEmpty()) {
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

  private Optional<Replacement> replacement(String text, int at, int depth) {
    return switch (text.charAt(at)) {
      case '[' -> bracket(text, at, depth);
      case '%' -> percent(text, at, depth);
      case '\\' ->
          Optional.of(new Replacement(2, "\n"))
              .filter(unused -> breaksLines && text.charAt(at + 1) == 'n');
      default -> Optional.empty();
    };
  }

  private Optional<Replacement> bracket(String text, int at, int depth) {
    int end = at + 1;
    int open = 1;
    for (; end < text.length() && open > 0; end++) {
      open += text.charAt(end) == '[' ? 1 : text.charAt(end) == ']' ? -1 : 0;
    }
    if (open > 0) {
      return Optional.empty();
    }
    List<String> parts = Splitter.on('|').splitToList(text.substring(at + 1, end - 1));
    Optional<String> value =
        parts.get(0).isEmpty() ? Optional.empty() : lookUp(parts.get(0), depth);
    for (String operator : parts.subList(1, parts.size())) {
      value = value.map(operand -> operate(operand, operator));
    }
    int length = end - at;
    return value.map(found -> new Replacement(length, found));
  }

  private Optional<String> lookUp(String key, int depth) {
    lookups++;
    if (key.matches("\\d{1,6}")) {
      List<?> table = sources.descriptions().list("system_description");
      int row = Integer.parseInt(key);
      return row < table.size() && table.get(row) instanceof List<?> words && !words.isEmpty()
          ? Data.text(words.get(dice.getAsInt() * words.size() / 256))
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
                                ? list.get(dice.getAsInt() % list.size())
                                : value)
                    .flatMap(Data::text)
                    .map(value -> expand(value, depth + 1)))
        .or(() -> sources.lastResort(key));
  }

  private String operate(String operand, String operator) {
    String[] parts = operator.split(":", 2);
    double value = Numerals.real(operand);
    double parameter = parts.length > 1 ? Numerals.real(parts[1]) : 0;
    Formats formats = new Formats(sources.descriptions());
    return switch (parts[0]) {
      case "cr" -> formats.credits((long) (value * 10) / 10.0, true, true);
      case "dcr" -> formats.credits((long) value / 10.0, true, true);
      case "icr" -> formats.credits((double) (long) value, false, true);
      case "idcr" -> formats.credits(value / 10, false, true);
      case "precision" ->
          String.format(
              Locale.ROOT, "%." + (int) Math.max(0, Math.min(99, parameter)) + "f", value);
      case "multiply" -> Formats.general(value * parameter);
      case "add" -> Formats.general(value + parameter);
      default -> operand;
    };
  }

  private Optional<Replacement> percent(String text, int at, int depth) {
    char code = text.charAt(at + 1);
    return switch (code) {
      case 'H' -> Optional.of(new Replacement(2, sources.systemName(-1, -1)));
      case 'I' ->
          lookUp("planetname-possessive", Math.max(depth, DEEPEST - 4))
              .map(found -> new Replacement(2, found));
      case 'N' -> Optional.of(new Replacement(2, name()));
      case 'J' ->
          digits(text, at + 2, 255)
              .map(system -> new Replacement(5, sources.systemName(-1, system)));
      case 'G' ->
          digits(text, at + 2, 255)
              .flatMap(
                  system ->
                      digits(text, at + 5, 7)
                          .map(galaxy -> new Replacement(8, sources.systemName(galaxy, system))));
      case '%', '[', ']' -> Optional.of(new Replacement(2, String.valueOf(code)));
      default -> Optional.empty();
    };
  }

  private static Optional<Integer> digits(String text, int from, int most) {
    return Optional.of(text.substring(from, Math.min(text.length(), from + 3)))
        .filter(digits -> digits.matches("\\d{3}"))
        .map(Integer::valueOf)
        .filter(number -> number <= most);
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
        Splitter.fixedLength(2).splitToList(sources.descriptions().string("digrams", ""));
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
