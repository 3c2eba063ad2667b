package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.schema.TypeMatcher;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.symbols.Resolution;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A weapon, or its position, does not suit the ship's mounts.",
    why =
        """
        The game fits a weapon only on a side that `weapon_facings` allows: the sum of 1 forward,
        2 aft, 4 port and 8 starboard. A weapon's position is one vector when `weapon_mount_mode`
        is `single`, and a list of vectors otherwise; the wrong form puts it at the ship's centre.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_facings = 1; aft_weapon_type = "EQ_WEAPON_PULSE_LASER"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_facings = 3; aft_weapon_type = "EQ_WEAPON_PULSE_LASER"; }; }
        """)
public final class UnusableWeapon implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (WrittenShip ship : WrittenShip.in(file)) {
      ship.body().value("missile_role").ifPresent(role -> checkMissile(file, role));
      for (int i = 0; i < ResolvedShip.FACINGS.size(); i++) {
        checkFacing(file, ship, ResolvedShip.FACINGS.get(i), 1 << i);
        checkPosition(file, ship, "weapon_position_" + ResolvedShip.FACINGS.get(i));
      }
    }
  }

  private static void checkFacing(FileCheck file, WrittenShip ship, String side, int bit) {
    Entry weapon = ship.body().entry(side + "_weapon_type").orElse(null);
    String name = weapon == null ? "" : Values.string(weapon.getValue()).orElse("");
    if (weapon == null
        || name.endsWith("NONE")
        || !(file.symbols().resolve(Namespace.WEAPON, name) instanceof Resolution.Found found)) {
      return;
    }
    if (found.since().isPresent() && !name.contains("WEAPON_")) {
      file.warning(
          weapon.getValue().span(),
          Wording.code(name) + " is not a laser or a cannon, so the ship cannot fire it.");
      return;
    }
    List<ResolvedShip> users = ship.users(file, weapon);
    if (!users.isEmpty() && users.stream().allMatch(user -> (facings(user) & bit) == 0)) {
      long facings = facings(users.get(0));
      file.warning(
          weapon.getKey().span(),
          "`weapon_facings` is %d%s, which has no %s mount, so the game does not fit this weapon. Make it %d."
              .formatted(
                  facings, InheritanceNote.note(ship, "weapon_facings"), side, facings | bit));
    }
  }

  /** Checks only the game's roles, since a pack's own may be marked as an external store. */
  private static void checkMissile(FileCheck file, Value value) {
    String role = Values.string(value).orElse("");
    boolean isGames =
        Facts.find(Facts.Table.ROLES, role, file.workspace().game().release()).isPresent();
    if (isGames && !role.matches("(?i).*(missile|mine|bomb|thargon|tharglet)")) {
      file.warning(
          value.span(), Wording.code(role) + " is the role of a ship, not of a missile or a mine.");
    }
  }

  private static long facings(ResolvedShip ship) {
    return (long) ship.data().number("weapon_facings");
  }

  private static void checkPosition(FileCheck file, WrittenShip ship, String key) {
    Value position = ship.resolved().value(key).orElse(null);
    Optional<Entry> own = ship.firstOf(key, "weapon_mount_mode");
    String mode = ship.resolved().data().text("weapon_mount_mode");
    boolean isKnownMode =
        Schemas.shape("ship").key("weapon_mount_mode").orElseThrow().choices().admits(mode);
    if (position == null || own.isEmpty() || !ship.isConcrete() || !isKnownMode) {
      return;
    }
    boolean isSeveral = !Values.items(position).stream().allMatch(TypeMatcher::isOneNumber);
    boolean isInherited = !own.get().name().equals(key);
    // An inherited position matters only on a side that has a weapon.
    boolean isArmed =
        ship.resolved().value(key.replace("weapon_position_", "") + "_weapon_type").isPresent();
    if (isSeveral == mode.equals("single") && (!isInherited || isArmed)) {
      file.warning(
          own.get().getValue().span(),
          "With `weapon_mount_mode` %s, %s%s must be %s. The game fires from the ship's centre."
              .formatted(
                  Wording.code(mode),
                  Wording.code(key),
                  InheritanceNote.note(ship, key),
                  isSeveral ? "one vector" : "a list of vectors"));
    }
  }
}
