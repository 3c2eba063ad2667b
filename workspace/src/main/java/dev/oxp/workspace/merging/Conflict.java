package dev.oxp.workspace.merging;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that several packs give under one name.
 *
 * @param claims the strongest last
 * @param verdict the gravest of those between each loser and the winner
 */
public record Conflict(List<Claim> claims, Verdict verdict, List<Harm> harms) {
  /** From the gravest to the mildest. */
  public enum Verdict {
    /** Nothing says that it is meant. */
    ACCIDENT,
    /**
     * The winner has a script or an AI only to replace that of a pack which it does not declare.
     */
    PATCH,
    /** The winner requires the loser, lists it as optional, lies in it, or has a higher layer. */
    DECLARED,
    IDENTICAL;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A pack runs another's code as its own.
   *
   * @param effect a sentence
   * @param losesWorldScript whether a world script never starts for it
   */
  public record Harm(Claim loser, String effect, boolean losesWorldScript) {}

  /** The claim that names it, and that wins if any does. */
  public Claim last() {
    return claims.get(claims.size() - 1);
  }

  /** None for a variable, which the packs share. */
  public Optional<Claim> winner() {
    return Optional.of(last())
        .filter(
            claim ->
                claim.kind() != ContentKind.GLOBAL && claim.kind() != ContentKind.MISSION_VARIABLE);
  }

  /** Whether another file system may give another winner. */
  public boolean dependsOnOrder() {
    return winner().isPresent()
        && claims.stream()
            .anyMatch(
                other -> !other.pack().equals(last().pack()) && last().winsByOrderOver(other));
  }
}
