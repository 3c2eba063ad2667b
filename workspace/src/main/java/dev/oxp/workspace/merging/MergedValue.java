package dev.oxp.workspace.merging;

import com.google.gson.JsonElement;
import dev.oxp.workspace.packs.Game;
import java.util.List;
import java.util.Optional;

/**
 * A value as the game has it, and the claims that made it.
 *
 * @param key empty where the value is all of the thing
 * @param value none for a file
 * @param chain the weakest first
 * @param isGames whether it comes from the game, whose files are not at hand
 */
public record MergedValue(
    String key, Optional<JsonElement> value, List<Step> chain, boolean isGames) {
  /** A claim, and whether it has a part in the value. */
  public record Step(Claim claim, boolean counts) {}

  /** Whether another file system may give another value. */
  public boolean dependsOnOrder() {
    return chain.stream()
        .filter(Step::counts)
        .map(Step::claim)
        .anyMatch(
            winner ->
                chain.stream()
                    .filter(step -> !step.counts)
                    .map(Step::claim)
                    .anyMatch(
                        loser ->
                            loser.kind() == winner.kind()
                                && loser.name().equals(winner.name())
                                && !Game.isResources(loser.pack())
                                && winner.winsByOrderOver(loser)));
  }
}
