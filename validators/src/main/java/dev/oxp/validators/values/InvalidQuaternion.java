package dev.oxp.validators.values;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.schema.SimpleType;
import dev.oxp.workspace.ships.SubentityLine;
import java.util.List;
import java.util.Locale;
import java.util.Set;

@RulePage(
    summary = "An orientation is not a rotation.",
    why =
        """
        A quaternion is four numbers, `w x y z`; no rotation is `1 0 0 0`. The game scales them to
        length 1, so `1 0 1 0` is a fine quarter turn, but four zeros are no rotation at all, and
        angles in degrees do not give the turn that they seem to.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; custom_views = ({ view_orientation = "0 0 0 0"; }); }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; custom_views = ({ view_orientation = "1 0 0 0"; }); }; }
        """)
public final class InvalidQuaternion implements Rule {
  private static final Set<Double> ANGLES =
      Set.of(30.0, 45.0, 60.0, 90.0, 120.0, 135.0, 180.0, 270.0);

  private static final double TOLERANCE = 0.02;

  @Override
  public void checkFile(FileCheck file) {
    for (Slot slot : file.binding().slots(SimpleType.QUATERNION)) {
      Tuple tuple = Tuple.read(slot.value(), List.of("w", "x", "y", "z"));
      if (tuple.reportFlaw(file, slot)) {
        continue;
      }
      double length =
          Math.sqrt(tuple.numbers().stream().mapToDouble(number -> number * number).sum());
      boolean isScaled =
          slot.value() instanceof Text || !slot.key().name().equals("view_orientation");
      if (length == 0 && slot.key().name().equals("rotational_velocity")) {
        file.info(
            slot.value().span(),
            "Four zeros are not a rotation, though here the game takes them for none. Write `1 0 0"
                + " 0`.");
      } else if (!isScaled && length > 0 && Math.abs(length - 1) > TOLERANCE) {
        file.warning(
            slot.value().span(),
            String.format(
                Locale.ROOT,
                "This quaternion's length is %.2f, not 1, and here the game does not scale it.",
                length));
      } else {
        checkRotation(file, slot.value(), tuple.numbers());
      }
    }
    for (Slot slot : file.binding().slots(SimpleType.SUBENTITY_LINE)) {
      SubentityLine line = SubentityLine.of((Text) slot.value());
      if (line.shipKey().isPresent()) {
        checkRotation(file, slot.value(), line.lastFour());
      }
    }
  }

  private static void checkRotation(FileCheck file, Value value, List<Double> numbers) {
    if (numbers.stream().allMatch(number -> number == 0)) {
      file.warning(
          value.span(), "A quaternion of four zeros is not a rotation. For none, write `1 0 0 0`.");
    } else if (numbers.stream().map(Math::abs).anyMatch(ANGLES::contains)
        && numbers.stream()
            .map(Math::abs)
            .allMatch(number -> number <= 1 || ANGLES.contains(number))) {
      file.warning(
          value.span(),
          "This looks like an angle in degrees, which a quaternion does not hold. For a turn by a"
              + " about an axis, write cos(a/2), then the axis times sin(a/2).");
    }
  }
}
