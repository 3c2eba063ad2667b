package dev.oxp.validators.rule;

import dev.oxp.workspace.api.Api;
import java.util.List;

/** The packs that one requires and that are not at hand, as an excuse for what it lacks. */
public final class AbsentPacks {
  private AbsentPacks() {}

  /**
   * Those that could hold a name. Of a library that we have a table of, we know how its names
   * start.
   */
  public static List<String> thatMayHold(PackCheck check, String name) {
    return check.workspace().absentDependencies(check.pack()).stream()
        .filter(
            identifier ->
                Api.LIBRARIES.values().stream()
                    .filter(library -> library.identifier().equals(identifier))
                    .allMatch(library -> library.mayHave(name)))
        .toList();
  }

  public static boolean mayHold(PackCheck check, String name) {
    return !thatMayHold(check, name).isEmpty();
  }

  /** Whether any is a pack of which we know nothing. */
  public static boolean anyUnknown(PackCheck check) {
    return mayHold(check, "");
  }
}
