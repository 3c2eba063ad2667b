package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.stream.Stream;

@RulePage(
    summary = "A ship names its escorts, but has none.",
    why =
        """
        `escort_role` and `escort_ship` only say which ships to use; `escorts` says how many, and
        is 0 unless it is set. Police and hunters can be given escorts as they are launched, so
        they are left alone.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader"; escort_ship = "sidewinder"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; roles = "trader"; escort_ship = "sidewinder"; escorts = 2; }; }
        """)
public final class UnusedEscortKey implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      Entry choice =
          ship.firstOf("escort_ship", "escort_role", "escort-ship", "escort-role").orElse(null);
      if (choice == null || ship.firstOf("escorts").isPresent() || ship.hasMisspelt("escorts")) {
        continue;
      }
      List<ResolvedShip> users = ship.users(file, choice);
      if (!users.isEmpty()
          && users.stream().noneMatch(UnusedEscortKey::mayHaveEscorts)
          && !file.isInAScript("maxEscorts")) {
        file.warning(
            choice.getKey().span(),
            Wording.code(choice.name()) + " has no effect, because this ship has no `escorts`.");
      }
    }
  }

  private static boolean mayHaveEscorts(ResolvedShip ship) {
    String roles = ship.string("roles").orElse("");
    return ship.data().number("escorts") > 0
        || ship.value("escort_roles").isPresent()
        || Stream.of("police", "interceptor", "hunter").anyMatch(roles::contains);
  }
}
