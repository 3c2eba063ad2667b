package dev.oxp.validators.values;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;

@RulePage(
    summary = "A character's `random_seed` is not six numbers from 0 to 255.",
    why =
        """
        With fewer, the game logs an error and uses six zeros. A larger number wraps round.
        """,
    wrong =
        """
        //- Config/characters.plist
        { smuggler = { random_seed = "12 34 56"; }; }
        """,
    right =
        """
        //- Config/characters.plist
        { smuggler = { random_seed = "12 34 56 78 90 123"; }; }
        """)
public final class InvalidSeed implements EntryRule {
  private static final int LENGTH = 6;

  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Slot slot : binding.slots(SimpleType.SEED)) {
      Numerals.Scan scan = Numerals.integers(Values.string(slot.value()).orElseThrow(), LENGTH);
      String rule =
          "`random_seed` should be six whole numbers from 0 to 255, with spaces between. ";
      if (scan.numbers().size() < LENGTH) {
        file.error(slot.value().span(), rule + "The game logs an error and uses six zeros.");
      } else if (!scan.rest().isEmpty()) {
        file.warning(
            slot.value().span(),
            rule + "The game ignores the " + Wording.code(scan.rest()) + " after them.");
      } else if (scan.numbers().stream().anyMatch(number -> number < 0 || number > 255)) {
        file.warning(slot.value().span(), rule + "The game wraps the others round.");
      }
    }
  }
}
