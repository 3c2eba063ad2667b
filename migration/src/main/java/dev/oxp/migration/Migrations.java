package dev.oxp.migration;

import dev.oxp.migration.kind.Migration;
import java.util.List;

/** Every kind of migration, in the order in which they are made. */
public final class Migrations {
  public static final List<Migration> ALL = List.of();

  private Migrations() {}
}
