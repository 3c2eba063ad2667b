package dev.oxp.validators.ships;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.ships.WeightedRole;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

@RulePage(
    summary = "A role or its weight is not written as the game reads it.",
    why =
        """
        Roles have spaces between them and nothing else, and a weight follows its role at once:
        `"pirate(0.5) trader"`. A comma becomes part of the name, a weight that is no number
        counts as 1, and a negative weight removes the role.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader (0.1)"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader(0.1)"; }; }
        """)
public final class InvalidRole implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Slot slot : file.binding().slots(SimpleType.ROLES)) {
      if (slot.value() instanceof Text text) {
        Map<String, WeightedRole> seen = new HashMap<>();
        for (WeightedRole role : WeightedRole.parse(text)) {
          Optional<String> flaw = flaw(role, Optional.ofNullable(seen.put(role.name(), role)));
          if (flaw.isPresent()) {
            file.warning(text.span(role.word()), flaw.get());
            break;
          }
        }
      }
    }
  }

  private static Optional<String> flaw(WeightedRole role, Optional<WeightedRole> earlier) {
    String written = Wording.code(role.word().text());
    if (role.name().isEmpty()) {
      return Optional.of(
          "With a space before it, "
              + written
              + " is nobody's weight, and the role before it has weight 1.");
    }
    if (role.name().startsWith("[")) {
      return Optional.of(
          "The game drops "
              + written
              + ": roles in square brackets are its own, one for each ship's key.");
    }
    if (CharMatcher.anyOf(",;)[{").matchesAnyOf(role.name())) {
      return Optional.of(
          "The game takes all of "
              + Wording.code(role.name())
              + " for one role's name. Only spaces go between roles, and a weight goes in `( )`.");
    }
    return role.weight()
        .flatMap(weight -> weightFlaw(written, Numerals.reals(weight, 1)))
        .or(
            () ->
                earlier
                    .filter(other -> !other.weight().equals(role.weight()))
                    .filter(other -> Numerals.real(other.weight().orElse("1")) != 0)
                    .map(
                        other ->
                            "The role "
                                + Wording.code(role.name())
                                + " is here twice, and the game keeps only this weight."));
  }

  private static Optional<String> weightFlaw(String written, Numerals.Scan weight) {
    if (weight.numbers().isEmpty()) {
      return Optional.of("The weight in " + written + " is not a number, so the game uses 1.");
    }
    double number = weight.numbers().get(0);
    if (number < 0) {
      return Optional.of("The weight in " + written + " is negative, so the game drops the role.");
    }
    return weight.rest().matches("\\)?,?")
        ? Optional.empty()
        : Optional.of(
            "In %s the game reads the weight %s, and ignores the rest."
                .formatted(written, Numerals.format(number)));
  }
}
