package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.WeightedRole;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.stream.Stream;

/** What the game's populator, the script that fills each system with ships, asks of their roles. */
final class Populator {
  private static final List<List<String>> ROWS = TableFiles.rows("schema/populator-roles.tsv");

  /** The roles that it expects some ship to have. */
  static final List<String> NEEDED = ROWS.stream().map(row -> row.get(0)).toList();

  /** The roles whose holds it fills. */
  static final List<String> LADEN =
      ROWS.stream().filter(row -> row.get(1).equals("yes")).map(row -> row.get(0)).toList();

  private Populator() {}

  /** Whether a pack puts a script of its own in its place. */
  static boolean isReplaced(Workspace workspace) {
    return workspace.packs().stream()
        .flatMap(pack -> pack.files().stream())
        .anyMatch(file -> file.name().equals("oolite-populator.js"));
  }

  /** The roles for which the ship can be picked. */
  static Stream<String> roles(ResolvedShip ship) {
    return ship.string("roles").stream().flatMap(Populator::roles);
  }

  static Stream<String> roles(String written) {
    return WeightedRole.parse(Values.text(written)).stream()
        .filter(role -> weightOf(role) > 0)
        .map(WeightedRole::name);
  }

  /** A weight that is no number counts as 1. */
  private static double weightOf(WeightedRole role) {
    return role.weight().stream()
        .flatMap(text -> Numerals.reals(text, 1).numbers().stream())
        .findFirst()
        .orElse(1.0);
  }
}
