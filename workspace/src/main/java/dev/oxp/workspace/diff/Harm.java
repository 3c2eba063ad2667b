package dev.oxp.workspace.diff;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;

/** Something that an update would break, at the place of what it concerns, in either version. */
public record Harm(
    String rule, Severity severity, String message, Pack pack, PackFile file, Span span) {
  static final String SAVED_GAME = "harms-saved-game";
  static final String OTHER_PACK = "harms-other-pack";
  static final String VERSION = "version-not-raised";

  static Harm at(Item item, String rule, Severity severity, String message) {
    return new Harm(rule, severity, message, item.pack(), item.file(), item.span());
  }
}
