package dev.oxp.workspace.packs;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import java.util.Optional;

/**
 * A pack that the game does not load.
 *
 * @param why a clause that can follow "because"
 * @param file with the span, the text that is the cause, if any is
 */
public record LeftOut(Pack pack, Reason reason, String why, Optional<PackFile> file, Span span) {
  /** In the order in which the game comes to them. */
  public enum Reason {
    FOLDER_NAME,
    INVALID_REQUIRES,
    NO_MANIFEST,
    INCOMPLETE_MANIFEST,
    GAME_VERSION,
    DUPLICATE,
    SCENARIO_ONLY,
    CONFLICT,
    UNMET_DEPENDENCY,
    NOT_IN_SCENARIO;

    /** Whether the game says nothing of it, since that is how packs are switched off. */
    public boolean isSilent() {
      return this == FOLDER_NAME || this == SCENARIO_ONLY || this == NOT_IN_SCENARIO;
    }
  }

  static LeftOut of(Pack pack, Reason reason, String why) {
    return new LeftOut(pack, reason, why, Optional.empty(), Span.START);
  }

  /** The same, pointing at a value in one of the pack's plists. */
  LeftOut at(String plist, Optional<? extends Value> cause) {
    return new LeftOut(
        pack,
        reason,
        why,
        pack.plists(plist).findFirst(),
        cause.map(Value::span).orElse(Span.START));
  }
}
