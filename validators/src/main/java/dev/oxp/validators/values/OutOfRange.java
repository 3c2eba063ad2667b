package dev.oxp.validators.values;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
import java.util.Optional;

@RulePage(
    summary = "A number is outside the range that the game uses.",
    why =
        """
        The game clamps or replaces it, most often without a word. A chance runs from 0 to 1, not
        to 100.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; escorts = 20; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; escorts = 16; }; }
        """)
public final class OutOfRange implements EntryRule {
  private static final Key.Range CHANCE =
      new Key.Range(
          Optional.of(0.0), Optional.of(1.0), Optional.of("takes it as a plain yes or no"));

  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Slot slot : binding.slots()) {
      if (slot.type() == SimpleType.NUMBER
          || slot.type() == SimpleType.INTEGER
          || slot.type() == SimpleType.CHANCE) {
        Key.Range range = slot.type() == SimpleType.CHANCE ? CHANCE : slot.key().range();
        Values.number(slot.value())
            .ifPresent(n -> check(file, slot.value().span(), slot.key().name(), n, range));
      }
    }
    for (SchemaBinding.Block escorts : binding.blocks("escort-role")) {
      Optional<Value> least = escorts.dictionary().value("min");
      Optional<Double> most = escorts.dictionary().value("max").flatMap(Values::number);
      if (most.isPresent() && least.flatMap(Values::number).orElse(most.get()) > most.get()) {
        file.warning(
            least.orElseThrow().span(), "`min` is more than `max`, so the game always uses `max`.");
      }
    }
    for (AiStep step : file.machine().steps()) {
      step.method()
          .flatMap(AiMethod::argument)
          .ifPresent(
              argument ->
                  step.argument().stream()
                      .flatMap(text -> Numerals.reals(text, 1).numbers().stream())
                      .forEach(
                          number ->
                              check(file, step.span(), step.name(), number, argument.range())));
    }
  }

  private static void check(
      FileCheck file, Span span, String name, double number, Key.Range range) {
    if (!range.admits(number)) {
      file.report(
          range.outside().equals(Optional.of("throws an error")) && !file.isGuarded(span)
              ? Severity.ERROR
              : Severity.WARNING,
          span,
          "%s should be %s, but is %s.%s"
              .formatted(
                  Wording.code(name),
                  range.describe(),
                  Numerals.format(number),
                  range.outside().map(effect -> " The game " + effect + ".").orElse("")));
    }
  }
}
