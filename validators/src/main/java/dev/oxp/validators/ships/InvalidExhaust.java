package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.schema.TypeMatcher;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@RulePage(
    summary = "An exhaust is not six numbers.",
    why =
        """
        They are the plume's position, then its width, height and length, with spaces between. The
        game reads what is missing as 0, and a plume with no width or height cannot be seen.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; exhaust = ("0 0 -15 4"); }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; exhaust = ("0 0 -15 4 3 1"); }; }
        """)
public final class InvalidExhaust implements Rule {
  private static final int LENGTH = 6;

  @Override
  public void checkFile(FileCheck file) {
    Set<Object> listsOfBareNumbers = new HashSet<>();
    for (Slot slot : file.binding().slots(SimpleType.EXHAUST)) {
      if (TypeMatcher.isOneNumber(slot.value())) {
        if (listsOfBareNumbers.add(slot.value().eContainer())) {
          file.warning(
              slot.value().span(),
              "Each item of `exhaust` is a whole plume: six numbers in one string, such as `\"0 0"
                  + " -15 4 3 1\"`.");
        }
      } else if (slot.value() instanceof Text text) {
        check(file, text);
      }
    }
  }

  private static void check(FileCheck file, Text text) {
    List<Word> words = text.words();
    if (words.size() == LENGTH) {
      reportNonNumber(file, text, words);
    } else {
      file.warning(
          text.span(),
          "An exhaust is six numbers (x, y, z, width, height, length), but this has %d. The game %s."
              .formatted(
                  words.size(),
                  words.size() < LENGTH ? "takes the missing ones as 0" : "ignores the rest"));
    }
  }

  /** Each word is read on its own, so a comma after a number does no harm. */
  static void reportNonNumber(FileCheck file, Text text, List<Word> words) {
    words.stream()
        .filter(word -> !Numerals.reals(word.text().replaceFirst("[,f]$", ""), 1).isExactly(1))
        .findFirst()
        .ifPresent(
            word ->
                file.warning(
                    text.span(word),
                    "%s is not a number. The game reads it as %s."
                        .formatted(
                            Wording.code(word.text()),
                            Numerals.format(Numerals.real(word.text())))));
  }
}
