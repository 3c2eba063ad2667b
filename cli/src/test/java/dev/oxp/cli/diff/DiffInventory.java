package dev.oxp.cli.diff;

import dev.oxp.workspace.diff.Item;
import java.util.List;
import java.util.stream.Stream;

/** Lists the fixed words of {@code diff}, for the record of what is public. */
public final class DiffInventory {
  private DiffInventory() {}

  public static List<String> words() {
    return Stream.of(Item.Kind.values())
        .map(kind -> "diff kind: " + DiffReport.label(kind))
        .toList();
  }
}
