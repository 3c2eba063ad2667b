package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.WeightedRole;
import java.util.Optional;

@RulePage(
    summary = "A role's name turns a ship into a station.",
    why =
        """
        The game makes a station of any ship whose roles hold "station" or "carrier", even inside
        a longer name. Scripts and other ships then take it for a place to dock. `is_carrier = no`
        prevents that.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { guard = { like_ship = "adder"; roles = "station-guard"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { guard = { like_ship = "adder"; roles = "station-guard"; is_carrier = no; }; }
        """)
public final class AccidentalStation implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      if (ship.isConcrete()
          && ship.resolved().declaredCarrier().isEmpty()
          && ship.body().value("roles").orElse(null) instanceof Text roles
          && !ShipRegistry.of(file.workspace()).isSubentity(ship.entry().name())
          && !looksLikeAStation(ship.resolved())) {
        WeightedRole.parse(roles).stream()
            .filter(role -> ResolvedShip.makesStation(role.name()))
            .findFirst()
            .ifPresent(
                role ->
                    file.warning(
                        roles.span(role.word()),
                        "The role %s makes this ship a station, though it has no dock. If it is not one, add `is_carrier = no;`."
                            .formatted(Wording.code(role.name()))));
      }
    }
  }

  private static boolean looksLikeAStation(ResolvedShip ship) {
    boolean outright =
        ship.value("roles").orElse(null) instanceof Text roles
            && WeightedRole.parse(roles).stream()
                .anyMatch(role -> role.name().equals("station") || role.name().equals("carrier"));
    return outright
        || ship.string("scan_class")
            .or(() -> ship.string("scanClass"))
            .equals(Optional.of("CLASS_STATION"))
        || ship.subentityKeys().anyMatch(key -> key.contains("dock"))
        || ship.properties().entrySet().stream()
            .anyMatch(p -> StationKeyOnShip.isForStations(p.getKey(), p.getValue().value()));
  }
}
