package dev.oxp.validators.ships;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A ship inherits from itself.",
    why =
        """
        The game drops every ship in the loop. An entry with the key of one of the game's ships
        replaces that ship, so it cannot also be `like_ship` it: to change a few of its keys, use
        shipdata-overrides.plist.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { adder = { like_ship = "adder"; max_flight_speed = 300; }; }
        """,
    right =
        """
        //- Config/shipdata-overrides.plist
        { adder = { max_flight_speed = 300; }; }
        """)
public final class LikeShipCycle implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Set<String> reported = new HashSet<>();
    for (WrittenShip ship : WrittenShip.in(file)) {
      List<String> lineage = ship.resolved().lineage();
      Optional<Value> parent = ship.body().value("like_ship");
      if (parent.isPresent() && isInLoop(file, ship.resolved()) && reported.addAll(lineage)) {
        String loop =
            Stream.concat(lineage.stream(), Stream.of(lineage.get(0)))
                .map(Wording::code)
                .collect(joining(" is like "));
        String advice =
            lineage.size() == 1 ? " To change an existing ship, use shipdata-overrides.plist." : "";
        file.error(
            parent.get().span(),
            "`like_ship` goes round in a loop ("
                + loop
                + "), so the game drops every ship in it."
                + advice);
      }
    }
  }

  /** A ship that only inherits from a loop is not reported, since the mistake is not there. */
  private static boolean isInLoop(FileCheck file, ResolvedShip ship) {
    return ship.ending() == ResolvedShip.Ending.CYCLE
        && ShipRegistry.of(file.workspace())
            .ship(ship.oldestAncestor())
            .flatMap(last -> last.string("like_ship"))
            .equals(Optional.of(ship.key()));
  }
}
