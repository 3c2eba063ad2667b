package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A ship that is no station has keys that only stations read.",
    why =
        """
        After `like_ship`, an entry is a station if `is_carrier` says so or, without that key, if
        its roles hold "station" or "carrier" anywhere. `scan_class` has no part in it. On any
        other ship these keys, and docks, do nothing.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { depot = { like_ship = "anaconda"; roles = "depot"; has_shipyard = yes; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { depot = { like_ship = "anaconda"; roles = "depot"; has_shipyard = yes; is_carrier = yes; }; }
        """)
public final class StationKeyOnShip implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      List<Entry> idle =
          ship.body().byName().values().stream()
              .filter(entry -> isForStations(entry.name(), entry.getValue()) && isSwitchedOn(entry))
              .filter(entry -> isNeverAStation(ship.users(file, entry)))
              .toList();
      if (!idle.isEmpty() && !ship.hasMisspelt("is_carrier")) {
        List<String> names =
            idle.stream().map(entry -> entry.name().replace("subentities", "is_dock")).toList();
        file.warning(
            idle.get(0).getKey().span(),
            "%s is not a station, so the game ignores %s. To make it one, add `is_carrier = yes;`."
                .formatted(Wording.code(ship.entry().name()), Wording.series(names, "and")));
      }
    }
  }

  static boolean isForStations(String key, Value value) {
    if (key.equals("subentities")) {
      return Values.items(value).stream()
          .flatMap(part -> Values.dictionary(part).flatMap(body -> body.value("is_dock")).stream())
          .anyMatch(flag -> Values.bool(flag).orElse(false));
    }
    return Schemas.shape("ship").key(key).flatMap(Key::only).equals(Optional.of("station"));
  }

  /** A `no` or a 0 is harmless, since the ship behaves as it asks. */
  private static boolean isSwitchedOn(Entry entry) {
    return Values.bool(entry.getValue()).orElse(true);
  }

  private static boolean isNeverAStation(List<ResolvedShip> users) {
    return !users.isEmpty() && users.stream().noneMatch(ResolvedShip::isStation);
  }
}
