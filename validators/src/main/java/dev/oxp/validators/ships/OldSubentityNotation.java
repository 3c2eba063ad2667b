package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.ships.SubentityLine;

@RulePage(
    summary = "Subentities are written as strings.",
    why =
        """
        The notation still works, but a development build of the game logs it, and one that
        enforces standards leaves the parts out. A dictionary can also say what a string cannot,
        such as a turret's range or a dock's label.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; subentities = ("*FLASHER* 0 5 0 120 1 0 6"); }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = {
            like_ship = "adder";
            subentities = ({ type = "flasher"; position = (0, 5, 0); color = { hue = 120; }; size = 6; });
          };
        }
        """)
public final class OldSubentityNotation implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      ship.body()
          .entry("subentities")
          .filter(
              entry ->
                  Values.items(entry.getValue()).stream()
                      .anyMatch(
                          part -> part instanceof Text line && SubentityLine.of(line).isComplete()))
          .ifPresent(
              entry ->
                  file.info(
                      entry.getKey().span(),
                      "Subentities written as strings are deprecated. Write each as a"
                          + " dictionary."));
    }
  }
}
