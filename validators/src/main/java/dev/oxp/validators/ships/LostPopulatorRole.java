package dev.oxp.validators.ships;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@RulePage(
    summary = "A pack replaces the game's ships, and leaves none with a role that the game needs.",
    why =
        """
        An entry with the key of one of the game's ships replaces that ship whole, `roles` included.
        The game's populator asks for ships by roles such as `trader-courier` and `assassin-light`,
        which older packs do not know. Where no ship has one, it logs that and adds a plainer ship
        or none, and for some roles it throws an error. Give the roles back, or change only the keys
        that you mean to in `shipdata-overrides.plist`.
        """,
    wrong =
        """
        //- Config/shipdata-overrides.plist
        { "buoy-witchpoint" = { roles = "beacon"; }; }
        """,
    right =
        """
        //- Config/shipdata-overrides.plist
        { "buoy-witchpoint" = { roles = "beacon buoy-witchpoint"; }; }
        """)
public final class LostPopulatorRole implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Workspace workspace = file.workspace();
    List<WrittenShip> replacements =
        WrittenShip.in(file).stream()
            .filter(ship -> Symbols.isGames(Namespace.SHIP, ship.entry().name()))
            .filter(ship -> file.file().is("shipdata.plist") || ship.firstOf("roles").isPresent())
            .toList();
    if (replacements.isEmpty() || Populator.isReplaced(workspace)) {
      return;
    }
    Set<String> present = presentRoles(workspace);
    Set<String> lost = new TreeSet<>();
    List<WrittenShip> losers = new ArrayList<>();
    for (WrittenShip ship : replacements) {
      List<String> own =
          originalRoles(ship.entry().name(), workspace.game().release())
              .filter(role -> Populator.NEEDED.contains(role) && !present.contains(role))
              .toList();
      if (!own.isEmpty() && ship.resolved().isComplete()) {
        lost.addAll(own);
        losers.add(ship);
      }
    }
    if (!losers.isEmpty()) {
      file.report(
          workspace.absentDependencies(file.pack()).isEmpty() ? Severity.WARNING : Severity.INFO,
          losers.get(0).entry().getKey().span(),
          "With %s replaced here, no ship is left with the role %s, which the game's populator asks for."
              .formatted(
                  losers.size() == 1
                      ? "this ship"
                      : "this and %s of the game"
                          .formatted(Wording.count(losers.size() - 1, "other ship")),
                  Wording.series(lost, "or")));
    }
  }

  private static Set<String> presentRoles(Workspace workspace) {
    ShipRegistry registry = ShipRegistry.of(workspace);
    return Stream.concat(
            Facts.names(Facts.Table.SHIPS, workspace.game().release()),
            workspace.packs().stream()
                .flatMap(pack -> pack.entries("shipdata.plist"))
                .map(ship -> ship.entry().name()))
        .flatMap(key -> registry.ship(key).stream())
        .filter(ship -> !ship.isTemplate())
        .flatMap(Populator::roles)
        .collect(Collectors.toSet());
  }

  /** The roles that one of the game's ships has without any pack. */
  private static Stream<String> originalRoles(String ship, Version release) {
    return original(ship, "roles", release)
        .map(Populator::roles)
        .or(
            () ->
                original(ship, "like_ship", release).map(parent -> originalRoles(parent, release)))
        .orElseGet(Stream::empty);
  }

  private static Optional<String> original(String ship, String key, Version release) {
    return Facts.about(Facts.Table.SHIP_VALUES, ship).stream()
        .filter(fact -> fact.holdsIn(release) && fact.details().get(0).equals(key))
        .map(fact -> fact.details().get(1))
        .findFirst();
  }
}
