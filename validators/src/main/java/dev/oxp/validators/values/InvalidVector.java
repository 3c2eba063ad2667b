package dev.oxp.validators.values;

import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.schema.SimpleType;
import java.util.List;

@RulePage(
    summary = "A position is not three numbers.",
    why =
        """
        Write `"x y z"` with spaces and no commas, `(x, y, z)`, or `{ x = ...; y = ...; z = ...;
        }`. Otherwise the game uses the default, usually the ship's centre.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scoop_position = "0, -4, 10"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scoop_position = "0 -4 10"; }; }
        """)
public final class InvalidVector implements EntryRule {
  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    binding
        .slots(SimpleType.VECTOR)
        .forEach(slot -> Tuple.read(slot.value(), List.of("x", "y", "z")).reportFlaw(file, slot));
  }
}
