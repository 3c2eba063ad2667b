package dev.oxp.validators.config;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A piece of equipment has its price where its tech level belongs.",
    why =
        """
        An entry of equipment.plist starts with the tech level, and then the price in tenths of a
        credit. With the two swapped, no system is advanced enough to sell it. The usual ways to keep
        something out of the shops, such as a level of 99 or 100 or a price of 0, are left alone.
        """,
    wrong =
        """
        //- Config/equipment.plist
        ((5000, 7, "Rope", "EQ_ROPE", "Tows."))
        """,
    right =
        """
        //- Config/equipment.plist
        ((7, 5000, "Rope", "EQ_ROPE", "Tows."))
        """)
public final class SwappedPrice implements Rule {
  private static final int HIGHEST_LEVEL = 15;
  private static final int NEVER_SOLD = 100;

  @Override
  public void checkFile(FileCheck file) {
    for (EquipmentEntry entry : EquipmentEntry.in(file)) {
      double level = Values.number(entry.techLevel()).orElse(0.0);
      double price = Values.number(entry.price()).orElse(0.0);
      boolean looksLikeAPrice = level > HIGHEST_LEVEL && level % 10 == 0 && level != NEVER_SOLD;
      boolean looksLikeALevel = price >= 1 && price <= HIGHEST_LEVEL && price % 1 == 0;
      boolean isPlaceholder = price == 1 && Math.log10(level) % 1 == 0;
      if (looksLikeAPrice
          && looksLikeALevel
          && !isPlaceholder
          && entry.isOn("visible")
          && entry.isOn("available_to_player")) {
        Finding finding =
            file.warning(
                entry.techLevel().span(),
                "The tech level comes first, and then the price. No system has level %s, so this is never on sale."
                    .formatted(Numerals.format(level)));
        swap(file, entry).ifPresent(finding::fix);
      }
    }
  }

  private static Optional<Fix> swap(FileCheck file, EquipmentEntry entry) {
    if (!(entry.techLevel() instanceof Text level && entry.price() instanceof Text price)) {
      return Optional.empty();
    }
    return file.plist()
        .rewrite(level, price.getValue())
        .flatMap(
            first ->
                file.plist()
                    .rewrite(price, level.getValue())
                    .map(second -> new Fix("Swap the two", List.of(first, second))));
  }
}
