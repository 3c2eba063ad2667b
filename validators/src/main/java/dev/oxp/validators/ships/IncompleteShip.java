package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.names.UnresolvedNames;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A ship has no model, or no roles.",
    why =
        """
        After `like_ship`, the game drops an entry that lacks either. A subentity needs no roles,
        and an entry that is only there to be inherited from should have `is_template = yes`.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { model = "tug.dat"; name = "Tug"; }; }
        //- Models/tug.dat
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { model = "tug.dat"; name = "Tug"; roles = "trader(0.1)"; }; }
        //- Models/tug.dat
        """)
public final class IncompleteShip implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    if (!file.file().is("shipdata.plist")) {
      return;
    }
    ShipRegistry registry = ShipRegistry.of(file.workspace());
    for (WrittenShip ship : WrittenShip.in(file)) {
      List<String> lacking = lacking(file, ship.resolved());
      if (lacking.isEmpty() || isExplained(file, ship, lacking)) {
        continue;
      }
      String advice =
          !registry.hasHeirs(ship.entry().name())
              ? ""
              : " If it is only there to be inherited from, add `is_template = yes;`.";
      boolean mayBeAPart = lacking.equals(List.of("roles")) && AbsentPacks.anyUnknown(file.owner());
      file.report(
          mayBeAPart ? Severity.WARNING : Severity.ERROR,
          ship.entry().getKey().span(),
          "%s has no %s, so the game logs an error and drops it.%s"
              .formatted(
                  Wording.code(ship.entry().name()), Wording.series(lacking, "and no"), advice));
    }
  }

  /** Whether a dictionary is a ship that the game drops, and that this key would have saved. */
  public static boolean isDroppedWithout(FileCheck file, Dictionary body, String key) {
    List<String> lacking =
        body.eContainer() instanceof Ship ship && file.file().is("shipdata.plist")
            ? WrittenShip.resolve(file, ship)
                .map(resolved -> lacking(file, resolved))
                .orElse(List.of())
            : List.of();
    return lacking.contains(key)
        || (!lacking.isEmpty() && Set.of("like_ship", "is_template").contains(key));
  }

  private static List<String> lacking(FileCheck file, ResolvedShip ship) {
    return Stream.of("model", "roles")
        .filter(key -> ship.isComplete() && !ship.isTemplate())
        .filter(
            key ->
                ship.value(key)
                    .map(value -> !value.isGuessed() && Values.string(value).orElse("").isEmpty())
                    .orElse(true))
        .filter(
            key ->
                key.equals("model") || !ShipRegistry.of(file.workspace()).isSubentity(ship.key()))
        .toList();
  }

  /** Whether another message already says what went wrong. */
  private static boolean isExplained(FileCheck file, WrittenShip ship, List<String> lacking) {

    boolean misspelt =
        Stream.concat(lacking.stream(), Stream.of("like_ship", "is_template"))
            .anyMatch(ship::hasMisspelt);
    boolean misnamedPart =
        lacking.equals(List.of("roles"))
            && UnresolvedNames.in(file, Namespace.SHIP::equals).stream()
                .anyMatch(
                    part ->
                        UnresolvedNames.meant(file, part).equals(Optional.of(ship.entry().name())));
    boolean mistyped =
        Stream.concat(lacking.stream(), Stream.of("like_ship"))
            .flatMap(key -> ship.body().value(key).stream())
            .anyMatch(value -> Values.string(value).isEmpty());
    boolean inherited =
        ship.resolved().lineage().stream()
            .skip(1)
            .filter(key -> file.plist().dictionary().flatMap(ships -> ships.entry(key)).isPresent())
            .flatMap(key -> ShipRegistry.of(file.workspace()).ship(key).stream())
            .anyMatch(parent -> lacking(file, parent).containsAll(lacking));
    return misspelt || misnamedPart || mistyped || inherited;
  }
}
