package dev.oxp.validators.ships;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.names.UnresolvedNames;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

@RulePage(
    summary = "A ship's key is not defined in any shipdata.plist.",
    why =
        """
        The game drops a ship whose `like_ship` or subentity is missing, and logs an error unless
        the ship has `is_external_dependency = yes`, which says that another pack is expected to supply it. A pack without a manifest cannot say what it
        needs, so there a key that resembles no other is a warning, and many share one.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "ader"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; }; }
        """)
public final class UndefinedShip implements Rule {
  private static final int MOST_TYPOS = 3;

  @Override
  public void checkFile(FileCheck file) {
    Map<String, List<Reference>> foreign = new LinkedHashMap<>();
    for (Reference reference : UnresolvedNames.in(file, Namespace.SHIP::equals)) {
      boolean isNeeded =
          Set.of("like_ship", "subentities", "subentity_key").contains(reference.via());
      if (isNeeded && isExternal(file, reference)) {
        continue;
      }
      if (!isNeeded) {
        UnresolvedNames.report(
            file,
            reference,
            Severity.WARNING,
            file.file().isPlist() && !reference.via().equals("spawnShip:")
                ? "the game picks a ship by role instead"
                : "the game finds none");
      } else if (mayBeForeign(file, reference)) {
        foreign.computeIfAbsent(reference.name(), name -> new ArrayList<>()).add(reference);
      } else {
        UnresolvedNames.report(file, reference, Severity.ERROR, "the game drops this ship");
      }
    }
    reportForeign(file, foreign);
    WrittenShip.in(file).forEach(ship -> checkAncestor(file, ship));
  }

  private static boolean isExternal(FileCheck file, Reference reference) {
    return ValueUsage.owner(reference.text())
        .flatMap(ship -> WrittenShip.resolve(file, ship))
        .filter(ResolvedShip::isExternal)
        .isPresent();
  }

  /** Whether it may be another pack's: a pack without a manifest cannot list what it needs. */
  private static boolean mayBeForeign(FileCheck file, Reference reference) {
    return file.pack().fileInAnyCase("manifest.plist").isEmpty()
        && UnresolvedNames.meant(file, reference).isEmpty();
  }

  /** Several such keys have one cause, a pack that was not supplied, and get one message. */
  private static void reportForeign(FileCheck file, Map<String, List<Reference>> foreign) {
    List<Reference> uses = foreign.values().stream().flatMap(List::stream).toList();
    if (foreign.size() > MOST_TYPOS) {
      file.warning(
          uses.get(0).span(),
          "There is no ship %s, nor %s that this file uses, so the game drops the ships that need them. They seem to be another pack's: supply it with `--with`, and require it in a manifest.plist."
              .formatted(
                  Wording.code(uses.get(0).name()), Wording.count(foreign.size() - 1, "other")));
    } else {
      uses.forEach(
          use -> UnresolvedNames.report(file, use, Severity.WARNING, "the game drops this ship"));
    }
  }

  /** The flag is read before inheritance, so each descendant of an external ship needs its own. */
  private static void checkAncestor(FileCheck file, WrittenShip ship) {
    List<String> lineage = ship.resolved().lineage();
    if (ship.resolved().ending() != ResolvedShip.Ending.MISSING_PARENT
        || lineage.size() < 2
        || ship.body().entry("is_external_dependency").isPresent()
        || AbsentPacks.anyUnknown(file.owner())) {
      return;
    }
    String last = ship.resolved().oldestAncestor();
    if (ShipRegistry.of(file.workspace()).ship(last).filter(ResolvedShip::isExternal).isPresent()) {
      ship.body()
          .value("like_ship")
          .ifPresent(
              parent ->
                  file.warning(
                      parent.span(),
                      "This ship descends from %s, whose parent is not at hand. Without it the game drops this ship and logs an error; `is_external_dependency` is not inherited."
                          .formatted(Wording.code(last))));
    }
  }
}
