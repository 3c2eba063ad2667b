package dev.oxp.validators.values;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.BooleanValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.SystemName;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.ships.IncompleteShip;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.Type;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A value is not of the type that the game expects.",
    why =
        """
        For most keys the game silently uses the default, or as much of a number as it can read.
        It is an error where the game drops a whole file, ship or AI state for it.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; exhaust = "0 0 -15 4 3 1"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; exhaust = ("0 0 -15 4 3 1"); }; }
        """)
public final class WrongType implements EntryRule {
  private static final Set<SimpleType> NUMERIC =
      EnumSet.of(SimpleType.NUMBER, SimpleType.INTEGER, SimpleType.CHANCE, SimpleType.BOOLEAN);

  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    binding.misfits().forEach(slot -> reportMisfit(file, slot));
    for (Slot slot : binding.slots()) {
      if (slot.type() == SimpleType.VERSION
          && file.file().is("requires.plist")
          && !(slot.value() instanceof Text)) {
        file.error(
            slot.value().span(),
            "In requires.plist a version must be a string, or the game refuses the pack.");
      } else if (file.file().isMission()) {
        checkExactly(file, slot);
      } else if (slot.type() instanceof SimpleType form) {
        misreading(slot.value(), form)
            .ifPresent(
                read ->
                    file.warning(
                        slot.value().span(),
                        "%s should be %s. The game reads %s as %s."
                            .formatted(
                                Wording.code(slot.key().name()),
                                form.describe(),
                                Values.describe(slot.value()),
                                read)));
      }
    }
  }

  /** A mission file's values reach JavaScript as written, where "no" is true and "5" + 1 is 51. */
  private static void checkExactly(FileCheck file, Slot slot) {
    Value value = slot.value();
    boolean isText = value instanceof Text && !(value instanceof SystemName);
    if ((slot.type() == SimpleType.BOOLEAN && isText)
        || (slot.type() == SimpleType.NUMBER && (isText || value instanceof BooleanValue))) {
      file.error(
          value.span(),
          "%s should be %s, but is %s."
              .formatted(
                  Wording.code(slot.key().name()),
                  slot.type().describe() + (isText ? " without quotes" : ""),
                  (isText ? "the text " : "") + Values.describe(value)));
    }
  }

  /** What the game makes of a value that it reads only in part. */
  public static Optional<String> misreading(Value value, SimpleType form) {
    if (!NUMERIC.contains(form)) {
      return Optional.empty();
    }
    String text = Values.string(value).orElse("");
    Numerals.Scan scan = Numerals.reals(text, 1);
    if (scan.numbers().isEmpty()) {
      return Optional.empty();
    }
    double number = scan.numbers().get(0);
    if (form == SimpleType.BOOLEAN) {
      return number > 0 && number < 1 ? Optional.of("yes, not as a chance") : Optional.empty();
    }
    double read = form == SimpleType.INTEGER ? (double) Numerals.integer(text) : number;
    boolean whole = scan.rest().isEmpty() || scan.rest().equals("f");
    return whole && read == number ? Optional.empty() : Optional.of(Numerals.format(read));
  }

  private static void reportMisfit(FileCheck file, Slot slot) {
    Value value = slot.value();
    String subject = Wording.code(slot.key().name());
    Optional<String> fatal = Optional.empty();
    if (!file.file().isPlist()) {
      file.report(
          file.file().isMission() ? Severity.ERROR : Severity.WARNING,
          value.span(),
          "%s should be %s, but is %s."
              .formatted(
                  subject,
                  slot.type().describe().replace("`( )`", "`[ ]`"),
                  Values.describe(value)));
      return;
    }
    if (value.eContainer() == null) {
      subject = "This file";
      fatal = Optional.of("The game ignores the whole file.");
    } else if (value.eContainer() instanceof Array) {
      boolean isInARow = slot.type().equals(slot.key().type());
      subject = isInARow ? subject : "Each item of " + subject;
      fatal = fatalAsItem(slot.key().name());
    } else if (value.eContainer() instanceof Entry entry) {
      subject = Wording.code(entry.name());
      if (entry instanceof Ship) {
        fatal = Optional.of("The game drops this entry. Is a brace out of place?");
      } else if (slot.key().required()
          && file.file().is("manifest.plist")
          && entry.eContainer().eContainer() == null) {
        fatal = Optional.of("The game refuses the pack.");
      } else if (IncompleteShip.isDroppedWithout(
          file, (Dictionary) entry.eContainer(), entry.name())) {
        fatal = Optional.of("The game drops this ship.");
      } else if (file.file().is("requires.plist")) {
        fatal = Optional.of("The game refuses the pack.");
      }
    }
    if (fatal.isEmpty()
        && slot.type() instanceof Type.ListOf
        && Values.string(value).equals(Optional.of(""))) {
      // The game treats an empty string like an empty list.
      return;
    }
    // What lies inside the entry of an absent ship is never read.
    boolean isRead =
        !(value.eContainer() instanceof Array)
            || ValueUsage.of(file, value) != ValueUsage.ABSENT_SHIP;
    boolean readsZero = slot.type() == SimpleType.INTEGER && value instanceof Text;
    file.report(
        fatal.isPresent() && isRead ? Severity.ERROR : Severity.WARNING,
        value.span(),
        "%s should be %s, but is %s. %s"
            .formatted(
                subject,
                slot.type().describe(),
                Values.describe(value),
                fatal.orElse(readsZero ? "The game reads it as 0." : "The game ignores it.")));
  }

  private static Optional<String> fatalAsItem(String key) {
    return switch (key) {
      case "requires_oxps", "conflict_oxps" ->
          Optional.of("The game fails at start. Write `{ identifier = \"...\"; }`.");
      case "subentities" ->
          Optional.of("The game drops it, and the ship too unless that sets `frangible`.");
      default -> Optional.empty();
    };
  }
}
