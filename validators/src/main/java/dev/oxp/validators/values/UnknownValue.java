package dev.oxp.validators.values;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;

@RulePage(
    summary = "A word is not one of those that its key takes.",
    why =
        """
        The game falls back on a default without a word. Most of these words must be in exactly
        the right letter case.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scan_class = "CLASS_NUETRAL"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scan_class = "CLASS_NEUTRAL"; }; }
        """)
public final class UnknownValue implements EntryRule {
  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Slot slot : binding.slots()) {
      Key.Choices choices = slot.key().choices();
      boolean isOpen = slot.type() == SimpleType.STRING && !choices.values().isEmpty();
      if (slot.type() != SimpleType.ENUM && !isOpen) {
        continue;
      }
      String word = Values.string(slot.value()).orElse("");
      if (choices.admits(word)) {
        continue;
      }
      Optional<String> meant = Spelling.nearestOrLonger(word, choices.values());
      if (isOpen && meant.isEmpty()) {
        continue;
      }
      boolean fatal =
          slot.value().eContainer() instanceof Entry entry
              && entry.eContainer() instanceof Dictionary owner
              && Values.listOf(owner).equals(Optional.of("subentities"));
      String message =
          "%s knows no %s %s, and %s."
              .formatted(
                  slot.key().reader(),
                  Wording.code(slot.key().name()),
                  Wording.code(word),
                  fatal
                      ? "drops this subentity, and its ship too unless that sets `frangible`"
                      : file.file().isPlist() ? "ignores it" : "cannot use it");
      file.report(
              fatal && ValueUsage.of(file, slot.value()) != ValueUsage.ABSENT_SHIP
                  ? Severity.ERROR
                  : Severity.WARNING,
              slot.value().span(),
              meant.isPresent()
                  ? message
                  : message + " Use " + Wording.series(choices.values(), "or") + ".")
          .suggest(slot.value(), meant);
    }
  }
}
