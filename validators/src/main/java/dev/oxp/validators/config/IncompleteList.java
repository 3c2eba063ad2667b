package dev.oxp.validators.config;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Type;
import java.util.List;

@RulePage(
    summary = "A list whose items go by position lacks one.",
    why =
        """
        An entry of equipment.plist is a tech level, a price, a name, a key and a description, and
        then a dictionary if it needs one. The game drops an entry that lacks any of the five. A line
        of a crosshair is six numbers, and the game draws a red dot for one with fewer.
        """,
    wrong =
        """
        //- Config/equipment.plist
        ((3, 500, "Tow Hook", "EQ_TOW_HOOK", { available_to_all = yes; }))
        """,
    right =
        """
        //- Config/equipment.plist
        ((3, 500, "Tow Hook", "EQ_TOW_HOOK", "Pulls wrecks.", { available_to_all = yes; }))
        """)
public final class IncompleteList implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (SchemaBinding.Slot slot : file.binding().rows()) {
      if (slot.type() instanceof Type.Row row
          && row.present(slot.value()) < row.required().size()) {
        report(file, slot.value(), row);
      }
    }
  }

  private static void report(FileCheck file, Value list, Type.Row row) {
    boolean isEquipment = row.shape().equals("equipment");
    List<Value> items = Values.items(list);
    int present = row.present(list);
    // The game takes anything for an equipment's tech level and price, reading nonsense as 0.
    boolean isDropped =
        isEquipment
            && (items.size() < row.required().size()
                || items.subList(2, row.required().size()).stream()
                    .anyMatch(item -> Values.string(item).isEmpty()));
    String effect =
        isDropped
            ? " The game drops this equipment."
            : items.size() < row.required().size() ? " The game draws a red dot instead." : "";
    int start = list.span().start();
    file.report(
        isDropped ? Severity.ERROR : Severity.WARNING,
        new Span(start, start + 1),
        "This list should start with %s, but %s.%s"
            .formatted(
                Wording.series(row.required().stream().map(Key::name).toList(), "and"),
                present < items.size()
                    ? "item %d is %s".formatted(present + 1, Values.describe(items.get(present)))
                    : "has only " + Wording.count(present, "item"),
                effect));
  }
}
