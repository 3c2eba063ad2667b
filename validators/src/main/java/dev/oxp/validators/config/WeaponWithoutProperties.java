package dev.oxp.validators.config;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;

@RulePage(
    summary = "A weapon's entry has no dictionary, which stops Oolite 1.90 from starting.",
    why =
        """
        Oolite 1.90 looks up the sounds of every laser, missile and mine as it starts, and crashes
        on one whose entry in equipment.plist does not end with a dictionary. An empty one is
        enough. Other releases do not mind, so this is reported only if the pack allows 1.90, and
        is an error only when checking for that release.
        """,
    wrong =
        """
        //- manifest.plist
        { identifier = "oolite.oxp.me.Spark"; title = "Spark"; version = "1.0"; required_oolite_version = "1.90"; }
        //- Config/equipment.plist
        ((3, 5000, "Spark Gun", "EQ_WEAPON_SPARK", "Throws sparks."))
        """,
    right =
        """
        //- manifest.plist
        { identifier = "oolite.oxp.me.Spark"; title = "Spark"; version = "1.0"; required_oolite_version = "1.90"; }
        //- Config/equipment.plist
        ((3, 5000, "Spark Gun", "EQ_WEAPON_SPARK", "Throws sparks.", { weapon_info = { damage = 4; }; }))
        """)
public final class WeaponWithoutProperties implements Rule {
  private static final Version CRASHES = Version.of("1.90");

  @Override
  public void checkFile(FileCheck file) {
    for (EquipmentEntry entry : EquipmentEntry.in(file)) {
      String key = entry.key().getValue();
      if (entry.properties().isEmpty()
          && (key.startsWith("EQ_WEAPON") || entry.isMissileOrMine())
          && Manifest.of(file.pack()).allowsGame(CRASHES)
          && !isOverridden(file, key)) {
        file.report(
            file.workspace().game().release().equals(CRASHES) ? Severity.ERROR : Severity.WARNING,
            entry.key().span(),
            "Oolite 1.90, which this pack allows, crashes as it starts because the entry of %s does not end with a dictionary. An empty one is enough."
                .formatted(Wording.code(key)));
      }
    }
  }

  /** An override may give it the dictionary. */
  private static boolean isOverridden(FileCheck file, String key) {
    return file.pack()
        .entries("equipment-overrides.plist")
        .anyMatch(override -> override.entry().name().equals(key));
  }
}
