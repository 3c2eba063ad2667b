package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Layout.KnownFile;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises, by what they hold, the HUDs and crosshairs whose file names the author chooses. */
public final class HudDetector {
  private static final Pattern WEAPON = Pattern.compile("(EQ_)?WEAPON_.+|OTHER");

  private HudDetector() {}

  /** The game's plist that a file of another name is one of the kind of. */
  public static Optional<KnownFile> of(PackFile file) {
    boolean inReach =
        file.path().equals(file.name()) || file.path().equalsIgnoreCase("Config/" + file.name());
    if (!inReach || !file.isPlist() || file.isAi()) {
      return Optional.empty();
    }
    return file.plist().dictionary().flatMap(HudDetector::kind).flatMap(Layout::known);
  }

  private static Optional<String> kind(Dictionary top) {
    if (Stream.of("dials", "legends")
        .anyMatch(key -> top.value(key).orElse(top) instanceof Array)) {
      return Optional.of("hud.plist");
    }
    boolean isByWeapon =
        !top.getEntries().isEmpty()
            && top.getEntries().stream()
                .allMatch(
                    entry ->
                        WEAPON.matcher(entry.name()).matches()
                            && entry.getValue() instanceof Array);
    return isByWeapon ? Optional.of("crosshairs.plist") : Optional.empty();
  }
}
