package dev.oxp.workspace.systems;

import dev.oxp.galaxy.Galaxy;
import java.util.OptionalInt;

/** What a galaxy is called. Players count from 1, and pack files from 0. */
public final class GalaxyNames {
  private GalaxyNames() {}

  /** The text by which a {@link SystemLookup} finds it. */
  public static String spec(Galaxy galaxy) {
    OptionalInt index = galaxy.index();
    return index.isPresent() ? Integer.toString(index.getAsInt() + 1) : galaxy.seed().toString();
  }

  public static String name(Galaxy galaxy) {
    return "galaxy " + spec(galaxy);
  }

  public static String heading(Galaxy galaxy) {
    OptionalInt index = galaxy.index();
    return "Galaxy %s (%s)"
        .formatted(
            spec(galaxy),
            index.isPresent() ? "galaxy " + index.getAsInt() + " in pack files" : "a custom seed");
  }
}
