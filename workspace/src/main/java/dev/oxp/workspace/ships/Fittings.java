package dev.oxp.workspace.ships;

import static java.util.stream.Collectors.toMap;

import dev.oxp.workspace.tables.TableFiles;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The keys of shipdata that give a ship a chance of some equipment. */
public final class Fittings {
  /** The equipment for each key, in the order of the keys' names. */
  public static final Map<String, String> BY_KEY =
      Collections.unmodifiableMap(
          new TreeMap<>(
              TableFiles.rows("schema/fittings.tsv").stream()
                  .collect(toMap(row -> row.get(0), row -> row.get(1)))));

  private Fittings() {}
}
