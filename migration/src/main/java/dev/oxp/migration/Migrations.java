package dev.oxp.migration;

import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.legacy.ConditionScripts;
import dev.oxp.migration.legacy.LegacyActions;
import dev.oxp.migration.legacy.LegacyWorldScripts;
import dev.oxp.migration.manifest.ManifestMigration;
import dev.oxp.migration.markets.MarketMigration;
import dev.oxp.migration.plists.AiMigration;
import dev.oxp.migration.plists.ConfigFileMigration;
import dev.oxp.migration.plists.KeyMigration;
import dev.oxp.migration.plists.OpenStepMigration;
import dev.oxp.migration.plists.SubentityMigration;
import dev.oxp.migration.plists.TypedValueMigration;
import dev.oxp.migration.scripts.CurrentApi;
import dev.oxp.migration.scripts.StandardSyntax;
import dev.oxp.migration.scripts.StrictMode;
import java.util.List;

/** Every kind of migration, in the order in which they are made. */
public final class Migrations {
  public static final List<Migration> ALL =
      List.of(
          new OpenStepMigration(),
          new SubentityMigration(),
          new MarketMigration(),
          new KeyMigration(),
          new ConfigFileMigration(),
          new AiMigration(),
          new TypedValueMigration(),
          new LegacyWorldScripts(),
          new LegacyActions(),
          new ConditionScripts(),
          new CurrentApi(),
          new StandardSyntax(),
          new StrictMode(),
          new ManifestMigration());

  private Migrations() {}

  /** Those that are made unless others are asked for. */
  public static List<Migration> usual() {
    return ALL.stream().filter(kind -> !kind.isOnRequest()).toList();
  }
}
