package dev.oxp.validators.values;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.TypeMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A vector or quaternion in any of the game's three notations: a string, a list or a dictionary.
 *
 * @param numbers what the game reads; empty where it falls back on the default
 * @param flaw what is wrong, as a sentence
 */
public record Tuple(List<Double> numbers, Optional<String> flaw) {
  public static Tuple read(Value value, List<String> axes) {
    return new Tuple(
        GameData.toNumbers(GameData.plain(value), String.join("", axes)).orElse(List.of()),
        flaw(value, axes));
  }

  private static Optional<String> flaw(Value value, List<String> axes) {
    if (value instanceof Dictionary parts) {
      return parts.getEntries().isEmpty() || !axes.containsAll(parts.byName().keySet())
          ? Optional.of("in a dictionary the game reads only " + Wording.series(axes, "and") + ".")
          : notANumber(axes.stream().flatMap(axis -> parts.value(axis).stream()));
    } else if (value instanceof Array list) {
      int size = list.getItems().size();
      return size == axes.size()
          ? notANumber(list.getItems().stream())
          : Optional.of("this list has " + Wording.count(size, "item") + ". The game ignores it.");
    }
    String text = Values.string(value).orElse("");
    Numerals.Scan scan = Numerals.reals(text, axes.size());
    if (scan.numbers().size() < axes.size()) {
      String reason =
          scan.rest().startsWith(",") ? "has commas, where only spaces belong" : "is not";
      return Optional.of(
          "%s %s. The game logs an error and ignores it.".formatted(Wording.code(text), reason));
    }
    return scan.rest().isEmpty()
        ? Optional.empty()
        : Optional.of("the game ignores the " + Wording.code(scan.rest()) + " after them.");
  }

  private static Optional<String> notANumber(Stream<Value> parts) {
    return parts
        .filter(part -> !TypeMatcher.isOneNumber(part) && !part.isGuessed())
        .findFirst()
        .map(part -> Values.describe(part) + " is not a number.");
  }

  /** Reports the flaw, if there is one, and says whether there was. */
  boolean reportFlaw(FileCheck file, SchemaBinding.Slot slot) {
    flaw.ifPresent(
        text -> {
          boolean logged =
              numbers.isEmpty()
                  && slot.value() instanceof Text
                  && ValueUsage.of(file, slot.value()) == ValueUsage.IN_USE;
          Finding finding =
              file.report(
                  logged ? Severity.ERROR : Severity.WARNING,
                  slot.value().span(),
                  "%s should be %s, but %s"
                      .formatted(Wording.code(slot.key().name()), slot.type().describe(), text));
          Values.string(slot.value())
              .filter(written -> written.contains(", "))
              .ifPresent(
                  written -> finding.replace(slot.value(), written.replaceAll("\\s*,\\s+", " ")));
        });
    return flaw.isPresent();
  }
}
