package dev.oxp.workspace.systems;

import dev.oxp.galaxy.Galaxy;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A key of planetinfo.plist that names a system: its galaxy and its number, both from 0. */
public record SystemKey(int galaxy, int system) {
  private static final Pattern EXACT = Pattern.compile("([0-7]) (0|[1-9]\\d{0,2})");

  /** The game builds the key and looks it up, so no other spelling of the numbers will do. */
  public static Optional<SystemKey> parse(String key) {
    Matcher numbers = EXACT.matcher(key);
    return numbers.matches()
        ? Optional.of(
                new SystemKey(
                    Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))))
            .filter(found -> found.system < Galaxy.SIZE)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return galaxy + " " + system;
  }
}
